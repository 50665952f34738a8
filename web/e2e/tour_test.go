package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/browser"
)

// A tourist takes the tour with a mouse or a finger, and never scrolls.
type tourist struct {
	*page
	touch bool
}

// reads waits for an element to have the English text, or on an Arabic page for it to be all in Arabic.
func (u tourist) reads(selector, english string) {
	u.t.Helper()
	const paperTitle = "A Less Complex Algorithmic Procedure for Computing Gray Codes"
	if !u.inArabic() {
		u.WaitText(selector, english)
		return
	}
	u.WaitFor(fmt.Sprintf(`/\p{Script=Arabic}/u.test(document.querySelector(%q)?.textContent)`, selector))
	assert.NotRegexp(u.t, `[a-z]{4,}`, strings.ReplaceAll(u.Text(selector), paperTitle, ""))
}

func (u tourist) inArabic() bool {
	return eval[string](u.page, `document.documentElement.lang`) == "ar"
}

func (u tourist) pressAt(at point) {
	if u.touch {
		u.Tap(at.X, at.Y)
	} else {
		u.ClickAt(at.X, at.Y)
	}
	u.settle()
}

func (u tourist) press(ids ...string) {
	u.t.Helper()
	for _, id := range ids {
		u.pressAt(eval[point](u.page, `(r => ({X: r.x + r.width / 2, Y: r.y + r.height / 2}))(document.getElementById(%q).getBoundingClientRect())`, id))
	}
}

func (u tourist) drag(from, to point) {
	if u.touch {
		u.Swipe(from.X, from.Y, to.X, to.Y)
	} else {
		u.Drag(from.X, from.Y, to.X, to.Y)
	}
	u.settle()
}

func (u tourist) centreOf(selector string) point {
	x, y := u.Box(selector).Centre()
	return point{x, y}
}

// told checks what the page says, and that it is in sight with all else.
func (u tourist) told(id, text string) {
	u.t.Helper()
	u.reads("#tour-"+id, text)
	assert.Equal(u.t, point{}, u.overflow())
	assert.Greater(u.t, u.Box(pictureOf("tour")).H, 220.0)
	assert.Empty(u.t, u.violations())
}

func (u tourist) next(title string) {
	u.t.Helper()
	u.press("tour-next")
	u.WaitText("#tour-title", title[:1])
	u.reads("#tour-title", title)
	assert.Zero(u.t, u.Count("#tour-answer"), "the reader tries first")
}

// turn drags the disc against the clock, from just right of its sensors.
func (u tourist) turn(sectors float64) {
	shaft := u.centreOf("#tour .shaft circle")
	u.drag(shaft.around(70, 0.5/16), shaft.around(70, (0.5-sectors)/16))
}

