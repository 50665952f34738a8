package views_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/views"
)

// A fiddler works whatever controls a page has, at random. It knows none of them by name.
type fiddler struct {
	user
	random *rand.Rand
}

var (
	fieldTexts = []string{
		"", "0", "1", "2", "3", "5", "6", "12", "0.4", "0110", "0000", "000-001", "0 1 3 7 6", "00 01 11", "ab + c", "4 4 4 4", "i", "odd:blue",
	}
	keyNames = []string{"ArrowRight", "ArrowLeft", "End", "0", "1", "2", "a", "b", "c", "Backspace", "Enter", "+"}
)

// act presses a key or works a control, and lets a moment pass.
func (f fiddler) act() {
	if f.random.IntN(5) == 0 {
		f.Key(&html.Event{Key: keyNames[f.random.IntN(len(keyNames))]})
	} else {
		f.work(f.controls())
	}
	f.App.Advance(f.random.Float64())
	f.settle()
}

// work presses a button, chooses from a menu, fills in a field, or taps or drags a picture, within an element.
func (f fiddler) work(within *html.Node) {
	controls := slices.DeleteFunc(elements(within), func(n *html.Node) bool { return len(n.Handlers) == 0 })
	if len(controls) == 0 {
		return
	}
	n := controls[f.random.IntN(len(controls))]
	e := html.Event{Value: fieldTexts[f.random.IntN(len(fieldTexts))], Checked: f.random.IntN(2) == 0, Size: figureSize}
	if n.Tag == "select" {
		e.Value, _ = n.Children[f.random.IntN(len(n.Children))].Attr("value")
	}
	if n.Picture != nil {
		n.Picture.Draw(&render.Scene{Size: figureSize})
	}
	e.At = render.Pt(figureSize.X*f.random.Float64(), figureSize.Y*f.random.Float64())
	for _, eventType := range []string{"pointerdown", "pointermove", "pointerup", "click", "input", "change"} {
		for _, h := range n.Handlers {
			if event := e; h.Type == eventType {
				h.Handle(&event)
			}
		}
		e.At.X += 20 * float64(f.random.IntN(2))
	}
}

// settle gives a search a moment, and then cancels it as an impatient user would.
func (f fiddler) settle() {
	slices := 3
	f.App.Jobs.Finish(func(float64) bool {
		slices--
		return slices > 0
	})
}

// controls returns the page without its masthead and its dialogs, but with the Code menu.
func (f fiddler) controls() *html.Node {
	all := elements(f.Render())
	return html.El("div", all[slices.IndexFunc(all, func(n *html.Node) bool { return n.Tag == "main" })], f.find("code"))
}

// isIn reports whether a document is on show.
func (f fiddler) isIn(k document.AnyKind) bool { return slices.Contains(f.App.Workspace().OnShow(), k) }

// workIn acts in a view, and the shell round it, until it has a document of a size that is quick to draw.
func (f fiddler) workIn(view string) bool {
	k := f.App.Workspace().KindOf(view)
	for i := range 200 {
		if i >= 25 && f.isIn(k) && f.App.Workspace().IsMade(k) && f.App.Lead().N() <= 6 {
			return true
		}
		if f.App.Lead().Show(view); f.App.Lead().N() > 6 {
			f.App.Lead().Fit(4)
		}
		f.act()
		f.App.Lead().Show(view)
	}
	return false
}

// A likeness is all that a view shows of its document.
type likeness struct {
	Content, Picture string
}

// likenessOf leaves out the buttons and the choices of menus, which offer the work of other views.
func (u user) likenessOf(view string) (l likeness) {
	looks := open(u.t, "").App.Workspace().Looks // These belong to the whole page.
	u.App.Update(func(w *document.Workspace) {
		w.Show(view)
		w.Playback.Play, w.Looks = false, looks
	})
	u.wait()
	if file, err := u.call("export", "svg", view); err == nil {
		l.Picture = string(slices.Concat(file.(app.Save).Parts...))
	}
	var describe func(*html.Node)
	describe = func(n *html.Node) {
		if n == nil {
			return
		}
		value, _ := n.Attr("value")
		pressed, _ := n.Attr("aria-pressed")
		if l.Content += n.Text + value + pressed; n.Tag != "select" && n.Tag != "button" {
			for _, child := range n.Children {
				describe(child)
			}
		}
	}
	describe(u.must(view))
	return l
}

func TestNoViewChangesAnothersWork(t *testing.T) {
	for i, v := range views.All.Views() {
		k := open(t, "").App.Workspace().KindOf(v.Name)
		if k == nil || !k.HasSetting() {
			continue
		}
		t.Run(v.Name, func(t *testing.T) {
			for seed := range uint64(isolationSeeds) {
				f := fiddler{open(t, "play=0"), rand.New(rand.NewPCG(seed, uint64(i)))}
				require.True(t, f.workIn(v.Name), "seed %d", seed)
				f.App.Lead().Camera.Set(func(c *document.Camera) { c.Spin = false }) // Time alone would change the picture.
				// A reload drops what is no part of the work, such as a hint or an open toolbox.
				picture, saved := f.likenessOf(v.Name).Picture, f.reopen().likenessOf(v.Name)
				f.wander(k, 150)
				address := f.Link.Fragment()
				require.Equal(t, saved, f.reopen().likenessOf(v.Name), "seed %d, from the link %s", seed, address)
				require.Equal(t, picture, f.likenessOf(v.Name).Picture, "seed %d, after %s", seed, address)
			}
		})
	}
}

const isolationSeeds = 2

// wander acts in every view but that of one document. A button that moves work into the document leads to
// it, and Undo must then bring back what was there.
func (f fiddler) wander(k document.AnyKind, actions int) {
	all := f.Views.Views()
	for i := range actions {
		for moving := i%8 == 0; moving || f.isIn(k); moving = false {
			f.App.Lead().Show(all[f.random.IntN(len(all))].Opening()...)
			f.settle()
		}
		if f.App.Lead().N() > 6 {
			f.App.Lead().Fit(3)
		}
		before := f.App.Workspace()
		if f.act(); f.isIn(k) && !f.App.Workspace().SettingOf(k).Equal(before.SettingOf(k)) {
			f.App.Travel(k, document.Back)
			f.wait()
		}
	}
}
