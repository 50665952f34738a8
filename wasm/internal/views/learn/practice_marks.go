package learn

import (
	"fmt"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/learn/quiz"
)

// lastSet spares each rendering the search for a drawing's cycle.
var lastSet struct {
	paper     paper
	questions []quiz.Question
}

// questionsOf returns none if there are too few bits.
func questionsOf(d practice) []quiz.Question {
	p := paperOf(d)
	if p.n < quiz.LeastBits {
		return nil
	}
	if lastSet.paper != p {
		lastSet.paper, lastSet.questions = p, quiz.Ask(d.tasks, p.n, p.seed)
	}
	return lastSet.questions
}

// firstAnswer is nil if there is none. Since a link can say anything, it is read again.
func firstAnswer(d practice, index int) quiz.Answer {
	q, e := questionsOf(d)[index], d.answers.at(index)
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

func outcomes(d practice) (all []ui.Outcome) {
	for i, q := range questionsOf(d) {
		var outcome ui.Outcome
		if a := firstAnswer(d, i); a != nil {
			correct, _ := q.Judge(a)
			outcome = outcomeOf(correct)
		}
		all = append(all, outcome)
	}
	return all
}

func gradeQuiz(d practice) (g homework.Grade) {
	right := 0
	for i, outcome := range outcomes(d) {
		if outcome == ui.Right {
			right++
		}
		kind, _ := quiz.Find(d.tasks[i])
		g.Parts = append(g.Parts, homework.Part{Title: kind.Title, Outcome: outcome})
		if q := questionsOf(d)[i]; outcome != "" {
			g.Answers = append(g.Answers, homework.Answer{
				ID:       fmt.Sprint("question-", i+1, "-", d.tasks[i]),
				Response: q.Write(firstAnswer(d, i)), Solution: q.Write(q.Solution()),
				Correct: outcome == ui.Right,
			})
		}
	}
	count := len(d.tasks)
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
func judge(d practice, a quiz.Answer, hints bool) verdict {
	index := d.question
	q := questionsOf(d)[index]
	correct, mistake := q.Judge(a)
	v := verdict{correct: correct, text: say("Right.")}
	if !correct {
		v.text = lang.Join(say("Not right."), mistake)
	}
	if first := firstAnswer(d, index); first != nil {
		switch counts, _ := q.Judge(first); {
		case counts && !correct:
			v.text = lang.Join(v.text, say("The mark is for your first answer, which was right."))
		case !counts && correct:
			v.text = lang.Join(v.text, say("The mark is for your first answer, which was wrong."))
		}
	}
	if hints {
		v.working = q.Working()
		if solution := q.Solution(); !correct && len(solution) == 1 {
			v.text = lang.Join(v.text, say("The answer is {answer}.", q.Write(solution)))
		}
	}
	return v
}

// submit takes an answer to the question on show, which counts if it is the first.
func submit(a *app.Handle[practice], text string) (verdict, error) {
	index := current(a).question
	answer, err := questionsOf(current(a))[index].Read(text)
	if err != nil {
		return verdict{}, phrase.Error("{problem}. This has not used up your attempt", err)
	}
	first := firstAnswer(current(a), index) == nil
	asked := paperOf(current(a))
	a.Edit(func(d *practice) {
		if first {
			d.answers = d.answers.with(index, entry{words: answer})
		}
		d.latest = attempt{asked, index, answer, d.latest.serial + 1}
	})
	v := judge(current(a), answer, a.Task().Hints)
	details := map[string]any{"index": index, "correct": v.correct, "score": gradeQuiz(current(a)).Score}
	a.Outbox.Ask(app.Announce{Event: "answered", Details: details})
	return v, nil
}

type attempt struct {
	paper  paper
	index  int
	answer quiz.Answer
	serial int
}

// shownAnswer returns the one that the feedback is about, or nil.
func shownAnswer(d practice) quiz.Answer {
	index, last := d.question, d.latest
	first := firstAnswer(d, index)
	if first != nil && last.paper == paperOf(d) && last.index == index {
		return last.answer
	}
	return first
}
