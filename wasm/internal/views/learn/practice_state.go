package learn

import (
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/views/learn/quiz"
)

const (
	tasks    state.Field[[]string] = "tasks"
	question state.Field[int]      = "question"
	answers  state.Field[sheet]    = "answers"
)

// With these limits any sheet fits the 4,096 characters that a course system keeps.
const mostQuestions, mostAnswerText = 60, 60

func tasksKey() state.Key {
	var names, usual []string
	for _, k := range quiz.Kinds() {
		if names = append(names, k.Name); !k.Extra {
			usual = append(usual, k.Name)
		}
	}
	accepts := phrase.New("a list of up to {limit} of {options}", mostQuestions, phrase.Or(names...))
	k := state.NewKey(tasks, state.Text(usual), accepts, func(text string) ([]string, bool) {
		list := state.Items(state.Tidy(text))
		unknown := func(name string) bool { return !slices.Contains(names, name) }
		return list, len(list) > 0 && len(list) <= mostQuestions && !slices.ContainsFunc(list, unknown)
	})
	k.Locked = "the questions"
	return k
}

func questionKey() state.Key {
	k := state.Whole(question, "0", state.Range[int]{Max: mostQuestions - 1})
	k.Fit = func(s *state.State) (accepts phrase.Phrase) {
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

func answersKey() state.Key {
	k := state.NewKey(answers, "", phrase.New("the answers to a quiz, as Graywalk writes them"), parseSheet)
	k.Value = func(s state.State) any { return answers.Get(s).String() }
	k.Role = state.Work
	k.Derive = func(s *state.State, c state.Change) []state.Problem {
		if !c.Given(k.Name) && paperOf(*s) != paperOf(c.Before) {
			answers.Set(s, nil)
		}
		return nil
	}
	return k
}

// A paper is all that decides the questions.
type paper struct {
	tasks string
	n     int
	seed  int64
}

func paperOf(s state.State) paper { return paper{state.Text(tasks.Get(s)), s.N, codes.Seed.Get(s)} }

// A sheet has an entry for each question, up to the last that has been worked on. It is
// written as "5,,3.7.6,d1.9": words as decimals, and a d before a draft.
type sheet []entry

// An entry is the first answer to a question, or a draft of that. It may be empty.
type entry struct {
	words quiz.Answer
	draft bool
}

func parseSheet(text string) (s sheet, ok bool) {
	if text == "" {
		return nil, true
	}
	for item := range strings.SplitSeq(state.Tidy(text), ",") {
		if len(s) == mostQuestions || len(item) > mostAnswerText {
			return nil, false
		}
		var e entry
		item, e.draft = strings.CutPrefix(item, "d")
		for number := range strings.FieldsFuncSeq(item, func(r rune) bool { return r == '.' }) {
			word, err := strconv.ParseUint(number, 10, 16)
			if err != nil {
				return nil, false
			}
			e.words = append(e.words, uint32(word))
		}
		s = append(s, e)
	}
	return s, true
}

func (s sheet) String() string {
	items := make([]string, len(s))
	for i, e := range s {
		for j, word := range e.words {
			if j > 0 {
				items[i] += "."
			} else if e.draft {
				items[i] = "d"
			}
			items[i] += strconv.Itoa(int(word))
		}
	}
	return strings.TrimRight(strings.Join(items, ","), ",")
}

func (s sheet) at(index int) entry {
	if index >= len(s) {
		return entry{}
	}
	return s[index]
}

// with returns a copy that has the entry.
func (s sheet) with(index int, e entry) sheet {
	longer := make(sheet, max(len(s), index+1))
	copy(longer, s)
	longer[index] = e
	return longer
}
