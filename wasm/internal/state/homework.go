package state

import (
	"unicode/utf8"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
)

// These make a task of any view.
const (
	Prompt Field[string] = "prompt" // the teacher's own words
	Hints  Field[bool]   = "hints"  // help is on offer
	Lock   Field[int]    = "lock"   // the words at the start of the walk that cannot be changed
	Helped Field[bool]   = "helped" // help has been taken
)

// MostPrompt is the characters that a prompt may have.
const MostPrompt = 500

func promptKey() Key {
	accepts := phrase.New("text of up to {limit} characters", MostPrompt)
	k := NewKey(Prompt, "", accepts, func(text string) (string, bool) {
		return text, utf8.ValidString(text) && utf8.RuneCountInString(text) <= MostPrompt
	})
	k.Why = func(text string) phrase.Phrase {
		if !utf8.ValidString(text) {
			return phrase.New("it is not UTF-8")
		}
		return phrase.New("after a limit on the number of characters::it has {characters}", utf8.RuneCountInString(text))
	}
	return k
}

func lockKey() Key {
	k := Whole(Lock, "0", Range[int]{0, 1 << walk.MaxBits})
	// Otherwise it would take hold of the student's own words as they were added.
	k.Fit = func(s *State) (accepts phrase.Phrase) {
		if Lock.Get(*s) > s.Length {
			Lock.Set(s, s.Length)
		}
		return accepts
	}
	return k
}

func helpedKey() Key {
	k := Flag(Helped, false)
	k.Role = Work
	return k
}
