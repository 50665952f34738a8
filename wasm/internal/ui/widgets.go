package ui

import (
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

var el, set, say = html.El, html.Set, lang.Say

// Icons are SVG paths on a 16 by 16 grid, both filled and stroked.
const (
	PlayIcon    = "M5 3l8 5-8 5z"
	PauseIcon   = "M4.5 3.5h1.5v9H4.5zM10 3.5h1.5v9H10z"
	BackIcon    = "M10 3.5L5.5 8M5.5 8l4.5 4.5"
	ForwardIcon = "M6 3.5L10.5 8M10.5 8L6 12.5"
	MinusIcon   = "M3.5 8h9"
	PlusIcon    = "M3.5 8h9M8 3.5v9"
	CloseIcon   = "M4 4l8 8M12 4l-8 8"
)

// Primary marks the button that the user most likely wants.
var Primary = html.Class("primary")

// Button returns a button. Its id may be empty.
func Button(id, label string, action func(), parts ...any) *html.Node {
	return el("button#"+id, set("type", "button"), html.OnClick(action), label, parts)
}

// IconButton returns a button whose label shows only as a tip.
func IconButton(id, label, path string, action func(), parts ...any) *html.Node {
	// Each stroke is an element of its own. Chromium counts a path of several as concave, and
	// with six of those it multisamples the whole page, which halves the frame rate on a slow GPU.
	var strokes []*html.Node
	for _, stroke := range strings.Split(path, "M")[1:] {
		strokes = append(strokes, el("path", set("d", "M"+stroke)))
	}
	icon := el("svg", set("viewBox", "0 0 16 16"), set("aria-hidden", true), strokes)
	return Button(id, "", action, html.Class("icon"), Label(label), set("title", label), icon, parts)
}

// Toggle returns a button that shows whether it is on.
func Toggle(id, label string, on bool, action func(), parts ...any) *html.Node {
	return Button(id, label, action, set("aria-pressed", on), parts)
}

// DisabledIf greys a button but leaves it focusable, so that a keyboard user who
// runs into a limit does not lose their place. Its action must be harmless.
func DisabledIf(disabled bool) html.Attr { return html.If(disabled, set("aria-disabled", true)) }

// Label names an element for a screen reader.
func Label(text string) html.Attr { return set("aria-label", text) }

// Group returns a named set of controls.
func Group(class, label string, parts ...any) *html.Node {
	return el("div."+class, set("role", "group"), Label(label), parts)
}

// An Option is one choice of a menu.
type Option struct{ Value, Label string }

// Options pairs each value with its label.
func Options(values []string, labels ...lang.Message) (options []Option) {
	for i, v := range values {
		options = append(options, Option{v, labels[i].String()})
	}
	return options
}

// Segments returns a row of buttons of which one is chosen. Each has the id ID-VALUE.
func Segments(id, label, chosen string, options []Option, choose func(string)) *html.Node {
	var buttons []*html.Node
	for _, o := range options {
		action := func() { choose(o.Value) }
		on := o.Value == chosen
		buttons = append(buttons, Toggle(id+"-"+o.Value, o.Label, on, action, html.If(on, PrintedToo)))
	}
	return Group("segments", label, buttons)
}

// Menu returns a labelled drop-down menu.
func Menu(id, label, chosen string, options []Option, choose func(string)) *html.Node {
	var items []*html.Node
	for _, o := range options {
		items = append(items, el("option", set("value", o.Value), o.Label))
	}
	changed := html.On("change", func(e *html.Event) {
		if slices.ContainsFunc(options, func(o Option) bool { return o.Value == e.Value }) {
			choose(e.Value)
		}
	})
	return el("label.field", el("span", label), el("select#"+id, items, set("value", chosen), changed))
}

// Checkbox returns a labelled box.
func Checkbox(id, label string, checked bool, change func(checked bool)) *html.Node {
	changed := html.On("change", func(e *html.Event) { change(e.Checked) })
	return el("label.checkbox", el("input#"+id, set("type", "checkbox"), set("checked", checked), changed), label)
}

// TextField returns a field for a number, which reports its text when the user presses Enter or leaves it.
func TextField(id, label, text string, enter func(string), parts ...any) *html.Node {
	changed := html.On("change", func(e *html.Event) { enter(strings.TrimSpace(phrase.Plain(e.Value))) })
	input := el("input#"+id, set("type", "text"), set("autocomplete", "off"),
		set("value", text), changed, parts)
	return el("label.field", el("span", label), input)
}

// OnlyNumbers marks a [TextArea] that never holds prose, and so runs from left to right whatever its digits.
var OnlyNumbers = html.Set("data-numbers", "")

// TextArea returns a field for words or numbers that reports every keystroke.
func TextArea(id string, rows int, text string, typed func(string), parts ...any) *html.Node {
	return el("textarea#"+id, set("rows", rows), set("spellcheck", false), set("autocapitalize", "off"),
		set("value", text), html.On("input", func(e *html.Event) { typed(e.Value) }), parts)
}

// Pager returns buttons that turn the pages of something, or nil if it has only one.
func Pager(id, back, forward string, page *int, pages int, parts ...any) *html.Node {
	turn := func(id, label string, to int) *html.Node {
		action := func() { *page = max(0, min(to, pages-1)) }
		return Button(id, label, action, DisabledIf(to < 0 || to >= pages))
	}
	return html.If(pages > 1,
		el("div.row", ScreenOnly, turn(id+"-back", back, *page-1), turn(id+"-forward", forward, *page+1), parts))
}

// Popover keeps rare controls behind a button.
func Popover(id, label string, parts ...any) *html.Node {
	return PopoverWith(id, &html.Node{Text: label}, parts...)
}

// Dismissing marks a part of a popover whose controls close it, so that what they change is in sight.
var Dismissing = html.Class("dismissing")

// PopoverWith is a [Popover] with any label. Its button has the id ID-button.
func PopoverWith(id string, label *html.Node, parts ...any) *html.Node {
	// A press on the sheet itself must leave the focus within the popover. Otherwise the focus
	// goes to an element around it, and the popover closes in mid-press, which crashes Chromium.
	sheet := el("div.sheet", set("tabindex", -1), parts)
	return el("details#"+id+".popover", el("summary#"+id+"-button", label), sheet)
}

// Picture returns an element that fills its place with a scene.
func Picture(description string, p *html.Picture, parts ...any) *html.Node {
	return el("div.picture", set("role", "img"), Label(description), p, parts)
}
