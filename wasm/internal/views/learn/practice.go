package learn

import (
	"fmt"
	"math"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/karnaugh"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/learn/quiz"
)

const quizName = "quiz"

var quizView = &ui.View{
	Name: quizName, Label: "Practice", Panels: ui.Editing[quizPanel](practiceKeys), Cursorless: true,
	Bits:  plain.Range[int]{Min: quiz.LeastBits, Max: codes.Bits.Max},
	Keys:  link.Table{tasksKey(), questionKey(), answersKey()},
	Calls: quizCalls,
	Still: true,
	Shortcuts: append([]ui.Shortcut{
		{Keys: "Enter", Does: "Check the answer in the field, and then go to the next question"},
	}, ui.CameraShortcuts...),
}

type quizPanel struct {
	cube ui.Cube
	kmap karnaugh.Board

	change *change // to the questions, which waits for a yes because it would drop answers

	// These are of the question on show.
	typed  *string // nil until the field has been changed
	remark string  // on what could not be taken
}

func (p *quizPanel) Watch(a *app.Handle[practice], c ui.Change) {
	d, before := current(a), a.In(c.Before).within(c.Before.Task)
	moved := paperOf(d) != paperOf(before) || d.question != before.question
	if c.Link || moved || d.latest.serial != before.latest.serial {
		p.typed, p.remark, p.kmap, p.change = nil, "", karnaugh.Board{}, nil
	}
}

func (p *quizPanel) Retranslate(*app.Handle[practice]) { p.remark = "" }

func (p *quizPanel) Render(a *app.Handle[practice]) ui.Content {
	d := current(a)
	index := d.question
	q := questionsOf(d)[index]
	var v verdict
	if answer := shownAnswer(d); answer != nil {
		v = judge(d, answer, a.Task().Hints)
	}
	board := quiz.Board{
		App: a.Scope, Cube: &p.cube, Map: &p.kmap, Text: p.text(d), Revealed: v.working != nil,
		Type: func(text string) { p.setText(a, text) },
		Remark: func(sentence string) {
			p.remark = sentence
			a.Outbox.Ask(app.Reveal{ID: "quiz-says"})
		},
	}
	shown := q.Show(board)
	asking := el("p#quiz-prompt", q.Prompt())
	answering := el("div.answering", shown.Controls, p.field(a, q, board, shown))
	feedback := p.feedback(d, v)
	var reset *html.Node
	if len(shown.Figure.Pictures()) > 0 {
		reset = ui.ResetButton(a.Scope, quizName)
	}
	return ui.Content{
		Title:  titleOf(d, index),
		Tools:  []*html.Node{reset, html.If(!a.Looks().Embed, printButton(a)), html.If(a.Task().Lock == 0, p.settings(a))},
		Beside: []*html.Node{asking, answering, feedback},
		Body: el("div.question", html.Identity(fmt.Sprint(index)),
			asking, el("div.figure", shown.Figure), answering, feedback),
	}
}

func titleOf(d practice, index int) string {
	kind, _ := quiz.Find(d.tasks[index])
	if len(d.tasks) == 1 {
		return kind.Title.String()
	}
	return say("{number}. {title}", index+1, kind.Title)
}

// text returns what the field holds.
func (p *quizPanel) text(d practice) string {
	if p.typed != nil {
		return *p.typed
	}
	index := d.question
	words := shownAnswer(d)
	if words == nil {
		words = d.answers.at(index).words
	}
	return questionsOf(d)[index].Write(words)
}

// setText also keeps the answer as a draft, so that it outlasts a move or a reload.
func (p *quizPanel) setText(a *app.Handle[practice], text string) {
	p.typed, p.remark = &text, ""
	index := current(a).question
	if firstAnswer(current(a), index) != nil {
		return
	}
	q := questionsOf(current(a))[index]
	words, err := q.Read(text)
	if drafter, long := q.(quiz.Drafter); long {
		if words, err = drafter.Draft(text); err != nil {
			return // The last good draft is worth more than none.
		}
	} else if err != nil || q.Write(words) != text { // It would not come back as it was typed.
		words = nil
	}
	a.Edit(func(d *practice) { d.answers = d.answers.with(index, entry{words, true}) })
}

