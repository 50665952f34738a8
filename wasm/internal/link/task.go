package link

import (
	"unicode/utf8"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// These are the keys for a teacher's own words, and for a student's name.
var (
	PromptKey = textKey(at("prompt", func(s *State) *string { return &s.Prompt }), document.MostPrompt, 0)
	NameKey   = textKey(at("name", func(s *State) *string { return &s.Student }), document.MostName, Work)
)

// These are the places of a task's other keys, whose rules are those of homework.
var (
	TaskView = at("task-view", func(s *State) *string { return &s.View })
	TaskID   = at("task-id", func(s *State) *string { return &s.ID })
)

func taskKeys() Table {
	lock := Whole(at("lock", func(s *State) *int { return &s.Lock }), "0", plain.Range[int]{Max: 1 << walk.MaxBits})
	hints := Flag(at("hints", func(s *State) *bool { return &s.Hints }), true)
	helped := Flag(at("helped", func(s *State) *bool { return &s.Helped }), false)
	personal := Flag(at("personal", func(s *State) *bool { return &s.Personal }), false)
	helped.Role, personal.Locked = Work, true
	return Table{lock, hints, helped, PromptKey, personal, NameKey}
}

func textKey(p Place[string], most int, role Role) Key {
	k := NewKey(p, "", phrase.New("text of up to {limit} characters", most), func(text string) (string, bool) {
		return text, utf8.ValidString(text) && utf8.RuneCountInString(text) <= most
	})
	k.Role = role
	k.Why = func(text string) phrase.Phrase {
		if !utf8.ValidString(text) {
			return phrase.New("it is not UTF-8")
		}
		return phrase.New("after a limit on the number of characters::it has {characters}", utf8.RuneCountInString(text))
	}
	return k
}
