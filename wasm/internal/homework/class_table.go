package homework

import (
	"cmp"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A Table is a class with a row for each student.
type Table struct {
	Rows  []Row
	Order Order
	// Tasks has one hand-in for each task, with the commonest first, and Task is the one that the table is of.
	Tasks []TaskCount
	Task  Marked
}

// A TaskCount is a task, as one of its hand-ins has it, and how many of those there are.
type TaskCount struct {
	Marked
	Count int
}

// A Row has a student's latest hand-in, of those that are whole and for the table's task if there are any.
type Row struct {
	Marked
	Others []Marked // of the same student, the latest first
	// Counts says that it is whole and for the table's task, and so is in the class's figures.
	Counts bool
	// Differs says that it counts, but was not set up as most of the others were.
	Differs bool

	keys []string
}

// A Column is one that the rows can be sorted by. Its values are stored.
type Column string

// The zero Column is that of the names.
const (
	ByName Column = ""
	ByMark Column = "mark"
	ByHelp Column = "help"
	ByTime Column = "time"
)

// An Order is that of a table's rows.
type Order struct {
	By         Column `json:"by"`
	Descending bool   `json:"descending"`
}

func newTable(all []Marked, chosen string, order Order, collate func(a, b string) int) *Table {
	t := &Table{Order: order, Tasks: tasksOf(all)}
	if len(t.Tasks) > 0 {
		t.Task = t.Tasks[max(0, slices.IndexFunc(t.Tasks, func(task TaskCount) bool { return task.Task == chosen }))].Marked
	}
	for _, own := range byStudent(all) {
		t.Rows = append(t.Rows, t.rowOf(own))
	}
	t.noteDifferences()
	slices.SortStableFunc(t.Rows, func(a, b Row) int { return order.compare(a, b, collate(a.Name(), b.Name())) })
	return t
}

func (t *Table) noteDifferences() {
	alike, all := map[string]int{}, 0
	for _, r := range t.Rows {
		if r.Counts {
			alike[r.setUp]++
			all++
		}
	}
	for i, r := range t.Rows {
		t.Rows[i].Differs = r.Counts && 2*alike[r.setUp] <= all
	}
}

func tasksOf(all []Marked) (tasks []TaskCount) {
	index := map[string]int{}
	for _, h := range all {
		if _, known := index[h.Task]; h.IsWhole() && !known {
			index[h.Task], tasks = len(tasks), append(tasks, TaskCount{Marked: h})
		}
		if h.IsWhole() {
			tasks[index[h.Task]].Count++
		}
	}
	// A student is likelier to have shortened a quiz than to have lengthened it.
	length := func(t TaskCount) int { return len(cmp.Or(t.Grade, &Grade{}).Parts) }
	slices.SortStableFunc(tasks, func(a, b TaskCount) int { return cmp.Or(b.Count-a.Count, length(b)-length(a)) })
	return tasks
}

// byStudent keeps apart two students of one name whom the course system tells apart, and all who have no name.
func byStudent(all []Marked) (groups [][]Marked) {
	ids := map[string][]string{}
	for _, h := range all {
		if name := document.FoldName(h.Name()); h.ID != "" && !slices.Contains(ids[name], h.ID) {
			ids[name] = append(ids[name], h.ID)
		}
	}
	type student struct{ name, id string }
	index := map[student]int{}
	for _, h := range all {
		s := student{document.FoldName(h.Name()), h.ID}
		if s.id == "" && len(ids[s.name]) == 1 {
			s.id = ids[s.name][0]
		}
		if _, known := index[s]; !known || s == (student{}) {
			index[s], groups = len(groups), append(groups, nil)
		}
		groups[index[s]] = append(groups[index[s]], h)
	}
	return groups
}

func (t *Table) counts(h Marked) bool { return h.IsWhole() && h.Task == t.Task.Task }

func (t *Table) rowOf(own []Marked) Row {
	slices.Reverse(own) // Of two that have no time, the one that came last is taken for the later.
	slices.SortStableFunc(own, func(a, b Marked) int { return b.Time.Compare(a.Time) })
	best := max(0, slices.IndexFunc(own, func(h Marked) bool { return h.Link != "" }))
	for _, suits := range []func(Marked) bool{Marked.IsWhole, t.counts} {
		if i := slices.IndexFunc(own, suits); i >= 0 {
			best = i
		}
	}
	row := Row{Marked: own[best], Counts: t.counts(own[best])}
	for i, h := range own {
		if row.keys = append(row.keys, h.key()); i != best && h.Link != "" {
			row.Others = append(row.Others, h)
		}
	}
	return row
}

// compare puts a row that lacks the value last, whichever way the others run.
func (o Order) compare(a, b Row, byName int) int {
	lacks, order := func(r Row) bool { return r.Name() == "" }, byName
	switch o.By {
	case ByMark:
		lacks = func(r Row) bool { return !r.Counts || r.Grade == nil }
		order = cmp.Compare(cmp.Or(a.Grade, &Grade{}).Score, cmp.Or(b.Grade, &Grade{}).Score)
	case ByHelp:
		lacks, order = func(r Row) bool { return !r.Counts }, compareFlags(b.Helped, a.Helped)
	case ByTime:
		lacks, order = func(r Row) bool { return r.Time.IsZero() }, a.Time.Compare(b.Time)
	}
	switch {
	case lacks(a) || lacks(b):
		order = compareFlags(lacks(a), lacks(b))
	case o.Descending:
		order = -order
	}
	return cmp.Or(order, byName)
}

func compareFlags(a, b bool) int { return strings.Compare(plain.Text(a), plain.Text(b)) }

// Mean returns the mean mark of the rows that count, and how many those are.
func (t *Table) Mean() (mean float64, marks int) {
	for _, r := range t.Rows {
		if r.Counts && r.Grade != nil {
			mean, marks = mean+r.Grade.Score, marks+1
		}
	}
	return mean / float64(max(1, marks)), marks
}

// A Tally is how the class did at one question.
type Tally struct {
	Title                    lang.Message
	Number                   int // from 1
	Right, Wrong, Unanswered int
}

// Tallies returns one for each question of the table's task, in their order.
func (t *Table) Tallies() (tallies []Tally) {
	for i, part := range cmp.Or(t.Task.Grade, &Grade{}).Parts {
		tally := Tally{Title: part.Title, Number: i + 1}
		for _, r := range t.Rows {
			switch {
			case !r.Counts:
			case r.Outcome(i) == ui.Wrong:
				tally.Wrong++
			case r.Outcome(i) == "":
				tally.Unanswered++
			default:
				tally.Right++
			}
		}
		tallies = append(tallies, tally)
	}
	return tallies
}

// Outcome returns how a row that counts did at a question of the table's task.
func (r Row) Outcome(question int) ui.Outcome {
	if !r.Counts || r.Grade == nil || question >= len(r.Grade.Parts) {
		return ""
	}
	return r.Grade.Parts[question].Outcome
}
