package explore

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/rule"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/explore/check"
)

var exampleRules = []string{"i ^ (i >> 1)", "flip: ctz(i)", "reverse(i ^ (i >> 1))", "flip: i % n", "i ^ (i >> 2)"}

// A ruleEditor is the field of the user's rule. While a text is not yet a rule, the pictures keep the last one that was.
type ruleEditor struct {
	waiting *string      // the text whose list is still being made
	stalled codes.Recipe // the walk that the pictures kept, when the user chose a rule that fails at this size
}

func (e *ruleEditor) render(a *app.Handle[ownRule], about *html.Node) *html.Node {
	r := a.Get()
	text, fault := string(r.expression), (*rule.Error)(nil)
	if e.waiting != nil {
		text = *e.waiting
	} else if r.typed.Subject == text {
		text = r.typed.Text
		errors.As(r.typed.Fault, &fault)
	}
	shown := a.Code().Family == ruled
	if !shown && fault == nil {
		errors.As(r.expression.faultAt(a.N()), &fault)
	}
	var examples []*html.Node
	for i, example := range exampleRules {
		examples = append(examples, ui.Button(fmt.Sprint("rule-", i), "", func() { e.take(a, "", example) }, el("code", example)))
	}
	const mostFaults = 3
	faults := a.Facts().Faults
	outcome := []*html.Node{
		el("h3#rule-verdict.ruling", html.If(len(faults) > 0, html.Class("ink-alarm")), check.Verdict(a.Walk(), a.Facts())),
		check.OtherKind(a.Walk()), check.FaultList(a.Scope, faults[:min(len(faults), mostFaults)]),
	}
	var notes []any
	switch read, _ := rule.Parse(text); {
	case !shown:
		outcome = []*html.Node{el("p#rule-kept.hint", say("The pictures still show “{code}”.", a.Workspace().TitleOf(a.Code())))}
	case fault != nil:
		outcome = []*html.Node{el("p#rule-kept.hint", phrase.New("The pictures still show {rule}.", el("code", string(r.expression))))}
	case e.waiting != nil || !a.HasWalk():
		outcome = []*html.Node{nil}
	case read != nil:
		for _, note := range read.Notes() {
			notes = append(notes, note, " ")
		}
	}
	return el("div.stack",
		ui.TextArea("rule", 1, text, func(text string) { e.take(a, "typing", text) },
			html.Settled, ui.Label(say("Your rule")), set("aria-describedby", "rule-fault"), set("aria-invalid", fault != nil)),
		el("p#rule-fault.fault", set("role", "status"), placeOf(fault, text)),
		html.If(notes != nil, el("p#rule-read.hint", notes)), outcome[0], about, ui.Group("chips", say("Examples"), ui.ScreenOnly, examples), outcome[1:])
}

// open shows the editor, and the rule's walk too unless it has none at this size.
func (e *ruleEditor) open(a *app.Handle[ownRule], c ui.Code) {
	if a.Get().expression.faultAt(a.N()) == nil {
		ui.OpenCode(a.Scope, c)
	} else {
		e.stalled = a.Code().Recipe()
	}
	a.Outbox.Ask(app.Focus{ID: "rule"})
}

func (e *ruleEditor) isOpen(a *app.Scope) bool {
	return a.Code().Family == ruled || a.Code().Recipe() == e.stalled
}

// take keeps the text with the rule whether or not it can be followed, so that Undo brings it back.
func (e *ruleEditor) take(a *app.Handle[ownRule], gesture, text string) {
	keep := func(fault error) func(*ownRule) {
		return func(r *ownRule) {
			if fault == nil {
				r.expression = expression(strings.TrimSpace(text))
			}
			r.typed = document.Typed{Field: "rule", Text: text, Fault: fault, Subject: string(r.expression)}
		}
	}
	if _, err := rule.Parse(text); err != nil {
		e.waiting = nil
		a.EditInGesture(gesture, keep(err))
		return
	}
	if a.Code().Family != ruled { // The rule that there was has no walk at this size.
		fault := expression(text).faultAt(a.N())
		if a.EditInGesture(gesture, keep(fault)); fault != nil {
			return
		}
		e.stalled = codes.Recipe{}
	}
	if own := a.Get().expression; a.Workspace().Lead() != nil || a.Code().Work != own { // The pictures have only a copy.
		a.Choose(func(s *document.Setting) { s.Code.Choose(ruled, own) })
	}
	e.waiting = &text
	a.Try(gesture, keep(nil), func(err error) {
		if e.waiting != &text { // The user has typed on while a long list was made.
			return
		}
		if e.waiting = nil; err != nil && !errors.Is(err, job.ErrCancelled) {
			fault := expression(text).faultAt(a.N())
			a.EditInGesture(gesture, keep(cmp.Or(fault, err)))
		}
	})
}

// placeOf quotes the text round a fault.
func placeOf(fault *rule.Error, text string) []any {
	if fault == nil {
		return nil
	}
	before := []rune(text[:fault.Start])
	marked := cmp.Or(plain.Excerpt(text[fault.Start:fault.End]), "\u00a0")
	return []any{el("code", string(before[max(0, len(before)-20):]), el("mark", marked), plain.Excerpt(text[fault.End:])), lang.Explain(fault)}
}
