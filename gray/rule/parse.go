package rule

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/graywalk/graywalk/gray/phrase"
)

const (
	// MaxBytes bounds the work for each word, of which there may be 65,536.
	MaxBytes = 400
	// maxDepth is more nesting than a person can read.
	maxDepth = 40
)

// A span is a part of the text, in bytes.
type span struct{ start, end int }

func (s span) fault(text phrase.Text, values ...any) error {
	return &Error{s.start, s.end, phrase.New(text, values...)}
}

// A node is a number, a variable, or an operator or a function with its operands.
type node struct {
	span
	name     string // empty for a number
	value    int64
	operands []*node
}

// levels has the binary operators, the loosest first.
var levels = [][]string{{"|"}, {"^"}, {"&"}, {"<<", ">>"}, {"+", "-"}, {"*", "/", "//", "%"}}

// Parse reads a rule. The error is an [*Error].
func Parse(text string) (*Rule, error) {
	if len(text) > MaxBytes {
		return nil, span{MaxBytes, len(text)}.fault("a rule can have up to {limit} characters", MaxBytes)
	}
	p, r := &parser{text: text}, new(Rule)
	if p.advance(); strings.EqualFold(p.token, "flip") {
		if p.advance(); p.token != ":" {
			return nil, p.at.fault("a colon must follow “flip”")
		}
		r.flips = true
		p.advance()
	}
	var err error
	if r.root, err = p.binary(0); err == nil && p.token != "" {
		err = p.unexpected("an operator is missing before “{token}”")
	}
	if err != nil {
		return nil, err
	}
	return r, nil
}

// A parser looks one token ahead. That is empty at the end of the text.
type parser struct {
	text  string
	token string
	at    span
	depth int
}

func isWordLetter(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' || r == '.'
}

func (p *parser) advance() {
	rest := strings.TrimLeftFunc(p.text[p.at.end:], unicode.IsSpace)
	length := len(rest) - len(strings.TrimLeftFunc(rest, isWordLetter))
	if length == 0 {
		_, length = utf8.DecodeRuneInString(rest)
		if len(rest) > 1 && rest[0] == rest[1] && strings.IndexByte("<>*/&|", rest[0]) >= 0 {
			length = 2
		}
	}
	start := len(p.text) - len(rest)
	p.token, p.at = strings.Map(phrase.PlainRune, rest[:length]), span{start, start + length}
}

// unexpected is given what to say of a token that could have stood elsewhere.
func (p *parser) unexpected(misplaced phrase.Text) error {
	first, _ := utf8.DecodeRuneInString(p.token)
	switch {
	case p.token == "":
		return p.at.fault("the rule ends too soon")
	case p.token == ")" && p.depth == 0:
		return p.at.fault("this bracket closes none")
	case !isWordLetter(first) && !strings.Contains("()~,**", p.token) && !slices.Contains(slices.Concat(levels...), p.token):
		return p.at.fault("a rule cannot have “{token}”", strings.ToValidUTF8(p.token, "�"))
	}
	return p.at.fault(misplaced, p.token)
}

func joined(name string, left, right *node) *node {
	return &node{span: span{left.start, right.end}, name: name, operands: []*node{left, right}}
}

func (p *parser) binary(level int) (*node, error) {
	if level == len(levels) {
		return p.unary()
	}
	left, err := p.binary(level + 1)
	for err == nil && slices.Contains(levels[level], p.token) {
		operator := p.token
		p.advance()
		var right *node
		if right, err = p.binary(level + 1); err == nil {
			left = joined(operator, left, right)
		}
	}
	return left, err
}

// unary takes in a power too, which binds tighter than a sign on its left and looser than one on its right.
func (p *parser) unary() (*node, error) {
	if p.depth++; p.depth > maxDepth {
		return nil, p.at.fault("the rule is nested too deeply")
	}
	defer func() { p.depth-- }()
	sign := p.token
	left := &node{span: p.at}
	switch sign {
	case "~":
		sign, left.value = "^", -1
	case "+", "-":
	default:
		var err error
		if left, err = p.operand(); err != nil || p.token != "**" {
			return left, err
		}
		sign = p.token
	}
	p.advance()
	right, err := p.unary()
	if err != nil {
		return nil, err
	}
	return joined(sign, left, right), nil
}

func (p *parser) operand() (*node, error) {
	n := &node{span: p.at, name: p.token}
	first, _ := utf8.DecodeRuneInString(p.token)
	switch f, isFunction := functions[p.token]; {
	case p.token == "(":
		inner, whole, err := p.bracketed(1)
		if err != nil {
			return nil, err
		}
		inner[0].span = whole
		return inner[0], nil
	case !isWordLetter(first):
		return nil, p.unexpected("a number or a name is missing before “{token}”")
	case unicode.IsDigit(first):
		return p.number()
	case isFunction:
		if p.advance(); p.token != "(" {
			return nil, n.fault("{function} needs brackets, as in {function}(i)", n.name)
		}
		operands, whole, err := p.bracketed(f.operands)
		n.operands, n.end = operands, whole.end
		return n, err
	case p.token != "i" && p.token != "n":
		return nil, n.fault("“{name}” is not known: a rule can use i, n, {functions}", n.name, phrase.And(functionNames()...))
	}
	p.advance()
	return n, nil
}

func (p *parser) number() (*node, error) {
	n, text := &node{span: p.at}, p.token
	if len(text) > 1 && text[0] == '0' && unicode.IsDigit(rune(text[1])) {
		return nil, n.fault("{number} could be binary, octal or decimal. Put 0b in front, or leave out the 0", text)
	}
	var err error
	if n.value, err = strconv.ParseInt(text, 0, 64); err != nil {
		return nil, n.fault("“{text}” is not a whole number of up to 63 bits", text)
	}
	p.advance()
	return n, nil
}

// bracketed reads that many expressions, with commas between them, from an opening bracket on.
func (p *parser) bracketed(count int) (list []*node, whole span, err error) {
	opening := p.at
	for list == nil || p.token == "," {
		p.advance()
		item, err := p.binary(0)
		if err != nil {
			return nil, whole, err
		}
		list = append(list, item)
	}
	switch whole = (span{opening.start, p.at.end}); {
	case p.token == "":
		return nil, whole, opening.fault("this bracket is not closed")
	case p.token != ")":
		return nil, whole, p.unexpected("an operator is missing before “{token}”")
	case len(list) != count:
		return nil, whole, &Error{whole.start, whole.end,
			phrase.Count(count, "these brackets should hold {count} value", "these brackets should hold {count} values")}
	}
	p.advance()
	return list, whole, nil
}
