package inline

import (
	"slices"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/api"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/page"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A Figure is one element. While it is a still, all that it keeps of its state is a link.
type Figure struct {
	gallery *Gallery
	id      int

	own      link.Address // that its author gave it
	fragment string       // of its state, when the app had made so many changes
	changes  int
	unveiled *string // the fragment to go back to, while a phrase is previewed

	page    *page.Page // nil while it is a still
	begun   bool
	playing bool // it was moving when it became one
	inSight bool
	pointer pointer
	display
}

// Open shows a link, which is a whole address or the part from # on. The language is that of the text round the figure.
func (f *Figure) Open(address, language string, width float64) {
	address, fragment, found := strings.Cut(strings.TrimSpace(address), "#")
	_, query, asks := strings.Cut(address, "?")
	if !found && !asks && !strings.Contains(address, "://") {
		fragment = address
	}
	f.own = link.Address{BuiltIn: "embed=1&lang=" + language, Query: query, Fragment: fragment}
	f.width, f.unveiled, f.pressed = width, nil, false
	f.goTo(fragment, true)
}

// Press applies a phrase's keys on top of the figure's own link. No keys give that link alone.
func (f *Figure) Press(keys string) {
	f.unveiled, f.pressed = nil, keys != ""
	f.goTo(f.with(keys), true)
}

// Preview is like [Figure.Press], but keeps the figure's size, and lasts only until [Figure.EndPreview].
func (f *Figure) Preview(keys string) {
	if f.wake(); f.unveiled == nil {
		f.unveiled = new(f.link())
	}
	f.goTo(f.with(keys), false)
}

// EndPreview brings the figure back as the reader left it.
func (f *Figure) EndPreview() {
	if before := f.unveiled; before != nil {
		f.unveiled = nil
		f.goTo(*before, false)
	}
}

// Resize fits the figure to another column.
func (f *Figure) Resize(width float64) {
	f.wake()
	f.width, f.floor, f.refit = width, min(f.floor, f.floor*width/f.width), true
}

// SetInSight lets the figure play only while the reader can see it.
func (f *Figure) SetInSight(inSight bool) {
	if f.inSight = inSight; inSight && f.playing {
		f.wake()
	}
}

// Call runs a method of the API.
func (f *Figure) Call(method string, args ui.Args, reply api.Reply) {
	f.wake()
	if method == api.Renderer {
		reply(ui.Encode("svg"), nil)
		return
	}
	api.Call(f.page.Link, f.page.Desk, f.gallery.Views, method, args, func(result any, err error) {
		if method == "setState" && err == nil {
			f.page.App.Outbox.Report(nil) // Any fault of the link has been overtaken.
			f.unveiled, f.pressed, f.refit = nil, false, true
		}
		reply(result, err)
	})
}

func (f *Figure) with(keys string) string {
	return f.own.Fragment + "&" + strings.TrimPrefix(keys, "#")
}

func (f *Figure) address(fragment string) link.Address {
	a := f.own
	a.Fragment, a.ReducedMotion = fragment, f.gallery.ReducedMotion
	return a
}

// goTo glides to another state, unless the figure has yet to be drawn.
func (f *Figure) goTo(fragment string, refit bool) {
	if !f.begun {
		f.fragment, f.begun, f.refit = fragment, true, true
		f.wake()
		return
	}
	f.wake()
	f.page.Desk.Open(f.address(fragment))
	f.fragment, f.changes = fragment, f.page.App.Changes()
	f.refit, f.fades, f.stale = f.refit || refit, true, true
}

// link returns the fragment of the figure's state. Writing one is slow, and most figures are never changed.
func (f *Figure) link() string {
	if a := f.page.App; f.changes != a.Changes() || a.Moving() {
		w := a.AtRest()
		w.Playback = a.Workspace().Playback
		f.fragment, f.changes = f.page.Link.FragmentOf(w), a.Changes()
	}
	return f.fragment
}

func (f *Figure) wake() {
	g := f.gallery
	g.alive = append(slices.DeleteFunc(g.alive, func(other *Figure) bool { return other == f }), f)
	if f.page == nil {
		f.page = page.New(g.Views, f.address(f.fragment), page.Site{URL: g.SiteURL, Framed: true})
		f.page.App.Rasterise, f.page.App.GlidesToLinks = g.Rasterise, true
		f.changes, f.checked, f.stale = f.page.App.Changes(), -1, true
		f.speak()
		f.show() // A picture's hit tests answer for its last drawing.
	}
	f.speak()
}

func (f *Figure) rest() {
	f.playing = f.page.App.Moving()
	f.link()
	f.page, f.pointer = nil, pointer{}
	f.layout.Places, f.scene = nil, nil
}

func (f *Figure) speak() { f.gallery.Speak(f.page.App.Workspace().Looks.Language) }

// isMoving lets a glide end out of sight too, or a printed page would have the picture that it began from.
func (f *Figure) isMoving() bool { return f.page.App.Moving() && (f.inSight || !f.page.App.Endless()) }

func (f *Figure) isWorking() bool { return f.page.App.Jobs.Current() != nil }
