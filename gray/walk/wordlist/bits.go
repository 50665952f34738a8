package wordlist

import (
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/walk"
)

// joinBits makes words of each run of binary columns: of the whole run, of each half,
// and of the parts whose headings, cells or widths go together.
func (f *finder) joinBits(columns []*series) {
	cell := func(s *series) int32 { return f.typical(s).column * int32(min(1, f.delimiter)) }
	single := func(s *series) bool { return f.typical(s).width == 1 }
	for _, run := range runsOf(columns, f.holdsBits) {
		if !f.holdsBits(run[0]) {
			continue
		}
		parted := false
		for _, part := range slices.Concat(runsOf(run, (*series).stem), runsOf(run, cell), runsOf(run, single)) {
			if 1 < len(part) && len(part) < len(run) {
				parted = true
				f.join(part, false, false)
			}
		}
		f.join(run, len(run) == len(columns), parted)
		if half := len(run) / 2; !parted && len(run)%2 == 0 {
			f.join(run[:half], false, true)
			f.join(run[half:], false, true)
		}
	}
}

// runsOf cuts a list wherever some property changes.
func runsOf[T comparable](columns []*series, property func(*series) T) (runs [][]*series) {
	for start, i := 0, 1; i <= len(columns); i++ {
		if i == len(columns) || property(columns[i]) != property(columns[start]) {
			runs, start = append(runs, columns[start:i]), i
		}
	}
	return runs
}

// holdsBits allows for a slip, but not in a column so short that it may be counting.
func (f *finder) holdsBits(s *series) bool {
	isDecimal := func(t int32) bool { return f.tokens[t].width == 0 && isDigits(f.spelling(t)) }
	doubtful := len(s.tokens) <= 2*realLength && slices.ContainsFunc(s.tokens, isDecimal)
	oneBitCode := len(s.tokens) <= 2 && rank(s.name) > 0 && s.number() < 0
	return f.typical(s).family == 0 && f.shapeOf(s.tokens).width > 0 && f.looksBinary(s) && !doubtful && !oneBitCode
}

// numbered parts a heading such as "G2" or "bit [2]". The number is -1 if there is none.
func numbered(heading string) (stem string, number int) {
	heading = strings.ToLower(strings.TrimRight(heading, "]})$\" \t:,;|=&"))
	stem = strings.TrimRight(heading, "0123456789")
	number, err := strconv.Atoi(heading[len(stem):])
	if err != nil {
		return "", -1
	}
	return strings.Trim(stem, "[{(_| "), number
}

// highestFirst sorts lines of bits by the numbers in their names, if they are one set.
func highestFirst(lines []*series) []*series {
	if slices.ContainsFunc(lines, func(s *series) bool { return s.number() < 0 || s.stem() != lines[0].stem() }) {
		return lines
	}
	return slices.SortedStableFunc(slices.Values(lines), func(a, b *series) int { return b.number() - a.number() })
}

func (s *series) stem() string {
	stem, _ := numbered(s.name)
	return stem
}

func (s *series) number() int {
	_, number := numbered(s.name)
	return number
}

func (f *finder) join(columns []*series, wholeRows, guess bool) {
	if len(columns) < 2 || len(columns) > 2*walk.MaxBits {
		return
	}
	from := strconv.Itoa(int(f.typical(columns[0]).column) + 1)
	to := strconv.Itoa(int(f.typical(columns[len(columns)-1]).column) + 1)
	s := &series{id: "columns-" + from + "-" + to, where: say("with a bit in each of columns {first} to {last}", from, to), down: true}
	if s.name = columns[0].stem(); s.name == "g" {
		s.name = "Gray"
	}
	if from == to {
		s.name, s.where = columns[0].name, say("with bits in groups in column {column}", from)
	}
	wide := slices.ContainsFunc(columns, func(c *series) bool { return f.typical(c).width > 1 })
	s.guess = guess || wide && from != to
	for _, c := range columns {
		c.isBit = c.isBit || !guess && !wide
	}
	f.merge(s, highestFirst(columns))
	named := []*series{s}
	if rows := *s; wholeRows {
		rows.id, rows.where = "rows", say("after “16 words”::with a row of bits for each")
		if named = append(named, &rows); s.name == "" {
			slices.Reverse(named)
		}
	}
	f.add(named...)
}

// merge takes each row's tokens from the columns, in their order.
func (f *finder) merge(s *series, columns []*series) {
	rests := make([][]int32, len(columns))
	left := 0
	for i, c := range columns {
		rests[i], left = c.tokens, left+len(c.tokens)
	}
	s.tokens, s.cuts = make([]int32, 0, left), []int32{0}
	for r := f.tokens[columns[0].tokens[0]].row; len(s.tokens) < left; r++ {
		f.spend(len(columns))
		for i := range rests {
			for ; len(rests[i]) > 0 && f.tokens[rests[i][0]].row <= r; rests[i] = rests[i][1:] {
				s.tokens = append(s.tokens, rests[i][0])
			}
		}
		s.cuts = append(s.cuts, int32(len(s.tokens)))
	}
	s.cuts = slices.Compact(s.cuts)
}

// findTracks takes a word from each column of the rows that end in at least so many bits, as a disc's tracks do.
func (f *finder) findTracks(shortest int32) {
	var tracks []*series
	length := int32(MaxWords + 1)
	for _, r := range f.rows[:min(len(f.rows), sampleLines)] {
		first := r.end
		for first > r.first && f.tokens[first-1].width == 1 {
			first--
		}
		if r.end-first >= shortest {
			tracks, length = append(tracks, &series{tokens: []int32{r.end}}), min(length, r.end-first)
		}
	}
	if len(tracks) < 2 || len(tracks) > walk.MaxBits || f.ids["columns"] {
		return
	}
	for _, track := range tracks {
		track.tokens[0] -= length
		start := f.tokens[track.tokens[0]].start
		track.name = f.text[f.lineStart(start):start]
	}
	s := &series{id: "columns", where: say("with a column of bits for each"), cuts: []int32{0}, guess: true, sealed: true}
	s.isBit = int(length) <= len(tracks) // An upright table is read this way only on request.
	tracks = highestFirst(tracks)
	for place := range length {
		f.spend(len(tracks))
		for _, track := range tracks {
			s.tokens = append(s.tokens, track.tokens[0]+place)
		}
		s.cuts = append(s.cuts, int32(len(s.tokens)))
	}
	f.add(s)
}
