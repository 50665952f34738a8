package judge

import (
	"cmp"
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/scan"
	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/series"
)

// A dump is a value change dump (IEEE 1364), as simulators and logic analysers write it.
type dump struct {
	*reader
	variables []*variable
	byCode    map[string]*variable
}

// A variable is a wire or a vector, with all the values that it takes.
type variable struct {
	name    string
	width   int
	changes []change
}

// A change is a new value.
type change struct {
	scan.Span
	time  int32 // counted in the times that the dump gives
	value uint32
	known bool // it has no x or z
}

// A signal is the variables that make a word, top bit first.
type signal struct {
	name      string
	variables []*variable
}

func isDump(text string) bool {
	return scan.HasAnyPrefix(strings.TrimSpace(text), "$", "META ") && strings.Contains(text, "$var ")
}

// readDump takes the signal that an ID asks for, or else the one that is named as the code or is most like one.
func readDump(text, encoding, id string, m *scan.Meter, language phrase.Language) (Finding, *Places, error) {
	d := &dump{reader: &reader{series.Layout{Document: &scan.Document{Meter: m, Text: text}}, language}, byCode: map[string]*variable{}}
	d.scan()
	var all field
	for _, s := range d.signals() {
		if r := d.trace(s); r.walk.Len() > 0 {
			all = append(all, r)
		}
	}
	source := &Places{Tokens: d.Tokens}
	likely := d.asked(all, id)
	if likely == nil {
		return Finding{}, source, phrase.Error("this dump has no such signal of up to 16 bits with known values")
	}
	if len(likely) > 1 {
		return Finding{}, source, Ambiguity(d.readingsOf(likely))
	}
	r := likely[0]
	if r.walk.Len() > scan.MaxWords {
		return Finding{}, source, scan.ErrTooMany
	}
	list := Finding{Walk: r.walk, Reading: d.reading(r), Others: d.readingsOf(all.where(func(other *result) bool { return other != r }))}
	list.ReadAs = d.say("{reading}, from a value change dump in {encoding} text", list.Reading.Description, encoding)
	if r.closed {
		list.ReadAs = phrase.List[any](list.ReadAs, closingRepeat).In(language)
	}
	if r.slips > 0 {
		list.Notes = []string{d.say("The signal is unknown (x or z) at {number} of its changes, and those were skipped.", r.slips)}
	}
	source.Marks = slices.SortedFunc(slices.Values(r.marks), func(a, b Mark) int { return cmp.Compare(a.Start, b.Start) })
	return list, source, nil
}

func (d *dump) asked(all field, id string) field {
	if clicked := d.clicked(id); clicked >= 0 {
		all = all.where(func(r *result) bool {
			return slices.ContainsFunc(r.marks, func(m Mark) bool { return m.Span == d.Tokens[clicked].Span })
		})
		return all[:min(1, len(all))]
	}
	if id != "" {
		return all.where(func(r *result) bool { return r.ID == id })
	}
	all = all.prefer(func(r *result) bool { return r.walk.Bits > 1 })
	all = all.prefer(func(r *result) bool { return r.rank == series.NamedGray })
	return all.prefer(func(r *result) bool { return r.jumps == 0 && r.good >= scan.RealLength-1 })
}

func (d *dump) items() iter.Seq[scan.Span] {
	return func(yield func(scan.Span) bool) {
		start := 0
		for i := range len(d.Text) + 1 {
			if d.Spend(1); i < len(d.Text) && d.Text[i] > ' ' {
				continue
			}
			if start < i && !yield(scan.Span{Start: int32(start), End: int32(i)}) {
				return
			}
			start = i + 1
		}
	}
}

func (d *dump) scan() {
	var command []string // as far as it has come
	var vector scan.Span // whose code comes next
	time := int32(0)
	for at := range d.items() {
		switch item := d.Str(at); {
		case vector != scan.Span{}:
			d.note(item, vector, time)
			vector = scan.Span{}
		case item == "$end":
			d.declare(command)
			command = nil
		case command != nil || item[0] == '$' && !scan.HasAnyPrefix(item, "$dump"):
			command = append(command, item)
		case item[0] == '#':
			time++
		case strings.IndexByte("bBrRsS", item[0]) >= 0:
			vector = at
		default:
			d.note(item[1:], scan.Span{Start: at.Start, End: at.Start + 1}, time)
		}
	}
}

