package browser

import (
	"slices"
	"strings"
	"syscall/js"

	"github.com/graywalk/graywalk/wasm/internal/html"
)

const svgNamespace = "http://www.w3.org/2000/svg"

// A tree keeps part of the document in line with a tree of nodes. It changes only
// what differs, so that focus, selection and scrolling stay as the user left them.
type tree struct {
	program *program
	root    element
}

// An element is a node as it stands in the document.
type element struct {
	node     *html.Node
	dom      js.Value
	children []*element // parallel to node.Children
	markup   string     // that it has instead, if its content is only styled text
	listener js.Func
	observer js.Value // of its size, if a handler wants that
	surface  *surface // if it shows a picture
}

func (t *tree) start(p *program, container js.Value) {
	container.Call("replaceChildren")
	*t = tree{program: p, root: element{dom: container}}
}

func (t *tree) update(root *html.Node) { t.patchChildren(&t.root, []*html.Node{root}) }

func (t *tree) create(n *html.Node) *element {
	e := &element{node: &html.Node{Tag: n.Tag, Text: n.Text}}
	switch n.Tag {
	case "":
		e.dom = document.Call("createTextNode", n.Text)
	case "svg", "path":
		e.dom = document.Call("createElementNS", svgNamespace, n.Tag)
	default:
		e.dom = document.Call("createElement", n.Tag)
	}
	if n.Picture != nil {
		e.surface = t.program.screen.add(e.dom)
	}
	t.patch(e, n)
	return e
}

func (t *tree) release(e *element) {
	if e == nil {
		return
	}
	for _, child := range e.children {
		t.release(child)
	}
	t.stopListening(e)
	if e.surface != nil {
		t.program.screen.remove(e.surface)
	}
}

func (t *tree) patch(e *element, n *html.Node) {
	old := e.node
	e.node = n
	if old.Text != n.Text {
		e.dom.Set("data", n.Text)
	}
	for _, a := range old.Attrs {
		if _, kept := n.Attr(a.Name); !kept {
			removeAttr(e.dom, a.Name)
		}
	}
	// Children come first: a menu's value needs its options.
	t.patchContent(e)
	for _, a := range n.Attrs {
		setAttr(e, a, !slices.Contains(old.Attrs, a))
	}
	t.listen(e, old)
	if e.surface != nil {
		e.surface.picture = n.Picture
	}
}

func (t *tree) patchContent(e *element) {
	markup, styled := e.node.StyledText()
	if styled {
		t.patchChildren(e, nil)
	}
	if markup != e.markup {
		e.markup = markup
		e.dom.Set("innerHTML", markup)
	}
	if !styled {
		t.patchChildren(e, e.node.Children)
	}
}

// patchChildren matches nodes to elements by key, or else by place. Elements that
// have changed order are made anew.
func (t *tree) patchChildren(parent *element, nodes []*html.Node) {
	old, children := parent.children, make([]*element, len(nodes))
	first := 0 // of the old elements that are still free
	for i, n := range nodes {
		if n == nil {
			continue
		}
		j := i
		if n.Identity != "" {
			hasKey := func(e *element) bool { return e != nil && e.node.Identity == n.Identity }
			j = first + slices.IndexFunc(old[first:], hasKey)
		}
		if j >= first && j < len(old) && old[j] != nil && alike(old[j].node, n) {
			children[i], old[j], first = old[j], nil, j+1
		}
	}
	for _, e := range old {
		if e != nil {
			t.release(e)
			e.dom.Call("remove")
		}
	}
	next := js.Null()
	for i, n := range slices.Backward(nodes) {
		if n == nil {
			continue
		}
		if children[i] == nil {
			children[i] = t.create(n)
			parent.dom.Call("insertBefore", children[i].dom, next)
		} else {
			t.patch(children[i], n)
		}
		next = children[i].dom
	}
	parent.children = children
}

func alike(a, b *html.Node) bool {
	idA, _ := a.Attr("id")
	idB, _ := b.Attr("id")
	return a.Tag == b.Tag && a.Identity == b.Identity && idA == idB && (a.Picture == nil) == (b.Picture == nil)
}

func removeAttr(dom js.Value, name string) {
	if strings.HasPrefix(name, "--") {
		dom.Get("style").Call("removeProperty", name)
	} else {
		dom.Call("removeAttribute", name)
	}
}

func setAttr(e *element, a html.Attr, changed bool) {
	switch {
	case a.Name == "value" && e.node.Tag != "option" && e.node.Tag != "progress":
		setValue(e, a.Value, changed)
	case a.Name == "checked":
		e.dom.Set("checked", a.Value == "true")
	case !changed:
	case a.Name == "scrollTop":
		// Setting even the same place would stop a smooth scroll.
		if top := window.Call("Number", a.Value); !top.Equal(e.dom.Get("scrollTop")) {
			e.dom.Set("scrollTop", top)
		}
	case a.Name == "modal" && a.Value == "false":
		e.dom.Call("close")
	case a.Name == "modal":
		// The element is not in the document until this patch is done.
		window.Call("queueMicrotask", e.dom.Get("showModal").Call("bind", e.dom))
	case a.Name == "focus":
		window.Call("queueMicrotask", e.dom.Get("focus").Call("bind", e.dom))
	case a.Name == "reveal":
		host.Call("reveal", e.dom)
	case a.Name == "location":
		host.Call("navigate", e.dom, a.Value)
	case strings.HasPrefix(a.Name, "--"):
		// A strict Content-Security-Policy forbids the style attribute, but not this.
		e.dom.Get("style").Call("setProperty", a.Name, a.Value)
	default:
		e.dom.Call("setAttribute", a.Name, a.Value)
	}
}

// setValue also undoes a choice that was refused, but not typing in progress.
func setValue(e *element, value string, changed bool) {
	typedInto := e.node.Tag != "select" && e.dom.Equal(document.Get("activeElement"))
	if !changed && (typedInto || e.node.Tag == "textarea") {
		return
	}
	if changed && e.node.Tag == "input" {
		e.dom.Set("defaultValue", value) // for isSettled
	}
	if e.dom.Get("value").String() != value {
		e.dom.Set("value", value)
	}
}
