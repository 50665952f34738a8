package check

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/gray/walk/wordlist"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// bytesPerPage keeps the marked text quick to lay out, however long the input.
const bytesPerPage = 1600

// markedText shows a page of what the user gave, with each number that was read marked.
func (c *panel) markedText(a *app.Handle[list]) *html.Node {
	if c.source == nil || c.err == nil && !c.resultOnShow(a.Get()) {
		return nil
	}
	text := c.source.Text
	from, end := pageStart(text, c.textPage), pageStart(text, c.textPage+1)
	var numbers []wordlist.Number
	for n := range c.source.Numbers(from) {
		if n.Start >= end {
			break
		}
		numbers = append(numbers, n)
	}
	var parts []any
	focused := max(0, slices.IndexFunc(numbers, func(n wordlist.Number) bool { return n.Start == c.focusedNumber }))
	for i, n := range numbers {
		start, stop := max(from, n.Start), min(end, n.End)
		parts = append(parts, text[from:start], c.number(a, n, text[start:stop], c.reach(a, numbers, i, i == focused)))
		from = stop
	}
	if parts == nil && len(text) <= bytesPerPage {
		return nil
	}
	advice := say("Click a number that is not shaded to read its series instead.")
	if c.err != nil {
		advice = say("Click a number to read the series that it is in.")
	}
	if start, end := c.refused(); start < end {
		advice = say("Correct the marked word and check again, or click a number to read its series instead.")
	}
	return el("div.stack.marking", ui.ScreenOnly,
		el("pre#marked", html.LeftToRight, html.If(numbers == nil, set("tabindex", 0)), set("role", "group"), ui.Label(say("Your text, marked")),
			html.Identity(fmt.Sprint(c.textPage)), parts, text[from:end]),
		el("p.hint", advice),
		ui.Pager("marked", say("Earlier text"), say("Later text"), &c.textPage, pageOf(text, len(text)-1)+1))
}

// pageStart is just after a line end or a space, where there is one near.
func pageStart(text string, page int) int {
	const near = 200
	at := page * bytesPerPage
	if page == 0 || at >= len(text) {
		return min(at, len(text))
	}
	for _, gap := range []byte("\n ") {
		if i := strings.LastIndexByte(text[at-near:at], gap); i >= 0 {
			return at - near + i + 1
		}
	}
	for !utf8.RuneStart(text[at]) {
		at--
	}
	return at
}

func pageOf(text string, offset int) int {
	page := offset / bytesPerPage
	if offset >= pageStart(text, page+1) {
		page++
	}
	return page
}

func numberID(place int) string { return fmt.Sprint("number-", place) }

// reach returns what makes a number a button. All of them are one stop for Tab, and the arrow
// keys move among them.
func (c *panel) reach(a *app.Handle[list], numbers []wordlist.Number, i int, focused bool) func(press func()) []any {
	return func(press func()) []any {
		pressHere := func() {
			c.focusedNumber = numbers[i].Start
			press()
		}
		key := func(e *html.Event) {
			last := len(numbers) - 1
			to, moves := map[string]int{
				"ArrowLeft": max(0, i-1), "ArrowUp": max(0, i-1), "ArrowRight": min(last, i+1), "ArrowDown": min(last, i+1),
				"Home": 0, "End": last,
			}[e.Key]
			if e.Consumed = !e.Control && !e.Alt && (moves || e.Key == "Enter" || e.Key == " "); !e.Consumed {
				return
			}
			if !moves {
				pressHere()
				return
			}
			c.focusedNumber = numbers[to].Start
			a.Outbox.Ask(app.Focus{ID: numberID(numbers[to].Start)})
		}
		stop := -1
		if focused {
			stop = 0
		}
		return []any{
			set("id", numberID(numbers[i].Start)), set("role", "button"), set("tabindex", stop),
			html.OnClick(pressHere), html.On("keydown", key),
		}
	}
}

func (c *panel) number(a *app.Handle[list], n wordlist.Number, text string, asButton func(press func()) []any) *html.Node {
	if start, end := c.refused(); start < end && n.Start == start {
		return el("mark.faulty", set("title", lang.Explain(c.err)), set("reveal", n.Start),
			asButton(func() { c.load(a, a.Walk()) }), text)
	}
	if n.Word < 0 {
		choose := func() { c.check(a, c.input, wordlist.ReadingAt(n.Start)) }
		return el("span.unread", set("title", say("Not read")), asButton(choose), text)
	}
	step := n.Word % a.Walk().Len() // A closing repeat is the first word again.
	tip := say("Step {step}", step)
	faults := a.Facts().Faults
	i, faulty := slices.BinarySearchFunc(faults, step, func(f walk.Fault, step int) int { return f.Index - step })
	if faulty {
		tip = say("Step {step}: {fault}", step, a.Walk().Describe(faults[i]))
	}
	current := n.Word == a.Step()
	return el("mark", set("title", tip), html.If(faulty, html.Class("faulty")),
		html.If(current, set("aria-current", "step")), html.If(current, set("reveal", n.Start)),
		asButton(func() { a.Cursor.GoTo(step) }), text)
}

// followCursor turns to the page that has the current word.
func (c *panel) followCursor(a *app.Handle[list]) {
	if c.source != nil && c.err == nil {
		c.textPage = pageOf(c.source.Text, c.source.Place(a.Step()))
	}
}
