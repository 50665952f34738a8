package learn

import (
	"fmt"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/karnaugh"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/learn/quiz"
)

const rowsPerQuestion = 8

func printButton(a *app.App) *html.Node {
	return ui.Button("quiz-print", "Print", func() { a.Outbox.Ask(app.Print{}) }, set("title", "Print a worksheet"))
}

// Print returns a worksheet, which is blank unless it is a hand-in. A locked quiz is a student's,
// and has no key. The style sheet leaves the key out of a frame too, which has only one sheet.
func (p *quizPanel) Print(a *app.App, mostRows int) ui.Content {
	s := a.State()
	all := questionsOf(s)
	printed := min(len(all), max(1, mostRows/rowsPerQuestion))
	var items, keys []*html.Node
	for i, q := range all[:printed] {
		shown := q.Show(quiz.Board{App: a, Cube: new(ui.Cube), Map: new(karnaugh.Board), OnPaper: true})
		var given *html.Node
		if answer := firstAnswer(s, i); answer != nil && homework.IsHandIn(s) {
			given = el("p", "First answer: ", el("code", q.Write(answer)), " ("+string(outcomes(s)[i])+")")
		}
		items = append(items, el("div.exercise",
			el("div.stack", el("h3", titleOf(s, i)), el("p", q.Prompt()), shown.Controls,
				html.If(!shown.Boxed && given == nil, el("p.answer-line", "Answer")), given),
			shown.Figure))
		solution := q.Solution()
		keys = append(keys, el("div.solution",
			el("h3", titleOf(s, i), html.If(len(solution) == 1, el("code", q.Write(solution)))), q.Working()))
	}
	version := fmt.Sprintf("%d bits, seed %d", s.N, paperOf(s).seed)
	return ui.Content{Title: "Worksheet", Body: el("div.worksheet",
		el("div.sheet-head", el("p.answer-line", "Name"), el("p.hint", version)),
		ui.RowsLeftOut(printed, len(all), "question", ""),
		items,
		html.If(state.Hints.Get(s) && state.Lock.Get(s) == 0,
			el("div.answer-key", el("h2", "Key"), el("p.hint", version), el("div.solutions", keys))))}
}
