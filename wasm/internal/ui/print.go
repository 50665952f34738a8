package ui

import (
	"fmt"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// MostPrintedRows is the length up to which a table is printed whole.
const MostPrintedRows = 1024

var (
	// ScreenOnly keeps an element off paper.
	ScreenOnly = html.Set("data-print", "no")
	// PrintedToo keeps a button's content on paper.
	PrintedToo = html.Set("data-print", "yes")
)

// OnScreen returns a sentence that makes sense only beside the controls, to follow another.
func OnScreen(text string) *html.Node { return el("span", ScreenOnly, " "+text) }

// RowsLeftOut is the note for a table of which only the first rows are printed, and nil
// for a whole one. The advice is for one that no sheets would hold.
func RowsLeftOut(printed, all int, advice string) *html.Node {
	if all <= MostPrintedRows {
		advice = say("No more fit in this frame, so print the full page to have them all.")
	}
	note := lang.Count(printed, "Only the first row of {all} is printed.", "Only the first {count} rows of {all} are printed.", lang.Number(all))
	return html.If(printed < all, el("p.notice", lang.Join(note, advice)))
}

// Blocks cuts a table's rows into lengths that stand side by side, and that no sheet
// has to split. Each is made into a table of its own.
func Blocks(rows []*html.Node, table func(rows []*html.Node) *html.Node) *html.Node {
	const short, long, mostForShort = 16, 32, 64
	length := long
	if len(rows) <= mostForShort {
		length = short
	}
	var tables []*html.Node
	for block := range slices.Chunk(rows, length) {
		tables = append(tables, table(block))
	}
	return el("div.blocks", html.If(len(rows) <= long, html.Class("few")), tables)
}

// A Printout is a tree for paper. It has no handlers and no ids, so it can stand in a
// document beside the tree that it was made from.
type Printout struct {
	Root     *html.Node
	Pictures []*html.Picture // for the elements of the class "picture", in order
}

// OnPaper returns what is left of n without its controls. Fields become their values.
func OnPaper(n *html.Node) (p Printout) {
	p.Root = p.copy(n)
	return p
}

func (p *Printout) copy(n *html.Node) *html.Node {
	switch {
	case n == nil || n.Tag == "":
		return n
	case slices.Contains(n.Attrs, ScreenOnly):
		return nil
	case n.Picture != nil:
		p.Pictures = append(p.Pictures, n.Picture)
		return el(n.Tag, looks(n), shapeOf(n.Picture))
	case n.Tag == "input" || n.Tag == "textarea" || n.Tag == "select":
		return el("span.value", fieldValue(n))
	case n.Tag == "button" && slices.Contains(n.Attrs, PrintedToo):
		return el("div.button", p.children(n))
	case n.Tag == "button":
		return nil
	}
	children := p.children(n)
	if len(children) == 0 && n.Tag != "td" {
		return nil
	}
	return el(n.Tag, looks(n), children)
}

func (p *Printout) children(n *html.Node) (children []*html.Node) {
	for _, child := range n.Children {
		if c := p.copy(child); c != nil && (c.Tag != "" || c.Text != "") {
			children = append(children, c)
		}
	}
	return children
}

// looks returns the attributes that a style sheet or a table's layout depends on.
func looks(n *html.Node) (attrs []any) {
	kept := []string{"class", "colspan", "rowspan", "dir", "aria-current", "data-view", "data-panels"}
	for _, a := range n.Attrs {
		if slices.Contains(kept, a.Name) || strings.HasPrefix(a.Name, "--") {
			attrs = append(attrs, a)
		}
	}
	return attrs
}

func shapeOf(p *html.Picture) html.Attr {
	box := p.InFigure
	return html.If(box.Dy() > 0, set("--shape", fmt.Sprint(box.Dx(), "/", box.Dy())))
}

// fieldValue gives a menu's choice by its label.
func fieldValue(n *html.Node) string {
	value, _ := n.Attr("value")
	for _, option := range n.Children {
		if v, _ := option.Attr("value"); v == value {
			return option.Children[0].Text
		}
	}
	return value
}
