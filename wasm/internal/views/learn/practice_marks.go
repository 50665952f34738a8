package learn

import (
	"fmt"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/learn/quiz"
)

func (*quizPanel) Marking() *homework.Marking {
	return &homework.Marking{
		About: "Each attempt has questions of its own, and the first answer to each counts.",
		Grade: gradeQuiz, Final: true, Record: recordQuiz, Merge: mergeAnswers,
		Strip: func(s *state.State, _ int) { question.Set(s, 0) },
	}
}

// recordQuiz tells homework from practice on the same questions.
func recordQuiz(s state.State) (name, work string) {
	const format = "quiz %s %d %d %t %t %s"
	p := paperOf(s)
	name = fmt.Sprintf(format, p.tasks, p.n, p.seed, state.Hints.Get(s), state.Lock.Get(s) > 0, state.Prompt.Get(s))
	if work = answers.Get(s).String(); work != "" {
		work = answers.Name() + "=" + work
	}
	return name, work
}

// mergeAnswers lets the earlier answers count as the first.
func mergeAnswers(s *state.State, earlier state.State) {
	for i, e := range answers.Get(earlier) {
		if e.words != nil && (!e.draft || answers.Get(*s).at(i).words == nil) {
			answers.Set(s, answers.Get(*s).with(i, e))
		}
	}
}

// lastSet spares each rendering the search for a drawing's cycle.
var lastSet struct {
	paper     paper
	questions []quiz.Question
}

// questionsOf returns none if there are too few bits.
func questionsOf(s state.State) []quiz.Question {
	p := paperOf(s)
	if p.n < quiz.LeastBits {
		return nil
	}
	if lastSet.paper != p {
		lastSet.paper, lastSet.questions = p, quiz.Ask(tasks.Get(s), p.n, p.seed)
	}
	return lastSet.questions
}

// firstAnswer is nil if there is none. Since a link can say anything, it is read again.
func firstAnswer(s state.State, index int) quiz.Answer {
	q, e := questionsOf(s)[index], answers.Get(s).at(index)
	a, err := q.Read(q.Write(e.words))
	if e.draft || err != nil {
		return nil
	}
	return a
}

func outcomeOf(correct bool) ui.Outcome {
	if correct {
		return ui.Right
	}
	return ui.Wrong
}

func outcomes(s state.State) (all []ui.Outcome) {
	for i, q := range questionsOf(s) {
		var outcome ui.Outcome
		if a := firstAnswer(s, i); a != nil {
			correct, _ := q.Judge(a)
			outcome = outcomeOf(correct)
		}
		all = append(all, outcome)
	}
	return all
}

func gradeQuiz(s state.State) (g homework.Grade) {
	right := 0
	for i, outcome := range outcomes(s) {
		if outcome == ui.Right {
			right++
		}
		if q := questionsOf(s)[i]; outcome != "" {
			g.Answers = append(g.Answers, homework.Answer{
				ID:       fmt.Sprint("question-", i+1, "-", tasks.Get(s)[i]),
				Response: q.Write(firstAnswer(s, i)), Solution: q.Write(q.Solution()),
				Correct: outcome == ui.Right,
			})
		}
	}
	count := len(tasks.Get(s))
	g.Score, g.Done = homework.Share(right, count), len(g.Answers) == count
	return g
}

// A verdict is the feedback on one answer.
type verdict struct {
	correct bool
	text    string
	working *html.Node // if hints allows
}

// judge gives the feedback on an answer to the question on show.
func judge(s state.State, a quiz.Answer) verdict {
	index := question.Get(s)
	q := questionsOf(s)[index]
	correct, mistake := q.Judge(a)
	v := verdict{correct: correct, text: say("Right.")}
	if !correct {
		v.text = lang.Join(say("Not right."), mistake)
	}
	if first := firstAnswer(s, index); first != nil {
		switch counts, _ := q.Judge(first); {
		case counts && !correct:
			v.text = lang.Join(v.text, say("The mark is for your first answer, which was right."))
		case !counts && correct:
			v.text = lang.Join(v.text, say("The mark is for your first answer, which was wrong."))
		}
	}
	if state.Hints.Get(s) {
		v.working = q.Working()
		if solution := q.Solution(); !correct && len(solution) == 1 {
			v.text = lang.Join(v.text, say("The answer is {answer}.", q.Write(solution)))
		}
	}
	return v
}

// submit takes an answer to the question on show, which counts if it is the first.
func submit(a *app.App, text string) (verdict, error) {
	index := question.Get(a.State())
	answer, err := questionsOf(a.State())[index].Read(text)
	if err != nil {
		return verdict{}, phrase.Error("{problem}. This has not used up your attempt", err)
	}
	first := firstAnswer(a.State(), index) == nil
	a.Update(func(s *state.State) {
		if first {
			answers.Set(s, answers.Get(*s).with(index, entry{words: answer}))
		}
		latest.Set(s, attempt{paperOf(*s), index, answer, latest.Get(*s).serial + 1})
	})
	v := judge(a.State(), answer)
	details := map[string]any{"index": index, "correct": v.correct, "score": gradeQuiz(a.State()).Score}
	a.Outbox.Ask(app.Announce{Event: "answered", Details: details})
	return v, nil
}

// latest is the answer last given, which need not have counted.
const latest state.Field[attempt] = "latest attempt"

type attempt struct {
	paper  paper
	index  int
	answer quiz.Answer
	serial int
}

// shownAnswer returns the one that the feedback is about, or nil.
func shownAnswer(s state.State) quiz.Answer {
	index, last := question.Get(s), latest.Get(s)
	first := firstAnswer(s, index)
	if first != nil && last.paper == paperOf(s) && last.index == index {
		return last.answer
	}
	return first
}
