package explore

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/rule"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var exampleRules = []string{"i ^ (i >> 1)", "flip: ctz(i)", "reverse(i ^ (i >> 1))", "flip: i % n", "i ^ (i >> 2)"}

// A ruleEditor keeps a text that is not yet a rule, while the pictures keep the last one that was.
type ruleEditor struct {
	typed string
	of    string // the rule that the state had after that was typed
	fault *rule.Error
}

func (e *ruleEditor) render(a *app.App, about *html.Node) *html.Node {
	s := a.State()
	text, fault := codes.Rule.Get(s), (*rule.Error)(nil)
	if e.of == text {
		text, fault = e.typed, e.fault
	}
	var examples []*html.Node
	for i, example := range exampleRules {
		examples = append(examples, ui.Button(fmt.Sprint("rule-", i), "", func() { e.take(a, example) }, el("code", example)))
	}
	const mostFaults = 3
	faults := a.Facts().Faults
	outcome := []*html.Node{
		el("h3#rule-verdict.ruling", html.If(len(faults) > 0, html.Class("ink-alarm")), verdict(a.Walk(), a.Facts())),
		faultList(a, faults[:min(len(faults), mostFaults)]),
	}
	if fault != nil {
		outcome = []*html.Node{el("p#rule-kept.hint", phrase.New("The pictures still show {rule}.", el("code", codes.Rule.Get(s))))}
	}
	return el("div.stack",
		ui.TextArea("rule", 1, text, func(text string) { e.take(a, text) },
			ui.Label(say("Your rule")), set("aria-describedby", "rule-fault"), set("aria-invalid", fault != nil)),
		el("p#rule-fault.fault", set("role", "status"), placeOf(fault, text)),
		outcome[0], about, ui.Group("chips", say("Examples"), ui.ScreenOnly, examples), outcome[1:])
}

func (e *ruleEditor) take(a *app.App, text string) {
	*e = ruleEditor{typed: text, of: codes.Rule.Get(a.State())}
	if _, err := rule.Parse(text); errors.As(err, &e.fault) {
		return
	}
	a.Set([]state.Pair{{Name: codes.Rule.Name(), Text: text}}, func(err error) {
		if e.typed == text { // The user may have typed on while a long list was made.
			e.of = codes.Rule.Get(a.State())
			if err != nil && !errors.Is(err, job.ErrCancelled) {
				_, err = codes.FollowRule(text, a.State().N, nil)
				errors.As(err, &e.fault)
			}
		}
	})
}

// placeOf quotes the text round a fault.
func placeOf(fault *rule.Error, text string) []any {
	if fault == nil {
		return nil
	}
	before := []rune(text[:fault.Start])
	marked := cmp.Or(state.Excerpt(text[fault.Start:fault.End]), "\u00a0")
	return []any{el("code", string(before[max(0, len(before)-20):]), el("mark", marked), state.Excerpt(text[fault.End:])), lang.Explain(fault)}
}

// ruleOffer is for a text that Check could not read, if that looks like a program. A formula that is a rule already goes along.
func ruleOffer(a *app.App, data []byte) *html.Node {
	isCode := func(sign string) bool { return bytes.Contains(data, []byte(sign)) }
	if !slices.ContainsFunc([]string{"^", ">>", "<<", "return", "def ", "flip:"}, isCode) {
		return nil
	}
	link, formula := "view=families,cube,properties&code="+codes.Ruled, string(data[max(0, len(data)-rule.MaxBytes-1):])
	if _, returned, found := strings.Cut(formula, "return"); found {
		formula = returned
	}
	formula = strings.Trim(formula, " \t\r\n;}")
	if _, err := rule.Parse(formula); err == nil {
		key, _ := a.Keys.Find(codes.Rule.Name())
		link += "&" + key.Pair(formula)
	}
	return el("p#check-rule", phrase.New("Check reads lists, and does not run programs. To try a formula, {link}.",
		ui.Link(say("write it as a rule"), link)))
}
