package views_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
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

// These declarations are the whole of a view with its own document, as in docs/architecture.md.
type diary struct {
	document.Setting
	mood string
}

const mood link.Field[string] = "mood"

var moodView = &ui.View{
	Name: "moods", Label: "Moods", Keys: link.Table{link.Choice(mood, []string{"calm", "glad"})},
	Panels: ui.Editing[moodPanel](&link.Document[diary]{
		Kind:    &document.Kind[diary]{Name: "diary", Title: "your diary", Initial: diary{mood: "calm"}},
		Content: []link.Binding[diary]{link.Bind(mood, func(d *diary) *string { return &d.mood })},
	}),
}

type moodPanel struct{}

func (moodPanel) Render(a *app.Handle[diary]) ui.Content {
	cheer := func() { a.Edit(func(d *diary) { d.mood = "glad" }) }
	return ui.Content{Title: "Mood", Body: ui.Button("cheer", a.Get().mood, cheer)}
}

func TestAViewWithItsOwnDocumentNeedsOnlyALineInItsTab(t *testing.T) {
	c := views.All
	c.Tabs = slices.Clone(c.Tabs)
	c.Tabs[3].Views = append(slices.Clip(c.Tabs[3].Views), moodView)

	u := openWith(t, c, "play=0")
	u.click("tab-build", "mode-moods", "cheer")
	assert.Equal(t, "view=moods&play=0&mood=glad", u.Link.Fragment())
	assert.Equal(t, "glad", u.reopen().text("cheer"))
	u.click("tab-walk", "more-bits")
	assert.Equal(t, "n=5&play=0&mood=glad&kept-diary=n:4", u.Link.Fragment())
	u.click("tab-build", "undo")
	assert.Equal(t, []any{4, "calm"}, []any{u.App.Lead().N(), u.text("cheer")})
	u.setState(map[string]any{"mood": "glad"})
	assert.Equal(t, "glad", u.text("cheer"))
	u.click("share")
	assert.NotNil(t, u.find("share-view-moods"))
}

func TestEachViewsDeclarationHolds(t *testing.T) {
	names := views.All.Names()
	assert.Len(t, slices.Compact(slices.Sorted(slices.Values(names))), len(names))
	for _, v := range views.All.Views() {
		assert.Subset(t, names, v.With)
		pictures := open(t, "view="+v.Name).Render().Pictures()
		assert.Equal(t, v.Moves, slices.ContainsFunc(pictures, func(n *html.Node) bool { return n.Picture.Live }), v.Name)
	}
}

// A method that took another argument than Render does would never be called.
func TestEachRenderersMethodsTakeWhatRenderTakes(t *testing.T) {
	for _, v := range views.All.Views() {
		renderer := reflect.TypeOf(v.Renderer())
		render, _ := renderer.MethodByName("Render")
		for method := range renderer.Methods() {
			if _, isHook := reflect.TypeFor[ui.Panel]().FieldByName(method.Name); isHook {
				assert.Equal(t, render.Type.In(1), method.Type.In(1), "%s of %s", method.Name, v.Name)
			}
		}
	}
}

func TestAllViewsTogetherHaveDistinctIDs(t *testing.T) {
	u := open(t, "view="+plain.Text(views.All.Names()))
	u.click("share")
	seen := map[string]bool{}
	for _, n := range elements(u.Render()) {
		if id, has := n.Attr("id"); has {
			assert.False(t, seen[id], id)
			seen[id] = true
		}
	}
}

// outline returns all that a tree shows.
func outline(root *html.Node) string {
	var text strings.Builder
	for _, n := range elements(root) {
		fmt.Fprintln(&text, n.Tag, n.Text, n.Attrs)
	}
	return text.String()
}

func randomEvent(random *rand.Rand) *html.Event {
	texts := []string{
		"", "0", "1", "2", "3", "5", "6", "10", "101101", "-1", "0,5", "x", "0 1 3 7 6 5", "0 1 0 1 0 1",
		"binary", "custom", "random", "single-track", "snake", "layers", "g1", "b0",
	}
	keys := []string{"ArrowRight", "ArrowLeft", "End", "Home", " ", "0", "1", "2", "Backspace", "+"}
	return &html.Event{
		Value: texts[random.IntN(len(texts))], Key: keys[random.IntN(len(keys))], Data: []byte(texts[random.IntN(len(texts))]),
		At: render.Pt(400*random.Float64(), 400*random.Float64()), Size: render.Pt(400, 400),
	}
}

