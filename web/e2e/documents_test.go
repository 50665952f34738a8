package e2e

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

// typeKeys presses a key for each character.
func (p *page) typeKeys(text string) {
	p.t.Helper()
	p.Press(strings.Split(text, "")...)
}

func (p *page) reloadAt(condition string) {
	p.t.Helper()
	p.WaitFor(condition)
	p.Reload()
	p.waitReady()
}

func TestJourneyEditingAFunctionAndComingBack(t *testing.T) {
	t.Parallel()
	const field, first = "#own-function", "F(a,b,c,d) = Σm(1,3,7,11,15) + d(0,2,5)"
	p := open(t, "#view=kmap&output=own", reducedMotion())
	terms := func() []int { return eval[[]int](p, `graywalk.getState().then(s => s.ones)`) }
	p.Type(field, first)
	p.Press("Enter")

	p.subtest("a term is typed into the middle, a key at a time", func(t *testing.T) {
		p.Press(slices.Repeat([]string{"ArrowLeft"}, len("7,11,15) + d(0,2,5)"))...)
		p.Press("4")
		p.WaitText("#own-progress", "47 is past")
		p.Press(",")
		p.WaitText("#own-progress", "preview")
		assert.Equal(t, "F(a,b,c,d) = a'c' + cd", p.fieldText("#own-text"))
		assert.Equal(t, []int{1, 3, 7, 11, 15}, terms())
		p.Press("Enter")
		assert.Equal(t, []int{1, 3, 4, 7, 11, 15}, terms())
	})
	p.subtest("Ctrl+Z in the field takes the change back, with its text", func(t *testing.T) {
		p.Press("Control+z")
		assert.Equal(t, first, p.fieldText(field))
		assert.Equal(t, []int{1, 3, 7, 11, 15}, terms())
		p.Press("Control+Shift+z")
		assert.Equal(t, []int{1, 3, 4, 7, 11, 15}, terms())
	})
	p.subtest("a refused text leaves the function, and comes back after a cell is pressed", func(t *testing.T) {
		const refused = "F(a,b,c,d) = m(1,3,16)"
		p.Press("Control+a")
		p.typeKeys(refused)
		p.Press("Tab")
		p.WaitText("#own-fault", "16 is past")
		assert.Equal(t, "F(a,b,c,d) = a'c' + cd", p.fieldText("#own-text"))
		at := p.cell("kmap", 8)
		p.ClickAt(at.X, at.Y)
		assert.Equal(t, "F(a,b,c,d) = Σm(1,3,4,7,8,11,15) + d(0,2,5)", p.fieldText(field))
		p.Click("#undo")
		assert.Equal(t, refused, p.fieldText(field))
		assert.Equal(t, []int{1, 3, 4, 7, 11, 15}, terms())
	})
	p.subtest("another view's size and a reload leave it alone", func(t *testing.T) {
		p.Click("#tab-uses")
		p.Click("#mode-signal")
		p.choose("#scheme", "6")
		p.reloadAt(`location.hash.includes("view=signal&n=6")`)
		p.Click("#tab-convert")
		p.Click("#mode-kmap")
		assert.Equal(t, 4, p.state().N)
		assert.Equal(t, "F(a,b,c,d) = a'c' + cd", p.fieldText("#own-text"))
	})
}

func TestUndoAndTheUsersText(t *testing.T) {
	t.Parallel()
	p := open(t, "", reducedMotion())
	p.subtestAt("view=make", "Ctrl+Z undoes typing first, and then the disc", func(t *testing.T) {
		p.enterInField("#make-positions", "360")
		p.Press("7")
		assert.Equal(t, "3607", p.fieldText("#make-positions"))
		p.Press("Control+z")
		assert.Len(t, p.walk(), 360)
		p.Type("#make-positions", "360")
		p.Press("Control+z")
		assert.Equal(t, "16", p.fieldText("#make-positions"))
		p.Click("#redo")
		assert.Len(t, p.walk(), 360)
	})
	p.subtestAt("view=check", "a typo is marked, and Edit selects it", func(t *testing.T) {
		const text = "0000 0001 0011 1O10 0110"
		p.Type("#list", text)
		p.Click("#check-list")
		p.WaitText("#marked .faulty", "1O10")
		p.Click("#check-load")
		assert.Equal(t, text, p.fieldText("#list"))
		p.typeKeys("0010")
		p.Press("Control+Enter")
		p.WaitText("#verdict", "A Gray code")
	})
	p.subtestAt("view=convert&step=7", "a number that is no step leaves the cursor", func(t *testing.T) {
		p.Click("#convert-decimal")
		p.Press("Control+a", "2", "5")
		p.Click("#mode-circuit")
		assert.Equal(t, 7, p.state().Step)
	})
}

func TestTheAddressKeepsUpWithQuickMoves(t *testing.T) {
	t.Parallel()
	p := open(t, "#code=balanced", reducedMotion())
	// The wait that the page asks for is checked, so that the test's own speed does not matter.
	// Go's runtime sets timers of its own, but only the program's have a callback that raises an event.
	p.Run(`window.waits = []; const set = setTimeout;
		window.setTimeout = (f, ms, ...rest) => (String(f).includes("_pendingEvent") && waits.push(ms), set(f, ms, ...rest))`)
	p.Run(`for (let i = 0; i < 40; i++) document.querySelector(i % 2 ? "#tab-explore" : "#tab-uses").click()`)
	p.Click("#mode-draw")
	p.Press("0", "1", "0")
	assert.Less(t, eval[int](p, `Math.max(0, ...waits)`), 1000)
	p.reloadAt(`location.hash.includes("walk=0,1,3,2")`)
	assert.Equal(t, []int{0, 1, 3, 2}, p.walk())

	p.subtestAt("view=families&code=balanced&step=3", "an empty Draw remembers the code before it", func(t *testing.T) {
		p.Click("#mode-draw")
		p.reloadAt(`location.hash.includes("view=draw")`)
		p.Click("#tab-walk")
		assert.Equal(t, "balanced", p.state().Code)
	})
}
