package views_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views"
)

func (u user) takesKey(e html.Event) bool {
	u.Key(&e)
	return e.Consumed
}

func TestEveryPictureCanBeEnlarged(t *testing.T) {
	describe := func(n *html.Node) string {
		description, _ := n.Attr("aria-label")
		return description
	}
	for _, name := range views.All.Names() {
		u := open(t, "n=3&play=0&view="+name)
		pictures := u.Render().Pictures()
		if len(pictures) == 0 {
			assert.Nil(t, u.find(name+"-enlarge"), name)
			continue
		}
		u.click(name + "-enlarge")
		for i, want := range pictures {
			got := u.Render().Pictures()
			require.Len(t, got, 1, name)
			assert.Equal(t, describe(want), describe(got[0]), name)
			assert.NotEmpty(t, u.drawPictures(render.Pt(900, 600))[0].Shapes, name)
			assert.Contains(t, u.Link.Fragment(), fmt.Sprint("enlarge=", i+1))
			if len(pictures) > 1 {
				u.click("enlarged-next")
			}
		}
		assert.True(t, u.takesKey(html.Event{Key: "Escape"}), name)
		assert.Len(t, u.Render().Pictures(), len(pictures), name)
	}
}

func TestEnlargeBelongsToTheViewsOnShow(t *testing.T) {
	u := open(t, "enlarge=9")
	assert.Contains(t, u.text("enlarged-title"), "disc", "past the end is the last")
	u.setState(map[string]any{"n": 5.0})
	assert.NotNil(t, u.reopen().find("enlarged"))
	u.setState(map[string]any{"view": "tracks"})
	assert.Nil(t, u.find("enlarged"))
	assert.NotNil(t, open(t, "view=table&enlarge=1").find("table"), "it has no picture")
}

func TestAClickerStepsUnlessTheUserIsTyping(t *testing.T) {
	u := open(t, "play=0")
	for i, target := range []string{"body", "button", "input", "select"} {
		assert.True(t, u.takesKey(html.Event{Key: "PageDown", Target: target}))
		assert.Equal(t, i+1, u.Link.State().Step, target)
	}
	for _, key := range []string{"PageUp", "f", "?"} {
		assert.False(t, u.takesKey(html.Event{Key: key, Target: "input", Typing: true}), key)
		assert.False(t, u.takesKey(html.Event{Key: key, Control: true}), key)
	}
	assert.False(t, open(t, "view=measure").takesKey(html.Event{Key: "PageDown"}), "it scrolls")
}

func TestTheHallDoesNotWaitForTheFullScreen(t *testing.T) {
	u := open(t, "")
	u.takesKey(html.Event{Key: "f"})
	assert.True(t, u.InHall())
	u.takesKey(html.Event{Key: "Escape"})
	assert.False(t, u.InHall())
	want := []app.Request{app.FullScreen{On: true}, app.FullScreen{On: false}}
	assert.Equal(t, want, u.App.Outbox.TakeRequests())
}

type blankPanel struct{}

func (blankPanel) Render(*app.Handle[int]) ui.Content { return ui.Content{Title: "Blank"} }

func TestAViewDeclaresItsPlacesAndShortcuts(t *testing.T) {
	const leaf link.Field[int] = "leaf"
	key := link.Whole(leaf, "0", plain.Range[int]{Max: 9})
	key.Place = true
	book := &ui.View{
		Name: "book", Label: "Book", Keys: link.Table{key},
		Panels: ui.Editing[blankPanel](&link.Document[int]{
			Kind: &document.Kind[int]{Name: "leaf"}, Options: []link.Binding[int]{link.Bind(leaf, func(n *int) *int { return n })},
		}),
		Shortcuts: []ui.Shortcut{{Keys: "B", Does: "Set a bookmark"}},
	}
	c := views.All
	c.Tabs = append([]ui.Tab{c.Tabs[0]}, ui.Tab{Name: "read", Title: "Read", Views: []*ui.View{book}})
	u := openWith(t, c, "play=0")

	u.click("forward", "show-cube", "more-bits")
	assert.Nil(t, u.TakeDeparture())
	u.click("tab-read")
	assert.Equal(t, []string{"disc"}, u.TakeDeparture().Views)
	u.setState(map[string]any{"leaf": 3})
	assert.Zero(t, leaf.Get(u.Link.StateOf(*u.TakeDeparture())))

	u.ReturnTo(link.Address{Fragment: "view=book&n=2"})
	assert.Subset(t, u.state(), map[string]any{"leaf": 0.0, "n": 5.0})
	u.Link.Open(link.Address{Fragment: "view=book&leaf=7"})
	assert.Nil(t, u.TakeDeparture(), "neither a return nor a link is one")

	u.takesKey(html.Event{Key: "?", Shift: true})
	assert.Contains(t, u.text("keys-dialog"), "Set a bookmark")
}

func TestAnEnlargedPictureKeepsWhatIsNeededToWorkIt(t *testing.T) {
	u := open(t, "view=tour&chapter=1&enlarge=1")
	u.click("tour-word-11")
	assert.Contains(t, u.text("tour-note"), "2 bits would flip")
	assert.Contains(t, u.text("tour-task"), "Pick the 2-bit words")

	u = open(t, "view=draw&n=2&enlarge=1")
	u.click("flip-0", "flip-1", "undo")
	assert.Contains(t, u.text("draw-status"), "2 of 4 words")
}
