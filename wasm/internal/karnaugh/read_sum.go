package karnaugh

import (
	"errors"
	"fmt"
	"strings"
	"unicode"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// MostText is the bytes that a function or a formula may have: several times a whole table.
const MostText = 32 << 10

var errTooLong = errors.New("the text is longer than the limit of 32 kB")

// MostNameLength keeps the names within the margin of a map.
const MostNameLength = 6

// ReadNames takes up to eight, with commas or spaces between them.
func ReadNames(text string) (names Names, err error) {
	const letters = "abcdefghijklmnopqrstuvwxyz"
	for _, name := range state.Items(plain(text)) {
		lower := strings.ToLower(name)
		switch {
		case len(name) > MostNameLength || !strings.Contains(letters, lower[:1]) ||
			strings.Trim(lower, letters+"0123456789_") != "":
			return nil, fmt.Errorf("“%s” is no name: give a letter from a to z, "+
				"and up to %d more letters or digits",
				state.Excerpt(name), MostNameLength-1)
		case names.index(name) >= 0:
			return nil, fmt.Errorf("the name “%s” comes twice", name)
		case len(names) == logic.MaxVariables:
			return nil, fmt.Errorf("a map has at most %d variables", logic.MaxVariables)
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

// plain undoes what typesetting and other keyboards do to a character.
func plain(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case '！' <= r && r <= '～':
			return r - '！' + '!'
		case '₀' <= r && r <= '₉':
			return r - '₀' + '0'
		case strings.ContainsRune("′’‘`´\u0304\u0305", r):
			return '\''
		case strings.ContainsRune("–—−", r):
			return '-'
		case r == '×':
			return 'x'
		case unicode.Is(unicode.Cf, r):
			return -1
		}
		return r
	}, text)
}

// ReadPattern takes a group such as "0--1".
func ReadPattern(text string) (g logic.Group, ok bool) {
	for _, c := range text {
		g.Mask, g.Value = g.Mask<<1, g.Value<<1
		if c != '-' {
			g.Mask, g.Value = g.Mask|1, g.Value|uint32(c&1)
		}
	}
	return g, len(text) <= logic.MaxVariables && strings.Trim(text, "01-") == ""
}

// ReadSum takes a sum of products, such as "F = a'b + !c d", or patterns such as "01-, --0".
func ReadSum(text string, names Names) (cover logic.Cover, err error) {
	if len(text) > MostText {
		return nil, errTooLong
	}
	text = strings.ToLower(plain(text))
	text = text[strings.LastIndex(text, "=")+1:]
	if strings.HasSuffix(strings.TrimSpace(text), "+") {
		return nil, errors.New("the sum ends with a +")
	}
	patterns := strings.Trim(text, "01- ,;+\n\t") == ""
	separates := func(r rune) bool { return strings.ContainsRune("+|∨,;\n", r) || patterns && r == ' ' }
	for term := range strings.FieldsFuncSeq(text, separates) {
		term = strings.TrimSpace(term)
		g, isPattern := ReadPattern(term)
		switch {
		case term == "":
			continue
		case term == "1" || !isPattern || len(term) != len(names):
			g, err = readProduct(term, names)
		}
		if err != nil {
			return nil, fmt.Errorf("in “%s”, %w", state.Excerpt(term), err)
		}
		cover = append(cover, g)
	}
	return cover, nil
}

func readProduct(term string, names Names) (g logic.Group, err error) {
	const joins = " \t*·.&∧"
	if strings.Count(term, "(") != strings.Count(term, ")") || strings.Contains(term, ")'") ||
		strings.Contains(term, "!(") || strings.Contains(term, "~(") {
		return g, errors.New("the brackets need multiplying out: write a plain sum of products")
	}
	for rest := term; term != "1"; {
		if rest = strings.TrimLeft(rest, joins+"()"); rest == "" {
			break
		}
		bare := strings.TrimLeft(rest, "!~¬/")
		negated, bit, length := bare != rest, 0, 0
		for b := range names {
			if name := strings.ToLower(names.Of(b)); strings.HasPrefix(bare, name) && len(name) > length {
				bit, length = b, len(name)
			}
		}
		if length == 0 {
			return g, fmt.Errorf("“%.1s” is not %s", rest, state.OneOf(names))
		}
		var primed bool
		rest, primed = strings.CutPrefix(bare[length:], "'")
		if g.Mask>>bit&1 == 1 {
			return g, fmt.Errorf("%s comes twice", names.Of(bit))
		}
		g.Mask |= 1 << bit
		if negated == primed {
			g.Value |= 1 << bit
		}
	}
	return g, nil
}
