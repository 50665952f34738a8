// Package html describes a page as a tree of plain values, for the browser to
// bring its document into line with. Text in the tree always stays text.
package html

import (
	"fmt"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// A Node is an element, or text if it has no Tag.
type Node struct {
	Tag, Text string
	Identity  Identity
	Attrs     []Attr
	Handlers  []Handler
	Picture   *Picture
	Children  []*Node // a nil child keeps its place, so that its siblings stay put
}

// An Identity tells an element from its siblings when they come and go.
type Identity string

// An Attr is an attribute. A name that starts with "--" is a CSS custom property.
// The names "value", "checked" and "scrollTop" set the element's live property;
// "modal" opens or closes a dialog, "location" loads a frame, and "focus" takes the
// focus whenever its value changes. Likewise "reveal" scrolls the element's parent to it.
type Attr struct{ Name, Value string }

// A Picture makes an element show a scene of the element's size.
type Picture struct {
	Draw func(*render.Scene)
	Live bool // it is for the painter; the shell sets this from its view

	OfBits bool // its colours stand for bits, so pointing at one picks that bit out in the cubes

	// Its place and heading when its view is exported, if not the usual ones.
	InFigure render.Rect
	Caption  string
	// Least is the smallest box in which a figure has the whole of it, if that is known.
	Least render.Point
}

// El returns an element. The selector is as in CSS: "tag#id.class.class". A part
// is a string of text, a phrase whose slots may hold nodes, a *Node, an Identity, an Attr, a Handler,
// a *Picture or a slice of parts; nil and the zero Attr add nothing. El panics on anything else.
func El(selector string, parts ...any) *Node {
	head, classes, _ := strings.Cut(selector, ".")
	tag, id, _ := strings.Cut(head, "#")
	n := &Node{Tag: tag}
	if id != "" {
		n.add(Attr{"id", id})
	}
	if classes != "" {
		n.add(Class(strings.ReplaceAll(classes, ".", " ")))
	}
	n.add(parts)
	return n
}

func (n *Node) add(part any) {
	switch p := part.(type) {
	case nil:
		n.Children = append(n.Children, nil)
	case string:
		n.Children = append(n.Children, &Node{Text: p})
	case phrase.Phraser:
		n.addPhrase(p.Phrase())
	case *Node:
		n.Children = append(n.Children, p)
	case []*Node:
		n.Children = append(n.Children, p...)
	case []any:
		for _, item := range p {
			n.add(item)
		}
	case Identity:
		n.Identity = p
	case Attr:
		n.setAttr(p)
	case Handler:
		n.Handlers = append(n.Handlers, p)
	case *Picture:
		n.Picture = p
	default:
		panic(fmt.Sprintf("html: %T is no part of an element", part))
	}
}

// addPhrase writes a phrase in the page's language, with one child for each stretch of text.
func (n *Node) addPhrase(p phrase.Phrase) {
	var text *Node
	for _, part := range p.Parts(lang.Language()) {
		switch part.(type) {
		case *Node, []*Node, []any:
			n.add(part)
			text = nil
		default:
			if text == nil {
				text = new(Node)
				n.add(text)
			}
			text.Text += fmt.Sprint(part)
		}
	}
}

func (n *Node) setAttr(a Attr) {
	for i, old := range n.Attrs {
		if old.Name == "class" && a.Name == "class" {
			n.Attrs[i].Value += " " + a.Value
			return
		}
	}
	if a.Name != "" {
		n.Attrs = append(n.Attrs, a)
	}
}

// Attr returns the value of an attribute, and whether n has it.
func (n *Node) Attr(name string) (string, bool) {
	for _, a := range n.Attrs {
		if a.Name == name {
			return a.Value, true
		}
	}
	return "", false
}

// Pictures returns those of n and the elements within it that show one.
func (n *Node) Pictures() (found []*Node) {
	if n == nil {
		return nil
	}
	if n.Picture != nil {
		return []*Node{n}
	}
	for _, child := range n.Children {
		found = append(found, child.Pictures()...)
	}
	return found
}

// Set returns an attribute whose value is formatted as by [fmt.Sprint].
func Set(name string, value any) Attr {
	if text, ok := value.(string); ok {
		return Attr{name, text}
	}
	return Attr{name, fmt.Sprint(value)}
}

// LeftToRight keeps the direction of an element that is laid out like a picture or a formula, in any language.
var LeftToRight = Attr{"dir", "ltr"}

// Class returns an attribute that adds to the element's classes.
func Class(name string) Attr { return Attr{"class", name} }

// If returns part if the condition holds, and otherwise a part that adds nothing.
func If[T Attr | *Node](condition bool, part T) (none T) {
	if condition {
		return part
	}
	return none
}
