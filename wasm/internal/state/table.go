package state

import (
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
)

// A Table lists the keys in the order in which a link gives them.
type Table []Key

// Find returns the key with the given name, whatever its case and spacing.
func (t Table) Find(name string) (Key, bool) {
	name = Tidy(name)
	i := slices.IndexFunc(t, func(k Key) bool { return k.Name == name })
	if i < 0 {
		return Key{}, false
	}
	return t[i], true
}

// Without returns the keys that do not have the given role.
func (t Table) Without(role Role) Table {
	return slices.DeleteFunc(slices.Clone(t), func(k Key) bool { return k.Role == role })
}

// Defaults returns the state of an empty link.
func (t Table) Defaults() (s State) {
	for _, k := range t {
		k.Read(&s, k.Default)
	}
	return s
}

// Reset returns s with one key at its default.
func (t Table) Reset(s State, name string) State {
	if k, known := t.Find(name); known {
		k.Read(&s, k.Default)
	}
	return s
}

// Apply returns s with the pairs set, and all that follows from them. Of pairs with one
// name only the last counts, and unknown names are ignored.
func (t Table) Apply(s State, pairs []Pair) (State, []Problem) {
	next, given, problems := t.read(s, pairs)
	if start, altered := t.precede(s, next); altered {
		next, _, _ = t.read(start, pairs)
	}
	more := t.derive(&next, Change{s, given})
	return next, append(problems, more...)
}

// Edit returns s with an edit made, and all that follows from it. The edit must keep
// within the keys' limits, and may be called more than once.
func (t Table) Edit(s State, edit func(*State)) State {
	next := s
	edit(&next)
	if start, altered := t.precede(s, next); altered {
		next = start
		edit(&next)
	}
	t.derive(&next, Change{Before: s})
	return next
}

// Fit tells s the length of its walk, pulls in each value whose limit depends on the
// walk, and says which those were.
func (t Table) Fit(s *State, length int) (problems []Problem) {
	s.Length = length
	asked := *s
	for _, k := range t {
		if k.Fit == nil {
			continue
		}
		if accepts := k.Fit(s); !accepts.IsZero() {
			problems = append(problems, Problem{Pair: Pair{k.Name, k.Text(asked)}, Accepts: accepts})
		}
	}
	return problems
}

// Values returns each key's value.
func (t Table) Values(s State) map[string]any {
	values := make(map[string]any, len(t))
	for _, k := range t {
		values[k.Name] = k.Value(s)
	}
	return values
}

// read returns s with the pairs set, and the names of those that were.
func (t Table) read(s State, pairs []Pair) (next State, given []string, problems []Problem) {
	texts := map[string]string{}
	for _, p := range pairs {
		texts[Tidy(p.Name)] = strings.TrimSpace(p.Text)
	}
	for _, k := range t {
		text, named := texts[k.Name]
		if !named {
			continue
		}
		// A key that takes any text must have it as it was typed, so the plain form comes second.
		if k.Read(&s, text) || k.Read(&s, phrase.Plain(text)) {
			given = append(given, k.Name)
			continue
		}
		p := Problem{Pair: Pair{k.Name, text}, Accepts: k.Accepts}
		if k.Why != nil {
			p.Why = k.Why(text)
		}
		problems = append(problems, p)
	}
	return s, given, problems
}

func (t Table) precede(s, next State) (start State, altered bool) {
	for _, k := range t {
		if k.Precede != nil && k.Precede(&s, next) {
			altered = true
		}
	}
	return s, altered
}

func (t Table) derive(s *State, c Change) (problems []Problem) {
	for _, k := range t {
		if k.Derive != nil {
			problems = append(problems, k.Derive(s, c)...)
		}
	}
	return problems
}
