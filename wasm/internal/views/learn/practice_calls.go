package learn

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/learn/quiz"
)

var quizCalls = []ui.Call{quizCall("question", callQuestion), quizCall("answer", callAnswer)}

// quizCall makes a method that needs a question on show.
func quizCall(name string, do func(a *app.Handle[practice], arg any) (map[string]any, error)) ui.Call {
	return ui.Call{Name: name, Do: func(s *app.Scope, args ui.Args, reply func(ui.Result, error)) {
		switch a := app.HandleOf(s, practiceKind); {
		case !a.Workspace().Shows(quizName):
			reply(nil, errors.New("no question is on show: set the view to “quiz” first"))
		case a.Task().AwaitsName():
			reply(nil, errors.New("the questions follow from the student's name: set “name” first"))
		case a.N() < quiz.LeastBits:
			reply(nil, fmt.Errorf("the quiz needs at least %d bits", quiz.LeastBits))
		default:
			result, err := do(a, args[0])
			reply(ui.Encode(result), err)
		}
	}}
}

func callQuestion(a *app.Handle[practice], _ any) (map[string]any, error) {
	d := current(a)
	index := d.question
	q := questionsOf(d)[index]
	return map[string]any{
		"task": d.tasks[index], "index": index, "count": len(d.tasks),
		"prompt": q.Prompt(), "given": q.Given(),
	}, nil
}

func callAnswer(a *app.Handle[practice], arg any) (map[string]any, error) {
	text, isText := arg.(string)
	if !isText {
		return nil, errors.New(`answer takes a string, such as "0110"`)
	}
	v, err := submit(a, text)
	if err != nil {
		return nil, err
	}
	feedback := strings.Join(strings.Fields(v.text+" "+asText(v.working)), " ")
	return map[string]any{"correct": v.correct, "feedback": feedback, "score": gradeQuiz(current(a)).Score}, nil
}

// asText returns a working as text, with a stop after each row of a table.
func asText(n *html.Node) (text string) {
	if n == nil {
		return ""
	}
	for _, child := range n.Children {
		text += asText(child)
	}
	if n.Tag == "tr" {
		return strings.TrimSpace(text) + ". "
	}
	if slices.Contains([]string{"th", "td", "li"}, n.Tag) {
		text += " "
	}
	return n.Text + text
}
