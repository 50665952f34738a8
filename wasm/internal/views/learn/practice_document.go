package learn

import (
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/views/learn/quiz"
)

// A practice is a set of questions, with the student's answers. Its code gives their size and their seed.
type practice struct {
	document.Setting
	tasks    []string
	question int // that is on show
	answers  sheet
	latest   attempt // the answer last given, which need not have counted
}

// It has no title, and so no Undo, since first answers count.
var practiceKind = &document.Kind[practice]{
	Name: quizName, Initial: practice{tasks: usualTasks()},
	Resized: func(d *practice, _ int) error {
		d.answers = nil
		return nil
	},
	Locked: func(before, after practice) lang.Message {
		if !slices.Equal(before.tasks, after.tasks) {
			return "the questions"
		}
		return ""
	},
}

func usualTasks() (names []string) {
	for _, k := range quiz.Kinds() {
		if !k.Extra {
			names = append(names, k.Name)
		}
	}
	return names
}

// With these limits any sheet fits the 4,096 characters that a course system keeps.
const mostQuestions, mostAnswerText = 60, 60

// A paper is all that decides the questions.
type paper struct {
	tasks string
	n     int
	seed  int64
}

func paperOf(d practice) paper { return paper{plain.Text(d.tasks), d.Code.N, d.Code.Seed} }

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
	for item := range strings.SplitSeq(plain.Tidy(text), ",") {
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
