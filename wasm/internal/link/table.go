package link

import (
	"errors"
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// A Table lists the keys in the order in which a link gives them.
type Table []Key

// Find returns the key with the given name, whatever its case and spacing.
func (t Table) Find(name string) (Key, bool) {
	name = plain.Tidy(name)
	i := slices.IndexFunc(t, func(k Key) bool { return k.Name == name })
	if i < 0 {
		return Key{}, false
	}
	return t[i], true
}

// Names returns the name of each key.
func (t Table) Names() (names []string) {
	for _, k := range t {
		names = append(names, k.Name)
	}
	return names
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
	next, _, problems := t.apply(s, Change{Before: s}, pairs)
	return next, problems
}

// apply is for a change that starts from s, although the page had another state before it.
func (t Table) apply(s State, c Change, pairs []Pair) (State, Change, []Problem) {
	next, given, problems := t.read(s, pairs)
	c.given = given
	more := t.derive(&next, c)
	return next, c, append(problems, more...)
}

// fit pulls in each value whose limit depends on the walk, and says which those were.
func (t Table) fit(s *State) (problems []Problem) {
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
		texts[plain.Tidy(p.Name)] = p.Text
	}
	for _, k := range t {
		text, named := texts[k.Name]
		if !named {
			continue
		}
		if p, refused := errors.AsType[Problem](k.take(&s, text)); refused {
			problems = append(problems, p)
		} else {
			given = append(given, k.Name)
		}
	}
	return s, given, problems
}

func (t Table) derive(s *State, c Change) (problems []Problem) {
	for _, k := range t {
		if k.Derive != nil {
			problems = append(problems, k.Derive(s, c)...)
		}
	}
	return problems
}
