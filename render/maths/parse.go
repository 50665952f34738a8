package maths

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// deepest is how far braces and bars can nest. It is more than can be read, and far less than TeX allows.
const deepest = 8

// A parser reads the source between two dollars.
type parser struct {
	rest   string
	depth  int
	failed bool
}

func parse(source string) (f Formula, ok bool) {
	p := parser{rest: source}
	f = p.row()
	return f, !p.failed && p.rest == "" && f.String() != ""
}

// row reads atoms up to a closing brace or the end.
func (p *parser) row() Formula {
	f := Formula{}
	for next := p.peek(); next != "" && next != "}" && !p.failed; next = p.peek() {
		a := Atom{Kind: Group} // A script can stand on nothing.
		if next != "_" && next != "^" {
			a = p.atom()
		}
		p.scripts(&a)
		f = append(f, a)
	}
	demoteSigns(f)
	return f
}

// scripts reads a subscript and a superscript in either order. As in TeX, a second of either is a mistake.
func (p *parser) scripts(a *Atom) {
	for next := p.peek(); (next == "_" || next == "^") && !p.failed; next = p.peek() {
		script := &a.Sub
		if p.take() == "^" {
			script = &a.Sup
		}
		p.require(*script == nil)
		if only := p.atom(); only.Kind == Group {
			*script = only.Body
		} else {
			*script = Formula{only}
			demoteSigns(*script)
		}
	}
}

func (p *parser) atom() Atom {
	token := p.take()
	r, _ := utf8.DecodeRuneInString(token)
	switch {
	case isLetter(r):
		return Atom{Kind: Variable, Text: token}
	case isDigit(r):
		return Atom{Kind: Ordinary, Text: token}
	case token == "{":
		return p.nested(p.group)
	case token == `\text`, token == `\mathrm`:
		return p.words()
	case token == `\bar`, token == `\overline`:
		return p.barred()
	case token == `\ `:
		token = "~"
	case r >= utf8.RuneSelf:
		token, _ = Spelling(token)
	}
	a, known := symbols().bySpelling[token]
	p.require(known)
	return a
}

// group reads what follows an opening brace.
func (p *parser) group() Atom {
	body := p.row()
	p.require(p.take() == "}")
	return Atom{Kind: Group, Body: body}
}

func (p *parser) nested(read func() Atom) Atom {
	if p.require(p.depth < deepest); p.failed {
		return Atom{}
	}
	p.depth++
	defer func() { p.depth-- }()
	return read()
}

// barred reads a letter or a digit, which may have a subscript that the bar then leaves clear.
func (p *parser) barred() Atom {
	a := p.nested(p.atom)
	if len(a.Body) == 1 {
		a = a.Body[0]
	}
	first, _ := utf8.DecodeRuneInString(a.Text)
	p.require((a.Kind == Variable || a.Kind == Ordinary && isDigit(first)) && !a.Barred && a.Sup == nil)
	a.Barred = true
	return a
}

// words reads text in braces, which can have no markup of its own.
func (p *parser) words() Atom {
	p.require(p.take() == "{")
	text, rest, closed := strings.Cut(p.rest, "}")
	p.require(closed && !strings.ContainsAny(text, `{\_^`))
	p.rest = rest
	return Atom{Kind: Words, Text: text}
}

func (p *parser) require(condition bool) { p.failed = p.failed || !condition }

// peek skips spaces, and returns the next command or character. It returns "" at the end.
func (p *parser) peek() string {
	p.rest = strings.TrimLeft(p.rest, " \t\r\n")
	name, isCommand := strings.CutPrefix(p.rest, `\`)
	after := strings.TrimLeftFunc(name, isLetter)
	if !isCommand || after == name {
		_, size := utf8.DecodeRuneInString(name)
		after = name[size:]
	}
	return p.rest[:len(p.rest)-len(after)]
}

func (p *parser) take() string {
	token := p.peek()
	p.rest = p.rest[len(token):]
	return token
}

// demoteSigns makes a binary sign ordinary if it lacks an operand, as the minus of −1 does. The rule is TeX's.
func demoteSigns(f Formula) {
	previous := &Atom{Kind: Opening}
	for i := range f {
		a := &f[i]
		switch a.Kind {
		case Space:
			continue
		case Binary:
			if slices.Contains([]Kind{Operator, Binary, Relation, Opening, Punctuation}, previous.Kind) {
				a.Kind = Ordinary
			}
		case Relation, Closing, Punctuation:
			demote(previous)
		}
		previous = a
	}
	demote(previous)
}

func demote(a *Atom) {
	if a.Kind == Binary {
		a.Kind = Ordinary
	}
}

func isLetter(r rune) bool { return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' }

func isDigit(r rune) bool { return '0' <= r && r <= '9' }