func (p *quizPanel) field(a *app.Handle[practice], q quiz.Question, b quiz.Board, shown quiz.Display) *html.Node {
	check := func() {
		if shown.Finish != nil {
			shown.Finish()
		}
		if _, err := submit(a, p.text(current(a))); err != nil {
			p.remark = lang.Explain(err)
		}
		a.Outbox.Ask(app.Reveal{ID: "quiz-says"})
	}
	enter := func(e *html.Event) {
		e.Consumed = e.Key == "Enter"
		switch steps := p.Steps(a); {
		case !e.Consumed:
		case p.typed == nil && shownAnswer(current(a)) != nil: // It has been checked.
			steps.GoTo(steps.At + 1)
			a.Outbox.Ask(app.Focus{ID: "quiz-answer"})
		default:
			check()
		}
	}
	// A form would do this with no script, but not in a sandbox.
	field := []any{
		set("autocomplete", "off"), set("enterkeyhint", "done"), set("aria-describedby", "quiz-prompt"),
		html.On("keydown", enter),
	}
	input := el("input#quiz-answer", set("type", "text"), set("inputmode", "numeric"), set("value", b.Text),
		html.On("input", func(e *html.Event) { b.Type(e.Value) }), field)
	if _, long := q.(quiz.Drafter); long {
		input = ui.TextArea("quiz-answer", 2, b.Text, b.Type, field, ui.OnlyNumbers)
	}
	return el("div.reply",
		el("label.hint", set("for", "quiz-answer"), shown.Label), input,
		ui.Button("quiz-check", say("Check"), check, ui.Primary))
}

// feedback keeps the working out of what a screen reader is told at once.
func (p *quizPanel) feedback(d practice, v verdict) *html.Node {
	return el("div#quiz-feedback",
		el("div#quiz-says", set("role", "status"), set("aria-atomic", false),
			html.If(p.remark != "", el("p#quiz-remark", p.remark)),
			html.If(p.remark == "" && v.text != "",
				el("p#quiz-verdict", html.Class(string(outcomeOf(v.correct))), v.text))),
		html.If(v.working != nil, el("div#quiz-working", v.working)),
		el("div", set("role", "status"), summary(d)),
		tally(d))
}

func count[T comparable](all []T, wanted T) (found int) {
	for _, item := range all {
		if item == wanted {
			found++
		}
	}
	return found
}

func tally(d practice) *html.Node {
	all := outcomes(d)
	return el("p#quiz-tally.hint", say("{right} right, {wrong} wrong, {left} to go. "+
		"Your first answer to each counts.",
		count(all, ui.Right), count(all, ui.Wrong), count(all, "")))
}

func summary(d practice) *html.Node {
	all := outcomes(d)
	text := say("All answered: {right} of {all} right, a score of {score}%.", count(all, ui.Right),
		len(all), math.RoundToEven(gradeQuiz(d).Score))
	return html.If(len(all) > 1 && count(all, "") == 0, el("p#quiz-summary", text))
}

// Steps gives the bar and a clicker's keys to the questions.
func (p *quizPanel) Steps(a *app.Handle[practice]) ui.Steps {
	d := current(a)
	all := questionsOf(d)
	steps := ui.Steps{
		ID: quizName, Label: "Questions", At: d.question,
		Last: len(all) - 1, Outcomes: outcomes(d),
	}
	steps.Needed = len(all) > 1
	for _, name := range d.tasks {
		kind, _ := quiz.Find(name)
		steps.Titles = append(steps.Titles, kind.Title.String())
	}
	steps.Says = lang.Join(say("Question {number} of {all}.", steps.At+1, len(all)), all[steps.At].Prompt())
	steps.Go = func(to int) { a.Edit(func(d *practice) { d.question = to }) }
	return steps
}
