package views_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
)

// A making is how a user makes one of the documents, at a size of its own.
type making struct {
	view string
	keys map[string]any // that bring it on show, beside the view
	keep []string       // the keys that it must keep, beside n, code, positions and step
	make func(user)
	edit func(user) // changes it once more
}

var makings = []making{
	{"draw", nil, []string{"walk", "goal"},
		func(u user) { u.click("flip-0", "more-bits", "flip-4", "flip-2", "goal-path") },
		func(u user) { u.click("flip-1") }},
	{"kmap", map[string]any{"output": "own"}, []string{"ones", "any", "names", "form", "cover", "groups"},
		func(u user) { u.enterFunction("F(x,y,z) = Σm(1,3,6) + d(7)") },
		func(u user) { u.enterFunction("0110") }},
	{"hanoi", nil, []string{"moves"},
		func(u user) {
			u.choose("n", "4")
			u.move("ab ac bc ab ca cb ab ac bc ba ca")
		},
		func(u user) { u.move("bc") }},
	{"clocks", nil, []string{"delays", "trim", "phase"},
		func(u user) {
			u.choose("n", "4")
			u.choose("clocks-counts", "12")
			u.typeIn("delay-1", "0.8")
		},
		func(u user) { u.choose("clocks-counts", "10") }},
	{"make", nil, []string{"diameter", "hub", "invert"},
		func(u user) {
			u.choose("make-positions", "360")
			u.choose("make-hub", "45")
		},
		func(u user) { u.choose("make-positions", "100") }},
	{"cube", nil, []string{"marks"},
		func(u user) {
			u.click("cube-mark-up", "more-bits")
			u.choose("mark-ready", "parity")
		},
		func(u user) { u.setState(map[string]any{"marks": "odd:green"}) }},
}

func (m making) open(u user) {
	u.setState(map[string]any{"view": m.view})
	u.setState(m.keys)
}

// contents returns all that the document is, once it is on show.
func (m making) contents(u user) map[string]any {
	m.open(u)
	all, kept := u.state(), map[string]any{}
	for _, key := range append([]string{"n", "code", "positions", "step"}, m.keep...) {
		kept[key] = all[key]
	}
	return kept
}

// makeAll returns a page that has every document, and what each is.
func makeAll(t *testing.T) (user, []map[string]any) {
	u, made := open(t, "play=0"), []map[string]any{}
	for _, m := range makings {
		u.setState(map[string]any{"view": "cube", "code": "reflected", "n": 4, "step": 0})
		m.open(u)
		m.make(u)
		require.Empty(t, u.App.Outbox.Alerts(), m.view)
		made = append(made, m.contents(u))
	}
	return u, made
}

func TestEveryDocumentHasItsOwnUndoAndRedo(t *testing.T) {
	u, made := makeAll(t)
	var edited []map[string]any
	for i, m := range makings {
		m.open(u)
		m.edit(u)
		edited = append(edited, m.contents(u))
		require.NotEqual(t, made[i], edited[i], m.view)
	}
	for i, m := range makings {
		m.open(u)
		u.click("undo")
		assert.Equal(t, made[i], m.contents(u), m.view)
		u.Key(&html.Event{Key: "y", Control: true})
		assert.Equal(t, edited[i], m.contents(u), m.view)
		u.Key(&html.Event{Key: "z", Control: true, Typing: true})
		assert.Equal(t, edited[i], m.contents(u), "unfinished typing is the browser's to undo")
		u.Key(&html.Event{Key: "z", Control: true, Typing: true, Settled: true})
		assert.Equal(t, made[i], m.contents(u), m.view)
		u.click("redo")
		assert.Equal(t, edited[i], m.contents(u), m.view)
	}
}

func TestUndoingEverythingAndRedoingItChangesNothing(t *testing.T) {
	for i, m := range makings {
		u, _ := makeAll(t)
		m.open(u)
		u.setState(map[string]any{"embed": true})
		useAtRandom(u, uint64(i), 200, func() {})
		u.setState(map[string]any{"play": false})
		k, undone := u.App.Workspace().KindOf(m.view), 0
		want := m.contents(u)
		for ; u.App.CanTravel(k, document.Back); undone++ {
			require.Less(t, undone, 300, m.view)
			u.App.Travel(k, document.Back)
			u.wait()
			require.Empty(t, u.App.Outbox.Alerts(), m.view)
		}
		for range undone {
			u.App.Travel(k, document.Forward)
			u.wait()
		}
		assert.Equal(t, want, m.contents(u), m.view)
	}
}

