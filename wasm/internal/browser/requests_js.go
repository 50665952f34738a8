package browser

import (
	"errors"
	"slices"
	"syscall/js"

	"github.com/graywalk/graywalk/wasm/internal/api"
	"github.com/graywalk/graywalk/wasm/internal/app"
)

func (p *program) carryOutRequests() {
	for _, request := range p.page.App.Outbox.TakeRequests() {
		switch r := request.(type) {
		case app.Save:
			p.await(host.Call("save", r.Name, blobOf(r)), func(err error) { p.page.Saved(r, err) })
		case app.SaveSelf:
			p.await(host.Call("saveSelf", r.Link, r.Small), r.Done)
		case app.Announce:
			p.address.flush()
			host.Call("notify", r.Event, parseJSON(api.State(p.page.Link)), r.Details)
		case app.OpenTab:
			if opened := host.Call("openTab", r.URL).Bool(); !opened {
				r.Blocked()
				p.invalidate()
			}
		case app.Focus:
			if element := document.Call("getElementById", r.ID); element.Truthy() {
				element.Call("focus")
			}
		case app.Select:
			if field := document.Call("getElementById", r.ID); field.Truthy() {
				field.Call("setSelectionRange", r.From, r.To) // first, so that taking the focus scrolls to it
				field.Call("focus")
			}
		case app.Reveal:
			if element := document.Call("getElementById", r.ID); element.Truthy() {
				element.Call("scrollIntoView", map[string]any{"block": "nearest"})
			}
		case app.ScrollTo:
			host.Call("scrollToView", r.ID)
		case app.Print:
			// The dialog holds up the page, and a handout cannot be made within a rendering.
			p.await(host.Call("print"), p.page.App.Outbox.Report)
		case app.FullScreen:
			host.Call("setFullScreen", r.On)
		case app.Send:
			p.await(host.Call("send", r.URL), r.Done)
		case app.CopyText:
			p.await(host.Call("copyText", r.Text), r.Done)
		case app.Copy:
			p.await(host.Call("copy", r.FieldID), r.Done)
		}
	}
}

// await calls done once a promise has settled, and shows what that changed.
func (p *program) await(promise js.Value, done func(error)) {
	var fulfilled, rejected js.Func
	settle := func(err error) {
		fulfilled.Release()
		rejected.Release()
		done(err)
		p.invalidate()
	}
	fulfilled = p.callback(func([]js.Value) { settle(nil) })
	rejected = p.callback(func(args []js.Value) { settle(errors.New(host.Call("explain", args[0]).String())) })
	promise.Call("then", fulfilled, rejected)
}

// blobOf returns a Blob, or a promise of one.
func blobOf(file app.Save) js.Value {
	switch file.Type {
	case app.PNGFromSVG:
		return host.Call("rasterise", string(slices.Concat(file.Parts...)))
	case app.PackageFromManifest:
		return host.Call("packageCourse", string(file.Parts[0]), string(file.Parts[1]))
	}
	var parts []any
	for _, part := range file.Parts {
		parts = append(parts, bytesToJS(part))
	}
	return window.Get("Blob").New(parts, map[string]any{"type": file.Type})
}

func bytesToJS(data []byte) js.Value {
	array := window.Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, data)
	return array
}

func rasterise(svg string, pixels []byte) { js.CopyBytesToGo(pixels, host.Call("pixelsOf", svg)) }