func TestRandomUse(t *testing.T) {
	for seed, link := range []string{"", "", "", "", "", "view=quiz&prompt=Go&embed=1"} {
		u := open(t, link)
		useAtRandom(u, uint64(seed), 1500, func() {
			requireRenderingChangesNothing(u)
			requireStateComesBack(u)
		})
	}
}

// Each event goes to a random handler, often before the page has caught up with the last.
func useAtRandom(u user, seed uint64, events int, check func()) {
	random := rand.New(rand.NewPCG(seed, 7))
	var handlers []html.Handler
	for i := range events {
		if i%3 == 0 {
			// These three keep the test quick.
			u.App.Jobs.Cancel("measuring")
			if slow := u.App.Jobs.Current(); slow != nil && slow.Title == "Writing the file…" {
				u.App.Jobs.Stop(slow)
			}
			if u.App.Lead().Walk().Bits > 5 {
				u.setState(map[string]any{"n": 4, "code": "reflected"})
			}
			u.wait()
			handlers = []html.Handler{html.On("keydown", u.Key)}
			for _, n := range elements(u.Render()) {
				handlers = append(handlers, n.Handlers...)
			}
			u.drawPictures(render.Pt(32+400*random.Float64(), 32+400*random.Float64()))
		}
		if i%30 == 0 {
			check()
		}
		handlers[random.IntN(len(handlers))].Handle(randomEvent(random))
		u.App.Advance(random.Float64())
	}
}

func requireRenderingChangesNothing(u user) {
	before, revision, first := u.App.Workspace(), u.App.Revision(), outline(u.Render())
	u.drawPictures(render.Pt(300, 300))
	require.Equal(u.t, first, outline(u.Render()))
	require.Equal(u.t, before, u.App.Workspace())
	require.Equal(u.t, revision, u.App.Revision())
	require.Nil(u.t, u.App.Jobs.Current())
}

// requireStateComesBack tries a link, and setState on another page.
func requireStateComesBack(u user) {
	link, want := u.Link.Fragment(), u.state()
	again := u.reopen()
	require.Empty(u.t, again.App.Outbox.Alerts(), link)
	require.Equal(u.t, want, again.state(), link)

	other := open(u.t, "positions=12&step=5")
	other.setState(want)
	require.Equal(u.t, want, other.state(), link)
}

func TestASavedFilesOwnEmbedWinsOverTheQueryAlone(t *testing.T) {
	keys := views.All.Border()
	usual, _ := keys.Read(link.Address{})
	for from, embed := range map[link.Address]bool{
		{Query: "embed=1"}: true,
		{BuiltIn: keys.BuiltIn(usual), Query: "embed=1"}:   false,
		{BuiltIn: "n=3", Query: "forcedownload=0&EMBED=1"}: false,
		{BuiltIn: "embed=1", Query: "embed=0"}:             true,
		{BuiltIn: "n=3", Fragment: "embed=1"}:              true,
	} {
		s, _ := keys.Read(from)
		assert.Equal(t, embed, s.Embed, from)
	}
}

func TestADragEndsAtTheSameStepHoweverSeldomItIsDrawn(t *testing.T) {
	for _, name := range []string{"tracks", "disc"} {
		drag := func(drawn bool) int {
			u, size := open(t, "play=0&view="+name), render.Pt(600, 500)
			u.drawPictures(size)
			for i, kind := range []string{"pointerdown", "pointermove", "pointermove", "pointermove", "pointerup"} {
				handlers := u.Render().Pictures()[0].Handlers
				h := handlers[slices.IndexFunc(handlers, func(h html.Handler) bool { return h.Type == kind })]
				h.Handle(&html.Event{At: render.Pt(200+50*float64(min(i, 3)), 130)})
				if drawn {
					u.drawPictures(size)
				}
			}
			return u.Link.State().Step
		}
		assert.NotZero(t, drag(true), name)
		assert.Equal(t, drag(true), drag(false), name)
	}
}

func TestAViewThatWasOnlyLookedAtStaysSoInAnotherPage(t *testing.T) {
	requireStateComesBack(open(t, "view=signal&n=3"))
}

func TestAFigureOutlastsAReloadBesideALockedTask(t *testing.T) {
	u := open(t, lockedStart)
	u.click("tab-walk")
	u.App.Scope("cube").Claim()
	u.click("forward")
	assert.Equal(t, u.state(), u.reopen().state())
}
