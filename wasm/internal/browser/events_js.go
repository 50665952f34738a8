package browser

import (
	"slices"
	"strings"
	"syscall/js"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/html"
)

// textFields selects the fields that need every key.
const textFields = "textarea, input:not([type=range], [type=checkbox], [type=file])"

// listen subscribes an element to the events that its node newly handles.
func (t *tree) listen(e *element, old *html.Node) {
	for _, h := range e.node.Handlers {
		if slices.ContainsFunc(old.Handlers, func(o html.Handler) bool { return o.Type == h.Type }) {
			continue
		}
		if e.listener.IsUndefined() {
			e.listener = t.program.callback(func(args []js.Value) { t.handle(e, args[0]) })
		}
		if h.Type == "resize" {
			e.observer = window.Get("ResizeObserver").New(e.listener)
			e.observer.Call("observe", e.dom)
		} else {
			e.dom.Call("addEventListener", h.Type, e.listener, map[string]any{"passive": false})
		}
	}
}

func (t *tree) stopListening(e *element) {
	if e.listener.IsUndefined() {
		return
	}
	// Removing an element that has the focus still sends it events.
	for _, h := range e.node.Handlers {
		e.dom.Call("removeEventListener", h.Type, e.listener)
	}
	if e.observer.Truthy() {
		e.observer.Call("disconnect")
	}
	e.listener.Release()
}

func (t *tree) handle(e *element, event js.Value) {
	eventType := "resize" // an observer's entries have no type
	if name := event.Get("type"); name.Truthy() {
		eventType = name.String()
	}
	magnification := 1.0
	if e.surface != nil {
		magnification = t.program.screen.magnification
	}
	for _, h := range e.node.Handlers {
		if h.Type == eventType {
			dispatch(h, event, e.dom, magnification)
		}
	}
	t.program.handled(eventType)
}

// dispatch gives a magnified picture's handler places in the units of its scene.
func dispatch(h html.Handler, event, target js.Value, magnification float64) (consumed bool) {
	e := readEvent(h.Type, event, target)
	e.At, e.Size = e.At.Mul(1/magnification), e.Size.Mul(1/magnification)
	h.Handle(&e)
	switch {
	case !e.Consumed:
	case h.Type == "pointerdown":
		host.Call("capturePointer", target, e.Pointer)
	default:
		event.Call("preventDefault")
	}
	return e.Consumed
}

func readEvent(eventType string, event, target js.Value) (e html.Event) {
	e.Shift, e.Alt = event.Get("shiftKey").Truthy(), event.Get("altKey").Truthy()
	e.Control = event.Get("ctrlKey").Truthy() || event.Get("metaKey").Truthy()
	switch eventType {
	case "input", "change", "blur":
		e.WindowLeft = !document.Call("hasFocus").Bool() && target.Equal(document.Get("activeElement"))
		e.Value, e.Checked = target.Get("value").String(), target.Get("checked").Truthy()
	case "keydown":
		e.Key, e.Target = phrase.Plain(event.Get("key").String()), event.Get("target").Get("localName").String()
		e.Typing = event.Get("target").Call("matches", textFields).Bool()
		e.Settled = isSettled(event.Get("target"))
		e.PageScrolls = pageScrolls()
	case "file":
		file := event.Get("detail")
		e.Value = file.Get("name").String()
		if file.Get("bytes").Truthy() {
			e.Data = bytesOf(file.Get("bytes"))
		}
	case "toggle":
		e.Checked = target.Get("open").Bool()
	case "scroll":
		e.ScrollTop = target.Get("scrollTop").Float()
	case "resize":
		e.Size = render.Pt(target.Get("clientWidth").Float(), target.Get("clientHeight").Float())
	case "wheel":
		pixelsPerUnit := [...]float64{1, 16, 400} // by deltaMode: pixels, lines, pages
		e.Wheel = event.Get("deltaY").Float() * pixelsPerUnit[event.Get("deltaMode").Int()]
		e.PageScrolls = pageScrolls()
		e.At, e.Size = locate(event, target)
	}
	if strings.HasPrefix(eventType, "pointer") {
		e.Pointer, e.Button = event.Get("pointerId").Int(), event.Get("button").Int()
		e.Touch = event.Get("pointerType").String() == "touch"
		e.At, e.Size = locate(event, target)
	}
	return e
}

func isSettled(field js.Value) bool {
	if field.Get("localName").String() == "input" {
		return field.Get("value").Equal(field.Get("defaultValue"))
	}
	return field.Call("hasAttribute", html.Settled.Name).Bool()
}

func locate(event, target js.Value) (at, size render.Point) {
	box := bounds(target)
	at = render.Pt(event.Get("clientX").Float(), event.Get("clientY").Float())
	return at.Sub(box.Min), box.Max.Sub(box.Min)
}

func bounds(dom js.Value) render.Rect {
	r := dom.Call("getBoundingClientRect")
	get := func(name string) float64 { return r.Get(name).Float() }
	return render.XYWH(get("x"), get("y"), get("width"), get("height"))
}

func pageScrolls() bool {
	root := document.Get("documentElement")
	return root.Get("scrollHeight").Int() > root.Get("clientHeight").Int() || host.Get("framed").Bool()
}