func TestAViewFollowsThePageUntilItsDocumentIsMade(t *testing.T) {
	for _, m := range makings[:len(makings)-1] { // Until it is made, the figure is the page itself.
		u := open(t, "n=3&play=0")
		m.open(u)
		u.click("tab-walk", "more-bits")
		assert.Equal(t, 4.0, m.contents(u.reopen())["n"], m.view)

		m.open(u)
		u.click("more-bits", "tab-walk")
		assert.Equal(t, 4, u.Link.State().N, "%s leaves the page alone", m.view)
		u.click("fewer-bits")
		assert.Equal(t, 5.0, m.contents(u.reopen())["n"], m.view)
	}
}

func TestThePageComesBackAsItWasLeft(t *testing.T) {
	for _, m := range makings[1:] { // A walk that has been drawn stays on the page.
		u, _ := makeAll(t)
		u.setState(map[string]any{"view": "cube", "code": "random", "n": 6, "seed": 9, "step": 40})
		want := u.App.Lead().Walk()
		m.open(u)
		m.edit(u)
		for _, u := range []user{u.reopen(), u} {
			u.click("tab-walk")
			assert.Equal(t, want, u.App.Lead().Walk(), m.view)
			assert.Equal(t, 40, u.Link.State().Step, m.view)
		}
	}
}

func TestDocumentsOutlastTheControlsThatUsedToChangeThem(t *testing.T) {
	u, made := makeAll(t)
	u.setState(map[string]any{"view": "signal"})
	u.choose("scheme", "64-qam")
	u.click("tab-build", "build-next", "build-next")
	u.setState(map[string]any{"view": "table"})
	u.choose("n", "9")
	u.click("tab-uses", "fewer-bits")
	for i, m := range makings {
		assert.Equal(t, made[i], m.contents(u), m.view)
	}
}

func TestADocumentFromAReleasedLinkKeepsTheLinksSize(t *testing.T) {
	for link, view := range map[string]string{
		"view=make&positions=24": "make", "n=5&hub=40": "make", "view=hanoi&n=5&step=11": "hanoi", "n=5&moves=ac": "hanoi",
		"view=clocks&positions=24": "clocks", "n=5&output=own&ones=1": "kmap", "view=draw&n=5&walk=0,1": "draw",
	} {
		u := open(t, link+"&play=0")
		u.setState(map[string]any{"view": "cube"})
		assert.Equal(t, 5, u.Link.State().N, "the page has it too")
		u.setState(map[string]any{"code": "reflected", "n": 2})
		u.setState(map[string]any{"view": view})
		assert.Equal(t, 5, u.Link.State().N, link)
	}
}

func TestAKeyAppliesToTheViewThatComesOnShow(t *testing.T) {
	u, _ := makeAll(t)
	u.setState(map[string]any{"view": "cube", "n": 7})
	u.setState(map[string]any{"view": "kmap", "n": 5})
	u.setState(map[string]any{"view": "cube"})
	assert.Equal(t, 7, u.Link.State().N)
	assert.Equal(t, "n:5", u.state()["kept-function"])

	assert.Equal(t, 3, open(t, ownMap+"&ones=1&kept-function=n:3").Link.State().N)
	assert.Equal(t, 5, open(t, ownMap+"&ones=1&kept-function=n:3&n=5").Link.State().N)
}

func TestASettingThatNamesNoWalkLeavesItsViewWithinReach(t *testing.T) {
	for _, setting := range []string{"n:4,code:beckett", "n:9,code:snake,step:500", "n:4,code:played", "n:3,positions:361"} {
		u := open(t, "moves=ab,ab&code=reflected&kept-disc="+setting)
		u.click("tab-encoder", "mode-make")
		assert.Empty(t, u.App.Outbox.Alerts(), setting)
		assert.True(t, u.App.Lead().Facts().Complete(), setting)
	}
	for _, bad := range []string{"", "5", "code:binary", "n:99", "n:4,theme:dark", "n:4,walk:x", "n:4,code:<b>"} {
		alerts := open(t, "kept-disc="+bad).App.Outbox.Alerts()
		require.Len(t, alerts, 1, bad)
		assert.Contains(t, alerts[0], "“kept-disc” accepts")
	}
}

func TestADiscKeepsItsOwnSeed(t *testing.T) {
	u := open(t, "view=make&code=random&seed=7&hub=40")
	want := u.App.Lead().Walk()
	u.click("tab-uses", "mode-signal", "signal-again", "tab-encoder")
	assert.Equal(t, want, u.App.Lead().Walk())
	u.click("tab-uses")
	assert.Equal(t, 8.0, u.state()["seed"])
}

func TestAnEmptyDrawGivesTheEarlierCodeBackAfterAReload(t *testing.T) {
	u := open(t, "view=families&n=5&code=beckett&step=9&play=0")
	want := u.App.Lead().Walk()
	u.click("mode-draw")
	u = u.reopen()
	u.click("tab-walk")
	assert.Equal(t, want, u.App.Lead().Walk())
	assert.Equal(t, 9, u.Link.State().Step)
}

