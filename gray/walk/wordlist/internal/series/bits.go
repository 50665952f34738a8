package series

import (
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/scan"
)

// joinBits makes words of each run of binary columns: of the whole run, of each half,
// and of the parts whose headings, cells or widths go together.
func (f *finder) joinBits(columns []*Series) {
	cell := func(s *Series) int32 { return f.typical(s).Column * int32(min(1, f.Delimiter)) }
	single := func(s *Series) bool { return f.typical(s).Width == 1 }
	for _, run := range runsOf(columns, f.holdsBits) {
		if !f.holdsBits(run[0]) {
			continue
		}
		parted := false
		for _, part := range slices.Concat(runsOf(run, (*Series).stem), runsOf(run, cell), runsOf(run, single)) {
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

// joinDigits makes words of the last columns that each hold one digit, as a ternary code's do.
func (f *finder) joinDigits(columns []*Series) {
	const mostDigits = 5 // that fit a word
	isLong := func(t int32) bool { return len(f.Spelling(t)) > 1 }
	for first := len(columns) - 1; first >= max(0, len(columns)-mostDigits) && !slices.ContainsFunc(columns[first].Tokens, isLong); first-- {
		if run := columns[first:]; len(run) > 1 && slices.ContainsFunc(run, func(c *Series) bool { return !f.holdsBits(c) }) {
			from, to := f.typical(run[0]).Column+1, f.typical(run[len(run)-1]).Column+1
			s := &Series{ID: "digits-" + strconv.Itoa(int(from)), Where: phrase.New("with a digit in each of columns {first} to {last}", from, to), Down: true, Digits: true}
			f.merge(s, run)
			f.add(s)
		}
	}
}

// runsOf cuts a list wherever some property changes.
func runsOf[T comparable](columns []*Series, property func(*Series) T) (runs [][]*Series) {
	for start, i := 0, 1; i <= len(columns); i++ {
		if i == len(columns) || property(columns[i]) != property(columns[start]) {
			runs, start = append(runs, columns[start:i]), i
		}
	}
	return runs
}

// holdsBits allows for a slip, but not in a column so short that it may be counting.
func (f *finder) holdsBits(s *Series) bool {
	isDecimal := func(t int32) bool { return f.Tokens[t].Width == 0 && scan.IsDigits(f.Spelling(t)) }
	doubtful := len(s.Tokens) <= 2*scan.RealLength && slices.ContainsFunc(s.Tokens, isDecimal)
	oneBitCode := len(s.Tokens) <= 2 && Rank(s.Name) > 0 && s.number() < 0
	return f.typical(s).Family == 0 && f.ShapeOf(s.Tokens).Width > 0 && f.LooksBinary(s) && !doubtful && !oneBitCode
}

func (f *finder) join(columns []*Series, wholeRows, guess bool) {
	if len(columns) < 2 || len(columns) > 2*walk.MaxBits {
		return
	}
	from := strconv.Itoa(int(f.typical(columns[0]).Column) + 1)
	to := strconv.Itoa(int(f.typical(columns[len(columns)-1]).Column) + 1)
	s := &Series{ID: "columns-" + from + "-" + to, Where: phrase.New("with a bit in each of columns {first} to {last}", from, to), Down: true}
	if s.Name = columns[0].stem(); s.Name == "g" {
		s.Name = "Gray"
	}
	if from == to {
		s.Name, s.Where = columns[0].Name, phrase.New("with bits in groups in column {column}", from)
	}
	wide := slices.ContainsFunc(columns, func(c *Series) bool { return f.typical(c).Width > 1 })
	s.Guess = guess || wide && from != to
	for _, c := range columns {
		c.IsBit = c.IsBit || !guess && !wide
	}
	f.merge(s, highestFirst(columns))
	named := []*Series{s}
	if rows := *s; wholeRows {
		rows.ID, rows.Where = "rows", phrase.New("after “16 words”::with a row of bits for each")
		if named = append(named, &rows); s.Name == "" {
			slices.Reverse(named)
		}
	}
	f.add(named...)
}

// merge takes each row's tokens from the columns, in their order.
func (f *finder) merge(s *Series, columns []*Series) {
	rests := make([][]int32, len(columns))
	left := 0
	for i, c := range columns {
		rests[i], left = c.Tokens, left+len(c.Tokens)
	}
	s.Tokens, s.Cuts = make([]int32, 0, left), []int32{0}
	for r := f.Tokens[columns[0].Tokens[0]].Row; len(s.Tokens) < left; r++ {
		f.Spend(len(columns))
		for i := range rests {
			for ; len(rests[i]) > 0 && f.Tokens[rests[i][0]].Row <= r; rests[i] = rests[i][1:] {
				s.Tokens = append(s.Tokens, rests[i][0])
			}
		}
		s.Cuts = append(s.Cuts, int32(len(s.Tokens)))
	}
	s.Cuts = slices.Compact(s.Cuts)
}

// findTracks takes a word from each column of the rows that end in at least so many bits, as a disc's tracks do.
func (f *finder) findTracks(shortest int32) {
	var tracks []*Series
	length := int32(scan.MaxWords + 1)
	for _, r := range f.Rows[:min(len(f.Rows), scan.SampleLines)] {
		first := r.End
		for first > r.First && f.Tokens[first-1].Width == 1 {
			first--
		}
		if r.End-first >= shortest {
			tracks, length = append(tracks, &Series{Tokens: []int32{r.End}}), min(length, r.End-first)
		}
	}
	if len(tracks) < 2 || len(tracks) > walk.MaxBits || f.ids["columns"] {
		return
	}
	for _, track := range tracks {
		track.Tokens[0] -= length
		start := f.Tokens[track.Tokens[0]].Start
		track.Name = f.Text[f.LineStart(start):start]
	}
	s := &Series{ID: "columns", Where: phrase.New("with a column of bits for each"), Cuts: []int32{0}, Guess: true, Sealed: true}
	s.IsBit = int(length) <= len(tracks) // An upright table is read this way only on request.
	tracks = highestFirst(tracks)
	for place := range length {
		f.Spend(len(tracks))
		for _, track := range tracks {
			s.Tokens = append(s.Tokens, track.Tokens[0]+place)
		}
		s.Cuts = append(s.Cuts, int32(len(s.Tokens)))
	}
	f.add(s)
}
