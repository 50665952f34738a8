package maths

import (
	"strings"
	"unicode/utf8"
)

// Plain returns a line with each formula as plain text, for a description that a screen reader speaks.
func Plain(line string) string {
	var plain strings.Builder
	for _, p := range Split(line) {
		plain.WriteString(p.Text + p.Formula.String())
	}
	return plain.String()
}

// String returns the formula as plain text that suits any language, such as "k ≤ 2^(n − 1)".
func (f Formula) String() string {
	var plain strings.Builder
	for i, a := range f {
		if i > 0 && areApart(f[i-1], a) {
			plain.WriteByte(' ')
		}
		plain.WriteString(a.Text)
		if a.Barred {
			plain.WriteRune('\u0304') // This is the combining macron.
		}
		plain.WriteString(a.Body.String() + script("_", a.Sub) + script("^", a.Sup))
	}
	return strings.Join(strings.Fields(plain.String()), " ")
}

// areApart reports whether a space goes between two atoms.
func areApart(a, next Atom) bool {
	switch {
	case a.Kind == Binary, a.Kind == Relation, a.Kind == Punctuation, next.Kind == Binary, next.Kind == Relation:
		return true
	case a.Kind == Opening, next.Kind == Opening, next.Kind == Closing, next.Kind == Punctuation:
		return false
	}
	return a.Kind == Operator || next.Kind == Operator || a.Sub != nil || a.Sup != nil
}

func script(sign string, f Formula) string {
	text := f.String()
	switch {
	case text == "":
		return ""
	case utf8.RuneCountInString(text) == 1 || strings.TrimFunc(text, isDigit) == "":
		return sign + text
	}
	return sign + "(" + text + ")"
}
