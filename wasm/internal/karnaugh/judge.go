package karnaugh

import (
	"cmp"
	"slices"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// Mistake returns a sentence on the worst fault of a student's groups, or "" if they are
// as short as the best. For a product, f is the function's complement.
func Mistake(f logic.Partial, drawn Formula, best logic.Cover) string {
	wanted, unwanted := "1", "0"
	if drawn.Product {
		wanted, unwanted = unwanted, wanted
	}
	term := func(g logic.Group) string {
		return Formula{Cover: logic.Cover{g}, Product: drawn.Product, Names: drawn.Names}.In(Text)
	}
	uncovered := func(c logic.Cover) []uint32 { return slices.DeleteFunc(f.Where(logic.One), c.Contains) }
	for _, g := range drawn.Cover {
		if cell, found := f.First(g, logic.Zero); found {
			return say("The group {term} includes cell {number}, where the function is {value}.", term(g), cell, unwanted)
		}
	}
	if left := uncovered(drawn.Cover); len(left) > 0 {
		return say("No group covers the {value} in cell {number}.", wanted, left[0])
	}
	right := say("That is the right function, but it can be made shorter.")
	if cmp.Or(len(drawn.Cover)-len(best), drawn.Cover.Literals()-best.Literals()) <= 0 {
		return ""
	}
	// An essential group may be spare only because lesser ones do its work.
	essential := f.Essential(f.Primes())
	for i, g := range drawn.Cover {
		rest := slices.Delete(slices.Clone(drawn.Cover), i, i+1)
		if len(uncovered(rest)) == 0 && (!slices.Contains(essential, g) || slices.Contains(rest, g)) {
			return lang.Join(right, say("The group {term} is not needed.", term(g)))
		}
	}
	for _, g := range drawn.Cover {
		for _, l := range drawn.Literals(g) {
			if _, blocked := f.First(g.With(g.Value^1<<l.Bit), logic.Zero); !blocked {
				return lang.Join(right, say("The group {term} can be twice as large. "+
					"A group may wrap round an edge, overlap others and use don't-cares.", term(g)))
			}
		}
	}
	if len(drawn.Cover) > len(best) {
		return lang.Join(right, lang.Count(len(best), "Another choice needs only {count} group.", "Another choice needs only {count} groups."))
	}
	return lang.Join(right, lang.Count(best.Literals(), "Another choice has as many groups, but only {count} literal.",
		"Another choice has as many groups, but only {count} literals."))
}
