package karnaugh

import (
	"slices"
	"strings"
	"unicode"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// LeastVariables is the size of the smallest map.
const LeastVariables = 2

// MostNameLength keeps the names within the margin of a map.
const MostNameLength = 6

// Names are those of the variables, top bit first.
type Names []string

// For returns that many. Any that are missing are the first letters that are free.
func (names Names) For(variables int) Names {
	all := slices.Clone(names[:min(len(names), variables)])
	for letter := 'a'; len(all) < variables; letter++ {
		if all.index(string(letter)) < 0 {
			all = append(all, string(letter))
		}
	}
	return all
}

func (names Names) index(name string) int {
	return slices.IndexFunc(names, func(other string) bool { return strings.EqualFold(other, name) })
}

// Of returns the name of a bit.
func (names Names) Of(bit int) string { return names[len(names)-1-bit] }

// Output returns a name for the function that no variable has.
func (names Names) Output() string {
	name := "F"
	for _, next := range []string{"Y", "result7"} { // No variable's is as long as the last.
		if names.index(name) >= 0 {
			name = next
		}
	}
	return name
}

// ReadNames takes up to eight, with commas or spaces between them.
func ReadNames(text string) (names Names, err error) {
	const letters = "abcdefghijklmnopqrstuvwxyz"
	for _, name := range plain.Items(undecorated(text)) {
		lower := strings.ToLower(name)
		switch {
		case len(name) > MostNameLength || !strings.Contains(letters, lower[:1]) ||
			strings.Trim(lower, letters+"0123456789_") != "":
			return nil, phrase.Error("“{text}” cannot be a name: give a letter from a to z, "+
				"and up to {limit} more letters or digits",
				plain.Excerpt(name), MostNameLength-1)
		case names.index(name) >= 0:
			return nil, phrase.Error("the name “{name}” comes twice", name)
		case len(names) == logic.MaxVariables:
			return nil, phrase.Error("a map has at most {limit} variables", logic.MaxVariables)
		}
		names = append(names, name)
	}
	return names, nil
}

// Spread takes one name such as WXYZ for its letters, if there is one for each variable.
func (names Names) Spread(variables int) Names {
	if len(names) == 1 && len(names[0]) == variables {
		if letters, err := ReadNames(strings.Join(strings.Split(names[0], ""), " ")); err == nil {
			return letters
		}
	}
	return names
}

// undecorated undoes what typesetting and other keyboards do to the characters of a name.
func undecorated(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case '₀' <= r && r <= '₉':
			return r - '₀' + '0'
		case r == '×':
			return 'x'
		}
		return r
	}, phrase.Plain(text))
}

// Shorten returns names that fit a map, or nil if it cannot keep them apart.
func Shorten(long []string) Names {
	var short []string
	for _, name := range long {
		name = Identifier(name)
		stem := strings.TrimRight(name, "0123456789")
		index := name[len(stem):]
		short = append(short, stem[:min(len(stem), max(1, MostNameLength-len(index)))]+index)
	}
	if names, err := ReadNames(strings.Join(short, ",")); err == nil && len(names) == len(long) {
		return names
	}
	return nil
}

// Identifier returns the letters, digits and underscores of a title, from its first letter on.
func Identifier(title string) string {
	kept := strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII || !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' {
			return -1
		}
		return r
	}, title)
	return strings.TrimLeft(kept, "0123456789_")
}
