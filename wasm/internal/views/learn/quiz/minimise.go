package quiz

import (
	"slices"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/gray/logic/parse"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/karnaugh"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

func init() { register(Kind{Name: "minimise", Title: "Minimise a K-map", order: 7, ask: askMinimum}) }

// A group is one word of an answer, with its mask above its value.
const mostVariables, mostGroups = 6, 12

// askMinimum lays down a few groups, which may merge, and some don't-cares. What it rolls
// does not depend on how the function is minimised.
func askMinimum(n int, roll dice) Question {
	n = min(n, mostVariables)
	for {
		f := make(logic.Partial, 1<<n)
		for range min(n, 4) {
			g := logic.Group{Mask: 1<<n - 1, Value: roll.word(n)}
			for range max(1, n/2) {
				g = g.With(g.Value ^ 1<<roll.below(n))
			}
			for cell := range g.Inputs(n) {
				f[cell] = logic.One
			}
		}
		for range n - 2 {
			f[roll.word(n)] = logic.Either
		}
		if len(f.Primes()) > 1 && len(f.Where(logic.Zero)) >= len(f)*5/16 {
			return &minimum{f: f, names: karnaugh.Names(nil).For(n)}
		}
	}
}

type minimum struct {
	f     logic.Partial
	names karnaugh.Names
	best  []logic.Cover // one, or two if there is a choice; nil until they are needed
}

func (q *minimum) formula(a Answer) karnaugh.Formula {
	formula, n := karnaugh.Formula{Names: q.names}, len(q.names)
	for _, word := range a {
		mask := word >> n & (1<<n - 1)
		formula.Cover = append(formula.Cover, logic.Group{Mask: mask, Value: word & mask})
	}
	return formula
}

func (q *minimum) answer(c logic.Cover) (a Answer) {
	for _, g := range c {
		a = append(a, g.Mask<<len(q.names)|g.Value)
	}
	return a
}

func (q *minimum) Prompt() string {
	return say("Write {function} as a sum of products, with the fewest groups and then the fewest literals. "+
		"The top bit is a, and × is a don't-care.", karnaugh.WriteFunction(q.f))
}

func (q *minimum) Given() any {
	return map[string]any{"n": len(q.names), "ones": q.f.Where(logic.One), "any": q.f.Where(logic.Either)}
}

func (q *minimum) Solution() Answer {
	if q.best == nil {
		least, _ := q.f.Minimise(2, nil) // Only a pace can stop it.
		q.best = least.Covers
	}
	return q.answer(q.best[0])
}

func (q *minimum) Write(a Answer) string {
	if len(a) == 0 {
		return ""
	}
	return q.formula(a).In(karnaugh.Text)
}

func (q *minimum) Draft(text string) (Answer, error) {
	cover, err := parse.Sum(text, q.names)
	if len(cover) > mostGroups {
		return nil, phrase.Count(len(cover), "that has {count} group, and the limit is {limit}", "that has {count} groups, and the limit is {limit}", mostGroups).Err()
	}
	return q.answer(cover), err
}

func (q *minimum) Read(text string) (Answer, error) {
	a, err := q.Draft(text)
	if err == nil && len(a) == 0 {
		err = phrase.Error("there is no answer yet")
	}
	return a, err
}

func (q *minimum) Judge(a Answer) (bool, string) {
	mistake := karnaugh.Mistake(q.f, q.formula(a), q.formula(q.Solution()).Cover)
	return mistake == "", mistake
}

func (q *minimum) Working() *html.Node {
	sum := func(groups []logic.Group) *html.Node { return q.formula(q.answer(groups)).Typeset(nil) }
	list := func(groups []logic.Group) (terms []*html.Node) {
		for _, g := range groups {
			terms = append(terms, sum([]logic.Group{g}))
		}
		return terms
	}
	primes := q.f.Primes()
	essential := line("Every 1 is covered by more than one of them, so there is a choice.")
	if needed := q.f.Essential(primes); len(needed) > 0 {
		essential = line("These are needed, because each is the only one to cover some 1: {groups}.", phrase.List(list(needed)...))
	}
	return steps(
		line("The groups that cannot grow are {groups}.", phrase.List(list(primes)...)), essential,
		line("Covering the rest with as few other groups as possible gives {formula}.", sum(q.formula(q.Solution()).Cover)),
		otherAnswers(len(q.best) > 1))
}

func (q *minimum) Show(b Board) Display {
	a, _ := q.Draft(b.Text)
	o := karnaugh.Options{
		Function: q.f, Formula: q.formula(a), Current: b.Map.Cell,
		Move: func(cell uint32) { b.Map.Cell = &cell },
		Add:  func(g logic.Group) { b.Type(q.Write(append(slices.Clip(a), q.answer(logic.Cover{g})...))) },
	}
	takeBack := func() {
		if !b.Map.Pending() {
			b.Type(q.Write(a[:max(0, len(a)-1)]))
		}
		b.Map.Drop()
	}
	undo := ui.Button("quiz-undo", say("Undo"), takeBack, ui.DisabledIf(!b.Map.Pending() && len(a) == 0))
	return Display{
		Figure: b.Map.Picture(o), Controls: b.Map.Controls("quiz", o, undo),
		Label: say("Or type it, as in a'b + c"), Finish: func() { b.Map.Finish(o) },
	}
}