func TestYourOwnWalkIsChosenAtItsOwnSize(t *testing.T) {
	u := open(t, "view=draw&n=3&walk=0,1,3")
	u.click("mode-families", "family-balanced", "more-bits", "family-custom")
	assert.Equal(t, 3, u.Link.State().N)
}

func TestAnExportHasTheDocumentEvenFromAnotherView(t *testing.T) {
	u, _ := makeAll(t)
	for _, c := range [][2]string{{"disc-csv", "make"}, {"svg", "kmap"}, {"svg", "hanoi"}} {
		u.setState(map[string]any{"view": c[1]})
		want := u.export(c[0], c[1])
		u.setState(map[string]any{"view": "cube", "n": 12})
		assert.Equal(t, want, u.export(c[0], c[1]), c)
	}
}

func TestTwoDocumentsSideBySideKeepTheirSizes(t *testing.T) {
	u := open(t, "view=draw,kmap&output=own&n=4&walk=0,1,9&play=0")
	walk := u.App.Scope("draw").Walk()
	u.enterFunction("F(a,b,c,d) = Σm(1)")
	u.click("kmap-undo")
	u.enterFunction("0110")
	for _, u := range []user{u, u.reopen()} {
		assert.Contains(t, u.text("kmap"), "a′b + ab′")
		assert.Equal(t, walk, u.App.Scope("draw").Walk())
	}
}

func TestEachOfTwoDocumentsSideBySideCanBeWorkedOnAndLeavesTheOther(t *testing.T) {
	play := func(u user, pegs string) {
		for _, peg := range pegs {
			u.Key(&html.Event{Key: string(peg)})
		}
	}
	for _, views := range []string{"kmap,hanoi", "hanoi,kmap"} {
		u := open(t, "output=own&ones=1,2&play=0&view="+views)
		play(u, "abac")
		for _, work := range []func(){func() { u.enterFunction("F(a,b,c,d) = Σm(5)") }, func() { play(u, "bc") }} {
			work()
			u.Key(&html.Event{Key: "z", Control: true})
			assert.Equal(t, []any{1.0, 2.0}, u.state()["ones"], views)
			assert.Equal(t, 2, u.App.Scope("hanoi").Step(), views)
		}
	}
	for _, views := range []string{"clocks,hanoi", "hanoi,clocks"} {
		u := open(t, "play=0&view="+views)
		play(u, "abac")
		u.choose("clocks-counts", "12")
		for _, u := range []user{u, u.reopen()} {
			game, counter := u.App.Scope("hanoi"), u.App.Scope("clocks")
			assert.Equal(t, []int{2, 16, 12}, []int{game.Step(), game.Walk().Len(), counter.Walk().Len()}, views)
		}
	}
	u := open(t, "view=make,kmap&n=9&positions=360&diameter=120")
	u.click("kmap-fit")
	u.setState(map[string]any{"view": "make"})
	assert.Equal(t, 360, u.App.Lead().Walk().Len())
}

func TestADiscOutlastsTheClearingOfItsWalk(t *testing.T) {
	u := open(t, "view=draw&n=3&walk=0,1,3,7,5,4")
	u.setState(map[string]any{"view": "make"})
	u.setState(map[string]any{"diameter": 120})
	u.setState(map[string]any{"view": "draw"})
	u.click("clear", "tab-encoder")
	u.setState(map[string]any{"view": "make"})
	u.setState(map[string]any{"view": "draw"})
	u.click("undo")
	u.setState(map[string]any{"view": "make"})
	assert.Equal(t, []uint32{0, 1, 3, 7, 5, 4}, u.App.Lead().Walk().Words)
}

func TestTheMovesOfOneDragAreUndoneTogether(t *testing.T) {
	u := open(t, "view=clocks&n=2&delays=0.1,0.2")
	for _, move := range []string{"0 0.3", "0 0.4", "1 0.5", "1 0.6"} {
		bit, delay, _ := strings.Cut(move, " ")
		u.typeIn("delay-"+bit, delay)
	}
	for _, want := range []string{"[0.4 0.2]", "[0.1 0.2]"} {
		u.click("undo")
		assert.Equal(t, want, fmt.Sprint(u.state()["delays"]))
	}
}

func TestEditThisWalkLeavesUncheckedTextAlone(t *testing.T) {
	u := open(t, "view=check")
	disabled := func() bool {
		value, _ := u.must("check-load").Attr("aria-disabled")
		return value == "true"
	}
	u.click("check-load")
	assert.False(t, disabled())
	u.typeIn("list", "000 001 011 010")
	assert.True(t, disabled())
	u.click("check-list")
	assert.False(t, disabled())
}
