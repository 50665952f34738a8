package learn

import (
	"fmt"
	"hash/fnv"
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/app"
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
	// variant is the task's, and is filled in when the document is read.
	variant string
}

// current returns the document with the student's own questions, if the task gives them those.
func current(a *app.Handle[practice]) practice { return a.Get().within(a.Task()) }

func (d practice) within(task document.Task) practice {
	d.variant = task.Variant()
	return d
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

// paperOf mixes a variant into the seed, in a way that can never change.
func paperOf(d practice) paper {
	seed := d.Code.Seed
	if d.variant != "" {
		hash := fnv.New64a()
		fmt.Fprint(hash, seed, " ", d.variant)
		seed = int64(hash.Sum64() % (1 << 53))
	}
	return paper{plain.Text(d.tasks), d.Code.N, seed}
}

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

// carried returns the sheet for other tasks. Each kind has dice of its own, so the first questions of a kind
// stay the same however many follow, and keep their entries.
func (s sheet) carried(from, to []string) (moved sheet) {
	byKind := map[string]sheet{}
	for i, name := range from {
		byKind[name] = append(byKind[name], s.at(i))
	}
	for i, name := range to {
		if e := byKind[name].at(count(to[:i], name)); e.words != nil {
			moved = moved.with(i, e)
		}
	}
	return moved
}

// answered returns how many first answers the sheet has.
func (s sheet) answered() (count int) {
	for _, e := range s {
		if e.words != nil && !e.draft {
			count++
		}
	}
	return count
}
