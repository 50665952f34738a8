package logic

import (
	"math/bits"
	"slices"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// formulas writes one output bit three ways, all read from its truth table.
func formulas(f logic.Function, groups []logic.Group, c converter, bit int) *html.Node {
	const mostUnscrolled = 8 // min-terms
	var minterms, products, xors []*html.Node
	for _, m := range f.Minterms() {
		minterms = append(minterms, ui.Minterm(m))
	}
	for i, g := range groups {
		name := view.GroupName(i, len(groups))
		named := html.If(name != "", el("small", " ("+name+")"))
		products = append(products, el("span.product", product(c.from, g), named))
	}
	for _, mask := range slices.Backward(f.XORForm()) {
		xors = append(xors, product(c.from, logic.Group{Mask: mask, Value: mask}))
	}
	formula := func(id, title string, parts ...any) []any {
		return []any{el("h3", title), el("p#"+id+".formula", html.LeftToRight, ui.Variable(c.to, bit), " = ", parts)}
	}
	scrolls := html.If(len(minterms) > mostUnscrolled, set("tabindex", 0))
	return el("div.stack.formulas",
		formula("kmap-minterms", lang.Count(len(minterms), "Its {count} min-term", "Its {count} min-terms"), scrolls,
			"Σ(", ui.Separated(minterms, ", "), ")"),
		formula("kmap-groups", lang.Count(len(groups), "Its {count} group", "Its {count} groups"), scrolls, ui.Separated(products, " + ")),
		formula("kmap-xor", say("Its XOR form"), ui.Separated(xors, " ⊕ ")),
		el("p.hint", say("A prime (′) means NOT. "+
			"Ahmad and Bait Suwailam (2008) count bits from 1, so their subscripts are one more than these.")),
	)
}

func product(letter string, g logic.Group) *html.Node {
	var factors []any
	for bit := bits.Len32(g.Mask) - 1; bit >= 0; bit-- {
		if g.Mask>>bit&1 == 0 {
			continue
		}
		factors = append(factors, ui.Variable(letter, bit))
		if g.Value>>bit&1 == 0 {
			factors = append(factors, "′")
		}
	}
	return el("span", factors)
}