// declare takes “$var wire 3 ! q [2:0]”. A code that comes again is the same variable in another scope.
func (d *dump) declare(command []string) {
	if len(command) < 5 || command[0] != "$var" || d.byCode[command[3]] != nil || holdsNoWords(command[1]) {
		return
	}
	name := strings.Join(command[4:], "")
	if bracket := strings.Index(name, "["); bracket > 0 && strings.Contains(name, ":") {
		name = name[:bracket]
	}
	if width, _ := strconv.Atoi(command[2]); 0 < width && width <= walk.MaxBits {
		v := &variable{name: name, width: width}
		d.variables, d.byCode[command[3]] = append(d.variables, v), v
	}
}

// holdsNoWords is given the type of a variable.
func holdsNoWords(name string) bool {
	return name == "real" || name == "event" || name == "parameter" || name == "string"
}

func (d *dump) note(code string, at scan.Span, time int32) {
	if v := d.byCode[code]; v != nil {
		value, err := strconv.ParseUint(strings.TrimLeft(d.Str(at), "bB"), 2, v.width)
		v.changes, d.Tokens = append(v.changes, change{at, time, uint32(value), err == nil}), append(d.Tokens, scan.Token{Span: at})
	}
}

// signals returns each set of wires that are numbered alike, then all the wires together, and then each variable.
func (d *dump) signals() (all []signal) {
	var wires []*variable
	var stems []string
	buses := map[string][]*variable{}
	for _, v := range d.variables {
		stem, number := series.Numbered(v.name)
		if v.width == 1 && !mentions(v.name, "clk", "clock", "rst", "reset") {
			wires = append(wires, v)
		}
		if v.width == 1 && number >= 0 {
			if buses[stem] = append(buses[stem], v); len(buses[stem]) == 2 {
				stems = append(stems, stem)
			}
		}
	}
	for _, stem := range stems {
		slices.SortStableFunc(buses[stem], func(a, b *variable) int {
			_, first := series.Numbered(a.name)
			_, second := series.Numbered(b.name)
			return second - first
		})
		all = append(all, signal{variables: buses[stem]})
	}
	if len(wires) > 1 && stems == nil {
		all = append(all, signal{variables: wires})
	}
	for _, v := range d.variables {
		all = append(all, signal{variables: []*variable{v}})
	}
	seen := map[string]int{}
	for i, s := range all {
		var names []string
		for _, v := range s.variables[:min(len(s.variables), walk.MaxBits)] {
			names = append(names, v.name)
		}
		all[i].name = strings.Join(names, ",")
		if seen[all[i].name]++; seen[all[i].name] > 1 {
			all[i].name += "#" + strconv.Itoa(seen[all[i].name])
		}
	}
	return slices.DeleteFunc(all, func(s signal) bool { return len(s.variables) > walk.MaxBits })
}

// trace returns the word that a signal has at the end of each time at which that is a new one.
func (d *dump) trace(s signal) *result {
	r := &result{
		Series:  &series.Series{ID: "signal-" + s.name, Where: say("{name}", scan.Quote(s.name)), Cuts: []int32{}},
		dialect: "before the name of a signal::the values of", rank: series.Rank(s.name), marks: []Mark{},
	}
	type event struct {
		change
		part int
	}
	var events []event
	for part, v := range s.variables {
		r.walk.Bits += v.width
		for _, c := range v.changes {
			events = append(events, event{c, part})
		}
	}
	slices.SortFunc(events, func(a, b event) int {
		d.Spend(1)
		return cmp.Compare(a.Start, b.Start)
	})
	w, parts, first := &r.walk, make([]change, len(s.variables)), 0
	for i, e := range events {
		d.Spend(scan.CellCost)
		if parts[e.part] = e.change; i+1 < len(events) && events[i+1].time == e.time {
			continue
		}
		word, known := uint32(0), true
		for part, c := range parts {
			word, known = word<<s.variables[part].width|c.value, known && c.known
		}
		if known && (w.Len() == 0 || word != w.At(-1)) {
			w.Words = append(w.Words, word)
		} else if !known {
			r.slips++
		}
		for ; first <= i; first++ {
			if known {
				r.mark(events[first].Span, w.Len()-1)
			}
		}
	}
	r.dropClosingRepeat()
	d.weigh(r)
	return r
}