func TestTheWholeTour(t *testing.T) {
	t.Parallel()
	axe := string(browser.NodeFile(t, "axe-core/axe.min.js"))
	for name, options := range map[string][]browser.Option{
		"desktop":          {browser.Size(1280, 720)},
		"phone":            {browser.Size(390, 740), browser.Touch(), reducedMotion()},
		"phone, in Arabic": {browser.Size(390, 740), browser.Touch(), reducedMotion(), preferring("ar-OM")},
	} {
		t.Run(name, func(t *testing.T) {
			u := tourist{open(t, "#play=0", options...), name != "desktop"}
			if strings.HasSuffix(name, "Arabic") {
				u.press("offer-language")
				u.WaitFor(`document.dir === "rtl"`)
			}
			u.Run(axe)
			u.reads(".welcome", "robot")
			u.press("welcome")
			u.told("task", "from 7 until it reads 8")
			u.turn(1)
			u.told("answer", "It read 15")
			assert.Equal(t, []string{"7", "15", "14", "10", "8"}, u.texts("#tour-trail li"))
			u.label("tour", "1000")

			u.next("2. One flip")
			u.press("tour-word-11")
			u.told("note", "2 bits would flip")
			u.press("tour-word-10", "tour-word-11", "tour-word-01")
			u.told("answer", "That is a Gray code")
			pick := func(words string) {
				for word := range strings.FieldsSeq(words) {
					u.press("tour-word-" + word)
				}
			}
			pick("001 011 111 101 100 110 010")
			u.told("answer", "You have made")
			u.press("tour-undo", "tour-undo", "tour-undo", "tour-undo")
			pick("110 100 101")
			u.told("note", "dead end")

			u.next("3. You took a walk")
			assert.Equal(t, []string{"00", "10", "11", "01"}, u.texts("#tour-order li"))
			for range 3 {
				u.pressAt(u.centreOf("#tour .marks circle"))
			}
			u.told("answer", "one edge")
			u.press("tour-step")
			for range 7 {
				u.pressAt(u.centreOf("#tour .marks circle"))
			}
			u.told("answer", "edges of a cube")
			assert.True(t, u.label("tour", "010").Bold, "it ends where the reader's order did")

			u.next("4. The fourth dimension")
			middle := u.centreOf(pictureOf("tour"))
			u.drag(middle, point{middle.X + 150, middle.Y})
			u.told("answer", "twin")
			assert.Greater(t, u.label("tour", "1000").centre().X, u.label("tour", "0000").centre().X+100)
			u.press("tour-pull")
			u.told("answer", "only one more bit")

			u.next("5. Mirror and add")
			u.press("tour-forwards")
			u.told("note", "010 and 100")
			u.press("tour-backwards", "tour-backwards")
			u.told("answer", "Ahmad and Bait Suwailam")
			assert.Equal(t, paperWords(4), u.texts("#tour-order li"))

			u.next("6. A wheel you can trust")
			u.turn(1)
			u.told("answer", "nothing in between")
			u.turn(2)
			u.press("tour-turn", "tour-turn")
			u.told("answer", "why Gray codes exist")
			assert.Equal(t, []string{"7", "8", "9", "10", "11", "12"}, u.texts("#tour-trail li"))

			u.next("7. Where to go next")
			u.press("tour-more", "tour-more")
			u.told("answer", "64 vertices")
			assert.Len(t, eval[[]any](u.page, `graywalk.getState().then(s => s.finished)`), 7)
			u.pressAt(u.centreOf("#tour-links a"))
			u.waitState(`s.view[0] === "draw"`)
			u.Run(`history.back()`)
			u.told("answer", "64 vertices")
		})
	}
}

func TestTheTourByKeyboardWithThePainter(t *testing.T) {
	t.Parallel()
	p := openPainted(t, "#view=tour", reducedMotion())
	tabTo := func(selector string) {
		for tabs := 0; !eval[bool](p, `document.activeElement.matches(%q)`, selector); tabs++ {
			if tabs == 40 {
				t.Fatalf("Tab does not reach %s", selector)
			}
			p.Press("Tab")
		}
	}
	tabTo(pictureOf("tour"))
	p.Press("ArrowRight")
	p.WaitText("#tour-reading", "Reads 15, but it is at 7")
	p.settle()
	assert.NotEmpty(t, p.shoot().inked(p.Box(pictureOf("tour")), p.ink(bitInk(3))))

	p.Press("PageDown")
	p.WaitText("#announcement", "Chapter 2 of 7")
	tabTo("#tour-word-01")
	p.Press("Enter", "Tab", "Tab", "Enter", "Shift+Tab", "Enter")
	p.WaitText("#tour-answer", "Gray code")
	assert.True(t, eval[bool](p, `document.activeElement.matches(".tiles button")`), "the focus stays")

	p.Press("PageDown")
	p.WaitText("#announcement", "Chapter 3 of 7")
	p.settle()
	assert.NotEmpty(t, p.shoot().inked(p.Box(pictureOf("tour")), p.ink("text")))
	p.Press("PageUp", "PageUp")
	p.WaitText("#tour-trail", "15")
}

func TestEachChapterEmbedsAlone(t *testing.T) {
	t.Parallel()
	p := open(t, "#embed=1", reducedMotion(), browser.Size(640, 400))
	for chapter := range 7 {
		p.subtestAt(fmt.Sprint("embed=1&controls=0&view=tour&chapter=", chapter), fmt.Sprint(chapter), func(t *testing.T) {
			assert.Zero(t, eval[int](p, `(e => e.scrollHeight - e.clientHeight)(document.querySelector(".stage"))`))
			assert.Greater(t, p.Box(pictureOf("tour")).H, 250.0)
			assert.NotEmpty(t, p.labels("tour"))
			assert.Zero(t, p.Count(".transport"))
		})
	}
}
