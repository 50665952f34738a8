package browser

import (
	"syscall/js"

	"github.com/graywalk/graywalk/wasm/internal/api"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// call answers the API. Its arguments are a method's name, a structured clone of
// that method's arguments, and the two ways to settle a promise.
func (p *program) call(args []js.Value) {
	method, list, resolve, reject := args[0].String(), args[1], args[2], args[3]
	if method == api.Renderer {
		resolve.Invoke(p.screen.renderer())
		return
	}
	defer p.wake()
	values := reader{api.MostBytes(p.page.Views, method)}.arguments(list)
	api.Call(p.page.Link, p.page.Desk, p.page.Views, method, values, func(result any, err error) {
		p.page.TakeDeparture() // Only the user's own moves belong in the history.
		if p.rendered != p.page.App.Revision() {
			p.render() // so that the caller finds the document up to date
		}
		settle(resolve, reject, result, err)
	})
}

func settle(resolve, reject js.Value, result any, err error) {
	if err != nil {
		reject.Invoke(window.Get("Error").New(err.Error()))
	} else if file, isFile := result.(app.Save); isFile {
		resolve.Invoke(blobOf(file))
	} else {
		resolve.Invoke(parseJSON(result.(ui.Result)))
	}
}

func parseJSON(text ui.Result) js.Value { return window.Get("JSON").Call("parse", string(text)) }

// A reader copies no more of a text than it takes to be refused as too long. Memory
// that was once needed is never given back.
type reader struct{ mostBytes int }

func (r reader) arguments(list js.Value) (values ui.Args) {
	for i := range values {
		values[i] = r.value(list.Index(i), true)
	}
	return values
}

// value converts a value to one that the API takes, or to nil if there is none.
func (r reader) value(v js.Value, outermost bool) any {
	switch host.Call("kindOf", v).String() {
	case "boolean":
		return v.Bool()
	case "number":
		return v.Float()
	case "string":
		return r.text(v)
	case "bytes":
		return bytesOf(v.Call("subarray", 0, r.mostBytes+1))
	case "list":
		return api.List(r.text(v.Call("join", ",")))
	case "object":
		if outermost {
			return r.fields(v)
		}
	}
	return nil
}

func (r reader) text(v js.Value) string {
	return window.Get("Object").Invoke(v).Call("slice", 0, r.mostBytes+1).String()
}

func bytesOf(v js.Value) []byte {
	data := make([]byte, v.Length())
	js.CopyBytesToGo(data, v)
	return data
}

func (r reader) fields(object js.Value) map[string]any {
	const mostFields = 100 // more than there are keys, so one of them will be refused
	fields, names := map[string]any{}, window.Get("Object").Call("keys", object)
	for i := range min(names.Length(), mostFields) {
		name := names.Index(i).String()
		fields[name] = ui.Omitted{}
		if field := object.Get(name); !field.IsUndefined() {
			fields[name] = r.value(field, false)
		}
	}
	return fields
}
