// Package quiz sets and marks questions. Each kind of question is one file, which
// registers it.
//
// Links and course systems store only a seed, so what a kind does with its dice can
// never change.
package quiz

import (
	"fmt"
	"hash/fnv"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

var el, set, say = html.El, html.Set, lang.Say

// LeastBits is the width of the smallest code in which there is anything to get wrong.
const LeastBits = 2

// An Answer is one word, or several.
type Answer []uint32

// A Question is one that has been set.
type Question interface {
	// Prompt is the whole question, in words.
	Prompt() string
	// Given is what the API shows of it, as a value for [ui.Encode].
	Given() any
	// Read returns an error, which names the cause, for a text that is no attempt.
	Read(text string) (Answer, error)
	// Write is the inverse of Read.
	Write(Answer) string
	// Judge returns a sentence on the mistake, if it can name one. That must not give the
	// solution away.
	Judge(Answer) (correct bool, mistake string)
	// Solution is a correct answer, and Working shows the way to it.
	Solution() Answer
	Working() *html.Node
	// Show returns what the student answers in.
	Show(Board) Display
}

// A Drafter is a question whose answer is made in several steps.
type Drafter interface {
	// Draft is as Read, for an answer that need not be finished.
	Draft(text string) (Answer, error)
}

// A Kind is one value of the link's tasks key.
type Kind struct {
	Name  string
	Title lang.Message
	Extra bool // a quiz has it only if it is asked for
	order int  // in a quiz that has one of each
	ask   func(n int, d dice) Question
}

var kinds []Kind

func register(k Kind) {
	kinds = append(kinds, k)
	slices.SortFunc(kinds, func(a, b Kind) int { return a.order - b.order })
}

// Kinds returns all, in their order.
func Kinds() []Kind { return kinds }

// Find returns the kind of that name.
func Find(name string) (k Kind, found bool) {
	i := slices.IndexFunc(kinds, func(k Kind) bool { return k.Name == name })
	if i < 0 {
		return Kind{}, false
	}
	return kinds[i], true
}

// Ask returns a question on n bits for each task, which must name a kind. Each kind has
// dice of its own, so its questions do not depend on the other tasks.
func Ask(tasks []string, n int, seed int64) (questions []Question) {
	const mostTries = 20 // at a question that is new; a small code has few
	rolling, asked := map[string]dice{}, map[string]bool{}
	for _, name := range tasks {
		if _, started := rolling[name]; !started {
			rolling[name] = newDice(name, n, seed)
		}
		kind, _ := Find(name)
		identity := func(q Question) string { return fmt.Sprint(name, q.Given()) }
		q := kind.ask(n, rolling[name])
		for try := 1; try < mostTries && asked[identity(q)]; try++ {
			q = kind.ask(n, rolling[name])
		}
		questions, asked[identity(q)] = append(questions, q), true
	}
	return questions
}

// The dice use the generator directly, since its output is fixed by its definition.
type dice struct{ source *rand.PCG }

func newDice(kind string, n int, seed int64) dice {
	hash := fnv.New64a()
	fmt.Fprint(hash, kind, " ", n, " ", seed)
	return dice{rand.NewPCG(hash.Sum64(), uint64(seed))}
}

// below returns a number from 0 to limit-1.
func (d dice) below(limit int) int {
	scaled, _ := bits.Mul64(d.source.Uint64(), uint64(limit))
	return int(scaled)
}

func (d dice) word(n int) uint32 { return uint32(d.below(1 << n)) }

// wordWhere rolls until it has a word that suits.
func (d dice) wordWhere(n int, suits func(uint32) bool) uint32 {
	for {
		if word := d.word(n); suits(word) {
			return word
		}
	}
}
