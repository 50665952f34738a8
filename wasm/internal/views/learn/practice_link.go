package learn

import (
	"fmt"
	"slices"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/views/learn/quiz"
)

const (
	tasks    link.Field[[]string] = "tasks"
	question link.Field[int]      = "question"
	answers  link.Field[sheet]    = "answers"
)

var practiceKeys = &link.Document[practice]{
	Kind: practiceKind,
	Content: []link.Binding[practice]{
		link.Bind(tasks, func(d *practice) *[]string { return &d.tasks }),
		link.Bind(answers, func(d *practice) *sheet { return &d.answers }),
	},
	Options: []link.Binding[practice]{link.Bind(question, func(d *practice) *int { return &d.question })},
}

// practiceIn returns the questions and the answers of a state that shows them.
func practiceIn(s link.State) practice {
	d := practiceKeys.Read(s)
	d.Code.N, d.Code.Seed = s.N, link.Seed.Get(s)
	return d.within(s.Task)
}

func paperIn(s link.State) paper { return paperOf(practiceIn(s)) }

func tasksKey() link.Key {
	var names []string
	for _, k := range quiz.Kinds() {
		names = append(names, k.Name)
	}
	accepts := phrase.New("a list of up to {limit} of {options}", mostQuestions, phrase.Or(names...))
	k := link.NewKey(tasks, plain.Text(usualTasks()), accepts, func(text string) ([]string, bool) {
		list := plain.Items(plain.Tidy(text))
		unknown := func(name string) bool { return !slices.Contains(names, name) }
		return list, len(list) > 0 && len(list) <= mostQuestions && !slices.ContainsFunc(list, unknown)
	})
	k.Locked = true
	return k
}

func questionKey() link.Key {
	k := link.Whole(question, "0", plain.Range[int]{Max: mostQuestions - 1})
	k.Fit = func(s *link.State) (accepts phrase.Phrase) {
		last := len(tasks.Get(*s)) - 1
		if question.Get(*s) <= last {
			return accepts
		}
		question.Set(s, last)
		return phrase.New("0 to {last} for these tasks", last)
	}
	k.Place = true
	return k
}

func answersKey() link.Key {
	k := link.NewKey(answers, "", phrase.New("the answers to a quiz, as Graywalk writes them"), parseSheet)
	k.Value = func(s link.State) any { return answers.Get(s).String() }
	k.Role = link.Work
	k.Derive = func(s *link.State, c link.Change) []link.Problem {
		switch {
		case c.Given(k.Name):
		case s.Variant() != c.Before.Variant() && c.Before.Variant() != "" && answers.Get(*s).answered() > 0 && !c.Given("personal"):
			pair := link.Pair{Name: link.NameKey.Name, Text: s.Student}
			return []link.Problem{{Pair: pair, Accepts: phrase.New("only the name whose questions have been answered")}}
		case paperIn(*s) != paperIn(c.Before):
			answers.Set(s, nil)
		}
		return nil
	}
	return k
}

func (*quizPanel) Marking() *homework.Marking {
	return &homework.Marking{
		About: "Each attempt has questions of its own, and the first answer to each counts.",
		Grade: func(s link.State) homework.Grade { return gradeQuiz(practiceIn(s)) },
		Final: true, Personal: true, Record: recordQuiz, Merge: mergeAnswers,
		Strip: func(s *link.State, _ int) { question.Set(s, 0) },
	}
}

// recordQuiz tells homework from practice on the same questions.
func recordQuiz(s link.State) (name, work string) {
	const format = "quiz %s %d %d %t %t %s"
	p := paperIn(s)
	name = fmt.Sprintf(format, p.tasks, p.n, p.seed, s.Hints, s.Lock > 0, s.Prompt)
	if s.Personal {
		name += " personal"
	}
	if work = answers.Get(s).String(); work != "" {
		work = answers.Name() + "=" + work
	}
	return name, work
}

// mergeAnswers lets the earlier answers count as the first.
func mergeAnswers(s *link.State, earlier link.State) {
	for i, e := range answers.Get(earlier) {
		if e.words != nil && (!e.draft || answers.Get(*s).at(i).words == nil) {
			answers.Set(s, answers.Get(*s).with(i, e))
		}
	}
}
