package learn

import (
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/karnaugh"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/learn/quiz"
)

const rowsPerQuestion = 8

var firstAnswers = map[ui.Outcome]phrase.Text{ui.Right: "First answer: {answer} (right)", ui.Wrong: "First answer: {answer} (wrong)"}

func printButton(a *app.Handle[practice]) *html.Node {
	return ui.Button("quiz-print", say("Print"), func() { a.Outbox.Ask(app.Print{}) }, set("title", say("Print a worksheet")))
}

// Print returns a worksheet, which is blank unless it is a hand-in. A locked quiz is a student's,
// and has no answers. The style sheet leaves them out of a frame too, which has only one sheet.
func (p *quizPanel) Print(a *app.Handle[practice], mostRows int) ui.Content {
	d := current(a)
	all := questionsOf(d)
	printed := min(len(all), max(1, mostRows/rowsPerQuestion))
	var items, keys []*html.Node
	for i, q := range all[:printed] {
		shown := q.Show(quiz.Board{App: a.Scope, Cube: new(ui.Cube), Map: new(karnaugh.Board), OnPaper: true})
		var given *html.Node
		if answer := firstAnswer(d, i); answer != nil && homework.IsHandIn(a.Workspace()) {
			given = el("p", phrase.New(firstAnswers[outcomes(d)[i]], el("code", q.Write(answer))))
		}
		items = append(items, el("div.exercise",
			el("div.stack", el("h3", titleOf(d, i)), el("p", q.Prompt()), shown.Controls,
				html.If(!shown.Boxed && given == nil, el("p.answer-line", say("Answer"))), given),
			shown.Figure))
		solution := q.Solution()
		keys = append(keys, el("div.solution",
			el("h3", titleOf(d, i), html.If(len(solution) == 1, el("code", q.Write(solution)))), q.Working()))
	}
	version := say("{bits}, seed {seed}", lang.Bits(d.Code.N), paperOf(d).seed)
	return ui.Content{Title: say("Worksheet"), Body: el("div.worksheet",
		el("div.sheet-head", el("p.answer-line", say("Name")), el("p.hint", version)),
		ui.RowsLeftOut(printed, len(all), ""),
		items,
		html.If(a.Task().Hints && a.Task().Lock == 0,
			el("div.answer-key", el("h2", say("Answers")), el("p.hint", version), el("div.solutions", keys))))}
}
