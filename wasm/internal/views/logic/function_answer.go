package logic

import (
	"fmt"
	"slices"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/karnaugh"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// answer is the formula of the groups on the map, each term marked as its group is.
func (p *functionPanel) answer(a *app.Handle[function], o karnaugh.Options) *html.Node {
	f := o.Formula
	formula := el("p#own-formula", html.LeftToRight, f.Name(), " = ", f.Typeset(func(i int, term *html.Node) *html.Node {
		return p.termButton(f.Cover[i], term, el("small", view.GroupLetter(i)),
			html.Class("ink-"+view.GroupInk(i).String()))
	}))
	if isGrouping(a) {
		return el("div.stack", html.If(len(f.Cover) > 0, formula), p.drawingControls(a, o))
	}
	if p.solver.solution == nil {
		again := func() {
			p.solver = solver{}
			p.prepare(a)
		}
		return el("div.stack", el("p.hint", say("The function has not been minimised yet.")),
			html.If(!a.Jobs.Busy(minimising), el("div.row", ui.Button("own-again", say("Minimise"), again))))
	}
	verdict := say("Minimal: {size}.", sizeOf(f.Cover))
	if !p.solver.solution.side(f.Product).Exact {
		verdict = say("The search stopped at its limit, so there may be a shorter formula. This one has {size}.", sizeOf(f.Cover))
	}
	return el("div.stack", formula, el("p#own-verdict.hint", set("role", "status"), verdict))
}

func sizeOf(c logic.Cover) phrase.Phrase {
	return phrase.List(phrase.Count(len(c), "{count} group", "{count} groups"), phrase.Count(c.Literals(), "{count} literal", "{count} literals"))
}

// termButton picks its group out while it is pointed at, and keeps it so once pressed.
func (p *functionPanel) termButton(g logic.Group, parts ...any) *html.Node {
	chosen := p.chosen != nil && *p.chosen == g
	toggle := func() {
		p.pointed, p.chosen = nil, &g
		if chosen {
			p.chosen = nil
		}
	}
	return ui.Toggle("", "", chosen, toggle, html.Class("term"), ui.PrintedToo, parts,
		html.On("pointerenter", func(*html.Event) { p.pointed = &g }),
		html.On("pointerleave", func(*html.Event) { p.pointed = nil }))
}

func (p *functionPanel) drawingControls(a *app.Handle[function], o karnaugh.Options) *html.Node {
	forms := ui.Options([]string{sumForm, productForm}, "the digit 1::Ones", "the digit 0::Zeros")
	judge := func() {
		p.board.Finish(o)
		p.judged = true
		if p.solver.solution == nil && !a.Jobs.Busy(minimising) {
			p.solver = solver{}
			p.prepare(a)
		}
		a.Outbox.Ask(app.Reveal{ID: "own-verdict"})
	}
	return el("div.stack",
		p.board.Controls("own", o,
			ui.Button("own-drop", say("Cancel"), p.board.Drop, ui.DisabledIf(!p.board.Pending())),
			p.removeButton(a, o),
			ui.Segments("own-form", say("What to group"), a.Get().form, forms,
				func(form string) { a.Edit(func(d *function) { d.form = form }) }),
			ui.Button("own-judge", say("Judge"), judge, ui.Primary)),
		el("p#own-verdict", set("role", "status"), p.judgement(o)))
}

// removeButton takes away the group whose term has been pressed, or else the last.
func (p *functionPanel) removeButton(a *app.Handle[function], o karnaugh.Options) *html.Node {
	f := o.Formula
	if len(f.Cover) == 0 {
		return ui.Button("own-remove", say("Remove group"), func() {}, ui.DisabledIf(true))
	}
	g := f.Cover[len(f.Cover)-1]
	if p.chosen != nil && slices.Contains(f.Cover, *p.chosen) {
		g = *p.chosen
	}
	f.Cover = logic.Cover{g}
	return ui.Button("own-remove", say("Remove {term}", f.In(karnaugh.Text)), func() { a.Edit(func(d *function) { removeGroup(d, g) }) })
}

func (p *functionPanel) judgement(o karnaugh.Options) string {
	if !p.judged || p.solver.solution == nil {
		return ""
	}
	f, best := o.Function, p.solver.solution.side(o.Formula.Product)
	if o.Formula.Product {
		f = f.Not()
	}
	switch mistake := karnaugh.Mistake(f, o.Formula, best.Covers[0]); {
	case mistake != "":
		return "✗ " + mistake
	case !best.Exact:
		return "✓ " + say("That is the right function, and it is as short as any that the search found.")
	}
	return "✓ " + say("That is minimal: {size}.", sizeOf(o.Formula.Cover))
}

// minimalLists has the covers of both kinds, the primes of the kind on show, and a copy.
func (p *functionPanel) minimalLists(a *app.Handle[function], shown karnaugh.Formula, most int) []*html.Node {
	solved := p.solver.solution
	if solved == nil {
		return nil
	}
	return []*html.Node{
		p.coverList(a, shown, false, most), p.coverList(a, shown, true, most),
		p.copying(a, shown), p.primeList(shown, 8*most),
	}
}

func (p *functionPanel) coverList(a *app.Handle[function], shown karnaugh.Formula, product bool, most int) *html.Node {
	s, name, title := p.solver.solution.side(product), sumForm, sumsTitle
	if product {
		name, title = productForm, productsTitle
	}
	var items []*html.Node
	for i, c := range s.Covers[:min(most, len(s.Covers))] {
		show := func() {
			a.Edit(func(d *function) { d.form, d.cover = name, i })
		}
		on := product == shown.Product && slices.Equal(c, shown.Cover)
		formula := karnaugh.Formula{Cover: c, Product: product, Names: shown.Names}
		items = append(items, el("li", ui.Toggle(fmt.Sprint("own-", name, "-", i), "", on, show,
			ui.PrintedToo, formula.Typeset(nil))))
	}
	return el("div#own-"+name+"s", el("h3", title(s)), el("ul.covers", items), p.more(len(items), len(s.Covers)))
}

func sumsTitle(s side) string {
	switch {
	case !s.Exact:
		return say("The shortest sum of products found")
	case !s.All:
		return lang.Count(len(s.Covers), "At least {count} minimal sum of products", "At least {count} minimal sums of products")
	}
	return lang.Count(len(s.Covers), "The minimal sum of products", "{count} minimal sums of products")
}

func productsTitle(s side) string {
	switch {
	case !s.Exact:
		return say("The shortest product of sums found")
	case !s.All:
		return lang.Count(len(s.Covers), "At least {count} minimal product of sums", "At least {count} minimal products of sums")
	}
	return lang.Count(len(s.Covers), "The minimal product of sums", "{count} minimal products of sums")
}

func (p *functionPanel) more(listed, all int) *html.Node {
	return html.If(listed < all, el("p.hint", say("These are the first {number}.", listed), " ",
		ui.Button("", say("Show more"), func() { p.listed += 2 * (p.listed + firstListed) }, html.Class("link"))))
}

const firstListed = 4

func (p *functionPanel) primeList(shown karnaugh.Formula, most int) *html.Node {
	s := p.solver.solution.side(shown.Product)
	title := lang.Count(len(s.primes), "{count} prime implicant, {essential} essential", "{count} prime implicants, {essential} essential", len(s.essential))
	if shown.Product {
		title = lang.Count(len(s.primes), "{count} prime implicate, {essential} essential", "{count} prime implicates, {essential} essential", len(s.essential))
	}
	var items []*html.Node
	for _, g := range s.primes[:min(most, len(s.primes))] {
		shown.Cover = logic.Cover{g}
		star := html.If(slices.Contains(s.essential, g),
			el("span.essential", set("role", "img"), ui.Label(say("essential")), "★"))
		items = append(items, el("li", p.termButton(g, shown.Typeset(nil), star)))
	}
	return el("div#own-primes",
		el("h3", title),
		el("ul.primes", items), p.more(len(items), len(s.primes)),
		el("p.hint", say("These are the groups that cannot grow. One is essential (★) if it is the only one that covers some cell.")))
}

func (p *functionPanel) copying(a *app.Handle[function], shown karnaugh.Formula) *html.Node {
	var options []ui.Option
	notation := karnaugh.Text
	for _, n := range karnaugh.Notations {
		options = append(options, ui.Option{Value: n.Name, Label: n.Label.String()})
		if n.Name == p.notation {
			notation = n
		}
	}
	choose := func(name string) { p.notation, p.copied = name, "" }
	return el("div.stack.own-copy", ui.ScreenOnly,
		ui.Segments("own-as", say("Notation"), notation.Name, options, choose),
		ui.Copyable(a.Scope, "own-text", say("Formula"), shown.Equation(notation), 1, &p.copied),
		el("p#own-copied.hint", set("role", "status"), p.copied))
}
