package page

import (
	"cmp"
	"fmt"
	"strconv"

	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// steps returns those of the leading view, if it has a stepper of its own.
func (p *Page) steps() (ui.Steps, bool) {
	lead, _ := p.Views.Lead(p.App.Workspace().Views)
	if panel := p.panels[lead]; panel.Steps != nil && standIn(panel.Scope, lead) == nil {
		return panel.Steps(), true
	}
	return ui.Steps{}, false
}

// bar returns the page's one stepper: the leading view's, or else the walk's.
func (p *Page) bar(shown []shownView) *html.Node {
	controls := p.App.Workspace().Looks.Controls
	steps, own := p.steps()
	switch {
	case !own:
		return html.If(controls && hasCursor(shown), p.transport())
	case steps.Titles != nil:
		return html.If(controls || steps.Needed, stepBar(steps, stepButtons(steps)))
	}
	return stepBar(steps, stepSlider(steps), html.If(controls, p.bitCount()))
}

func stepBar(s ui.Steps, parts ...any) *html.Node {
	by := func(steps int) func() { return func() { s.GoTo(s.At + steps) } }
	return ui.Group("transport.own-steps", s.Label.String(), html.Identity(s.ID),
		el("div.buttons",
			ui.Button(s.ID+"-back", say("Back"), by(-1), ui.DisabledIf(s.At == 0)),
			ui.Button(s.ID+"-next", say("Next"), by(1), ui.DisabledIf(s.At == s.Last), ui.Primary)),
		parts)
}

func stepSlider(s ui.Steps) *html.Node {
	scrub := func(e *html.Event) {
		if to, err := strconv.Atoi(e.Value); err == nil {
			s.GoTo(to)
		}
	}
	last := strconv.Itoa(s.Last)
	return el("div.scrubber",
		el("input#"+s.ID+"-slider", set("type", "range"), set("min", 0), set("max", last),
			set("value", s.At), ui.Label(s.Label.String()), html.On("input", scrub)),
		el("span.count", set("--characters", 2*len(last)+2), fmt.Sprint(s.At, " / ", last)))
}

// stepButtons has as many as fit a phone, round the current one.
func stepButtons(s ui.Steps) *html.Node {
	const most = 7
	first := max(0, min(s.At-most/2, len(s.Titles)-most))
	var buttons []*html.Node
	for i := first; i < min(first+most, len(s.Titles)); i++ {
		number, title := strconv.Itoa(i+1), s.Titles[i]
		var outcome html.Attr
		if s.Outcomes != nil && s.Outcomes[i] != "" {
			title, outcome = s.Outcomes[i].TitleOf(title), set("data-outcome", s.Outcomes[i])
		}
		buttons = append(buttons, ui.Button(s.ID+"-"+number, number, func() { s.GoTo(i) }, html.Identity(number),
			ui.Label(say("{number}. {title}", number, title)), set("title", title), outcome,
			html.If(i == s.At, set("aria-current", "step"))))
	}
	return el("div.step-buttons", buttons)
}

// announcement says each step to a screen reader, but keeps quiet during play.
func (p *Page) announcement(shown []shownView) *html.Node {
	a, text := p.App.Lead(), ""
	switch steps, own := p.steps(); {
	case a.Playback().Play:
	case own:
		text = steps.Says
	default:
		text = cmp.Or(p.leading(shown).Step, announcedStep(a))
	}
	return el("p#announcement.unseen", set("aria-live", "polite"), set("aria-atomic", true), text)
}
