package logic

import (
	"cmp"
	"errors"
	"strings"

	"github.com/graywalk/graywalk/gray/convert"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var convertView = &ui.View{
	Name: "convert", Label: "Converter", Panels: ui.Editing[convertPanel](numberKeys),
	Keys:  link.Table{valueKey()},
	Calls: []ui.Call{{Name: "convert", Do: convertCall}},
}

// A convertPanel shows the view's number. It keeps only how the user spelt that, or
// what they typed that is no number.
type convertPanel struct {
	typedIn convert.Notation // the field that holds typed, or none
	typed   string
	fault   error
	page    int        // of the working
	start   *beginning // of the typing, until the field is left

	parsed convert.Number // the last one shown, since a long one is slow to convert
}

// A beginning is what the converter held, and where the cursor was, before the user began to type.
type beginning struct {
	value number
	step  int
}

func (c *convertPanel) Watch(a *app.Handle[number], change ui.Change) {
	if change.Link || held(a) != a.In(change.Before).shown(change.Was) {
		*c = convertPanel{}
	}
}

func (c *convertPanel) Render(a *app.Handle[number]) ui.Content {
	return c.content(a, func(n convert.Number) *html.Node { return pagedWorking(n, &c.page) })
}

func (c *convertPanel) Print(a *app.Handle[number], mostRows int) ui.Content {
	return c.content(a, func(n convert.Number) *html.Node { return printedWorking(n, mostRows) })
}

func (c *convertPanel) content(a *app.Handle[number], working func(convert.Number) *html.Node) ui.Content {
	s := a.Setting()
	if digits := held(a); digits != c.parsed.Binary {
		c.parsed, _ = convert.Parse(digits, convert.Binary) // The key takes nothing else.
	}
	follow := func() {
		a.Edit(func(n *number) { *n = number{} })
		*c = convertPanel{}
	}
	own := a.Get().own(s)
	apart := c.fault != nil || own != "" && !onCursor(s, own)
	return ui.Content{
		Title: say("Binary, Gray and decimal"),
		About: say("The sign ⊕ is XOR, which gives 1 where two bits differ. " +
			"So a Gray bit says whether the binary digits change at that place."),
		Usage:    say("Type a number of up to 4,096 bits in any field. It may have 0b or 0x in front, and spaces or underscores within."),
		Tools:    []*html.Node{html.If(apart, ui.Button("convert-follow", say("Follow the walk"), follow))},
		Headline: html.If(own != "" || !s.Code.IsReflected(), headline(c.parsed)),
		Body: el("div.stack.converter",
			ui.ReflectedOnly(a.Scope, "convert"),
			el("div.columns.fields",
				c.field(a, convert.Binary), c.field(a, convert.Gray), c.field(a, convert.Decimal)),
			c.faultMessage(),
			html.If(c.fault == nil, working(c.parsed)),
		),
	}
}

// headline is for a number whose Gray word is not simply the cursor's.
func headline(n convert.Number) *html.Node {
	const longestQuoted = 16
	if width := len(n.Binary); width > longestQuoted {
		return ui.Headline(n.Gray, 0, say("This is the Gray word for a number of {bits}.", lang.Bits(width)))
	}
	return ui.Headline(n.Gray, 0,
		phrase.New("This is the Gray word for {decimal}, which is {binary} in binary.", n.Decimal, el("code", n.Binary)))
}

var notationNames = map[convert.Notation]lang.Message{convert.Binary: "Binary", convert.Gray: "Gray", convert.Decimal: "Decimal"}

func (c *convertPanel) field(a *app.Handle[number], notation convert.Notation) *html.Node {
	text, faulty := c.parsed.In(notation), c.fault != nil && c.typedIn == notation
	if c.typedIn == notation {
		text = c.typed
	} else if c.fault != nil {
		text = ""
	}
	typed := func(text string) { c.enter(a, notation, text) }
	return el("label", el("span", notationNames[notation]),
		ui.TextArea("convert-"+string(notation), 1, text, typed,
			html.If(faulty, set("aria-invalid", true)),
			html.If(faulty, set("aria-describedby", "convert-fault")),
			html.On("focus", func(*html.Event) { a.Cursor.Pause() }),
			html.On("blur", func(*html.Event) { c.start = nil })))
}

// enter goes from the number with which the typing began, so that a number which was only
// passed on the way to another leaves no trace.
func (c *convertPanel) enter(a *app.Handle[number], notation convert.Notation, text string) {
	start := cmp.Or(c.start, &beginning{a.Get(), a.Step()})
	n, err := convert.Parse(text, notation)
	step, isStep := stepOf(a.Code(), n.Binary)
	if err != nil || !isStep {
		step = start.step
	}
	a.Cursor.GoTo(step)
	a.Edit(func(held *number) {
		if *held = start.value; err == nil {
			*held = numberAt(a.Setting(), n.Binary)
		}
	})
	*c = convertPanel{typedIn: notation, typed: text, fault: err, parsed: n, start: start}
}

// faultMessage quotes the text around a wrong character, with that one marked.
func (c *convertPanel) faultMessage() *html.Node {
	const context = 12 // characters on each side
	fault, ok := errors.AsType[*convert.Error](c.fault)
	if !ok || strings.TrimSpace(c.typed) == "" {
		return nil
	}
	var quote *html.Node
	if text, i := []rune(c.typed), fault.Index; i >= 0 {
		before, after := text[max(0, i-context):i], text[i+1:min(len(text), i+context)]
		quote = el("code", string(before), el("mark", string(text[i])), string(after))
	}
	message := lang.Explain(ui.NumberFault(fault))
	return el("p#convert-fault.fault", set("role", "alert"), quote, " ", message)
}
