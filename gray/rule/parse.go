package rule

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/graywalk/graywalk/gray/phrase"
)

const (
	// MaxBytes bounds the work for each word, of which there may be 65,536.
	MaxBytes = 400
	// maxDepth is more nesting than a person can read.
	maxDepth = 40
)

// A node is a number, a variable, or an operator or a function with its operands.
type node struct {
	span
	name      string // empty for a number
	value     int64
	operands  []*node
	bracketed bool
}

// These have the binary operators, the loosest first.
var (
	comparisons = []string{"==", "!=", "<", "<=", ">", ">="}
	levels      = [][]string{{"|"}, {"^"}, {"&"}, {"<<", ">>", ">>>"}, {"+", "-"}, {"*", "/", "//", "%"}}
	goLevels    = [][]string{{"+", "-", "|", "^"}, {"*", "/", "%", "<<", ">>", "&"}}
)

// Parse reads a rule. The error is an [*Error].
func Parse(text string) (*Rule, error) {
	if len(text) > MaxBytes {
		return nil, span{MaxBytes, len(text)}.fault("a rule can have up to {limit} characters", MaxBytes)
	}
	all, comment := lex(text)
	ts, r := tokens(all), &Rule{comment: comment}
	if r.flips = strings.EqualFold(ts.at(0).text, "flip"); r.flips && !ts.at(1).is(":") {
		return nil, append(ts, token{span: span{len(text), len(text)}})[1].fault("a colon must follow “flip”")
	} else if r.flips {
		ts = ts[2:]
	}
	var outer wrapping
	ts, err := outer.unwrap(ts)
	if err != nil {
		return nil, err
	}
	p := &parser{rest: ts, end: len(text), levels: levels}
	if outer.goLevels {
		p.levels = goLevels
	}
	for i := range ts {
		r.nearPower = r.nearPower || ts[i].is("2") && ts.at(i+1).written == "^" && ts[i+1].start == ts[i].end
	}
	p.advance()
	if r.root, err = p.choice(); err == nil && p.token.text != "" {
		err = p.unexpected("an operator is missing before “{token}”")
	}
	if err = cmp.Or(checkCarets(ts), err); err == nil {
		err = r.bind(p.variables, outer.index)
	}
	if err != nil {
		return nil, err
	}
	return r, nil
}

// checkCarets refuses ^ beside a named XOR, since languages that name it take ^ for a power.
func checkCarets(ts tokens) error {
	caret := slices.IndexFunc(ts, func(t token) bool { return t.written == "^" })
	named := func(t token) bool {
		return t.text == "^" && !strings.HasPrefix(t.written, "^") && t.written != "＾" || bareName(t.text) == "bitxor"
	}
	if caret >= 0 && slices.ContainsFunc(ts, named) {
		return ts[caret].fault("this “^” may be a power or an XOR. Write a power as 2 ** n, and every XOR in the same way")
	}
	return nil
}

// widths are names for a number of bits, so n before one of them is not that.
var widths = strings.Fields("n bits nbits n_bits num_bits numbits width size length mask")

// bind decides which variable is the index. The name n is the number of bits only beside another.
func (r *Rule) bind(variables []*node, declared token) error {
	r.index = declared.text
	for _, v := range variables {
		isWidth := slices.Contains(widths, strings.ToLower(v.name))
		if r.index == "" || r.index == "n" && declared.text == "" && !isWidth {
			r.index = v.name
		}
	}
	for _, v := range variables {
		switch v.name {
		case r.index:
			v.name = theIndex
		case "n":
			v.name, r.usesBits = theBits, true
		default:
			return v.fault("both {index} and {name} would be the index. A rule has only one, and beside it n is the number of bits", r.index, v.name)
		}
	}
	if r.usesBits && !slices.ContainsFunc(variables, func(v *node) bool { return v.name == theIndex }) {
		return declared.fault("this names {index} as the index, but the expression does not use it", r.index)
	}
	return nil
}

// A parser looks one token ahead. That is empty at the end of the expression.
type parser struct {
	token     token
	rest      tokens
	end       int // of the text
	levels    [][]string
	depth     int
	variables []*node
}

func (p *parser) advance() {
	if p.token = (token{span: span{p.end, p.end}}); len(p.rest) > 0 {
		p.token, p.rest = p.rest[0], p.rest[1:]
	}
}

// unexpected is given what to say of a token that could have stood elsewhere.
func (p *parser) unexpected(misplaced phrase.Text) error {
	switch t := p.token; {
	case t.text == "":
		return t.fault("the rule ends too soon")
	case t.is(")", "⌋") && p.depth == 0:
		return t.fault("this bracket closes none")
	case inOurSpelling(t) != nil:
		return inOurSpelling(t)
	case t.is(";", "=", "{", "}", "for"):
		return span{t.start, p.end}.fault(onlyExpression)
	case !t.isWord() && !t.is("(", ")", "⌊", "⌋", "~", ",", "**", "?", ":") && !t.is(comparisons...) && !t.is(slices.Concat(levels...)...):
		return t.fault("a rule cannot have “{token}”. It looks like i ^ (i >> 1)", strings.ToValidUTF8(t.written, "�"))
	}
	return p.token.fault(misplaced, p.token.written)
}

func joined(name string, operands ...*node) *node {
	return &node{span: span{operands[0].start, operands[len(operands)-1].end}, name: name, operands: operands}
}

// choice reads “c ? a : b”.
func (p *parser) choice() (*node, error) {
	condition, err := p.comparison()
	if err != nil || !p.token.is("?") {
		return condition, err
	}
	question := p.token
	p.advance()
	yes, err := p.choice()
	if err != nil {
		return nil, err
	} else if !p.token.is(":") {
		return nil, question.fault("this “?” has no “:” after it")
	}
	p.advance()
	no, err := p.choice()
	if err != nil {
		return nil, err
	}
	return joined("?", condition, yes, no), nil
}

// comparison asks for brackets wherever C and Python would put them in different places.
func (p *parser) comparison() (*node, error) {
	left, err := p.binary(0)
	operator := p.token
	if err != nil || !operator.is(comparisons...) {
		return left, err
	}
	p.advance()
	right, err := p.binary(0)
	if err != nil {
		return nil, err
	}
	isLoose := func(n *node) bool { return !n.bracketed && len(n.name) == 1 && strings.Contains("&^|", n.name) }
	if isLoose(left) || isLoose(right) || p.token.is(comparisons...) {
		return nil, operator.fault("brackets are needed to say whether this {operator} comes first", "“"+operator.written+"”")
	}
	return joined(operator.text, left, right), nil
}

func (p *parser) binary(level int) (*node, error) {
	if level == len(p.levels) {
		return p.unary()
	}
	left, err := p.binary(level + 1)
	for err == nil && p.token.is(p.levels[level]...) {
		operator := p.token.text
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
		return nil, p.token.fault("the rule is nested too deeply")
	}
	defer func() { p.depth-- }()
	sign := p.token.text
	left := &node{span: p.token.span}
	switch sign {
	case "~":
		sign, left.value = "bitxor", -1
	case "+", "-":
	default:
		var err error
		if left, err = p.operand(); err != nil || !p.token.is("**") {
			return left, err
		}
		sign = "**"
	}
	p.advance()
	right, err := p.unary()
	if err != nil {
		return nil, err
	}
	return joined(sign, left, right), nil
}

func (p *parser) operand() (*node, error) {
	switch t := p.token; {
	case t.is("("):
		inner, whole, err := p.bracketed(1, ")")
		if err != nil {
			return nil, err
		}
		if slices.Contains(p.variables, inner[0]) && len(inner[0].name) > 2 && (p.token.isWord() || p.token.is("(")) {
			return nil, whole.fault("a rule has no types, so leave out this cast")
		}
		inner[0].span, inner[0].bracketed = whole, true
		return inner[0], nil
	case t.is("⌊"):
		return p.call("floor", t, "⌋")
	case p.rest.at(0).is("(") && (t.isName() || unicode.IsLetter([]rune(t.written + " ")[0])):
		p.advance()
		return p.call(bareName(t.written), t, ")")
	case functions[t.text].apply != nil:
		return nil, t.fault("{function} needs brackets, as in {function}(i)", t.text)
	case t.isName() && (!p.rest.at(0).isWord() || inOurSpelling(t) == nil):
		p.advance()
		p.variables = append(p.variables, &node{span: t.span, name: t.text})
		return p.variables[len(p.variables)-1], nil
	case t.isWord() && !t.isName():
		return p.number()
	}
	return nil, p.unexpected("a number or a name is missing before “{token}”")
}

// call reads a function's operands, from its opening bracket on.
func (p *parser) call(name string, written token, closing string) (*node, error) {
	f, known := functions[name]
	if !known {
		return nil, cmp.Or(inOurSpelling(written), written.fault("“{name}” is not known. A rule looks like i ^ (i >> 1), and can use {functions}",
			written.written, phrase.And(advertised...)))
	}
	operands, whole, err := p.bracketed(f.operands, closing)
	if err == nil && name == "floor" && slices.ContainsFunc(operands[0].operands, hasFraction) {
		err = whole.fault("each “/” rounds down, so write this as one fraction, as in floor((i + 1) / 2)")
	}
	return &node{span: span{written.start, whole.end}, name: name, operands: operands}, err
}

// hasFraction reports whether n would be no whole number in a language whose / does not round.
func hasFraction(n *node) bool {
	return n.name == "/" || n.name != "floor" && slices.ContainsFunc(n.operands, hasFraction)
}

func (p *parser) number() (*node, error) {
	n, text := &node{span: p.token.span}, p.token.text
	if len(text) > 1 && text[0] == '0' && unicode.IsDigit(rune(text[1])) {
		return nil, n.fault("{number} could be binary, octal or decimal. Put 0b in front, or leave out the 0", text)
	}
	digits := strings.TrimRight(text, "uUlL")
	for _, suffix := range strings.Fields("u8 u16 u32 u64 usize i8 i16 i32 i64 isize") {
		if before, found := strings.CutSuffix(text, suffix); found {
			digits = strings.TrimSuffix(before, "_")
		}
	}
	var err error
	if n.value, err = strconv.ParseInt(digits, 0, 64); err != nil {
		return nil, n.fault("“{text}” is not a whole number of up to 63 bits", text)
	}
	p.advance()
	return n, nil
}

// bracketed reads that many expressions, with commas between them, from an opening bracket on.
func (p *parser) bracketed(count int, closing string) (list []*node, whole span, err error) {
	opening := p.token.span
	for list == nil || p.token.is(",") {
		p.advance()
		item, err := p.choice()
		if err != nil {
			return nil, whole, err
		}
		list = append(list, item)
	}
	switch whole = (span{opening.start, p.token.end}); {
	case p.token.text == "":
		return nil, whole, opening.fault("this bracket is not closed")
	case !p.token.is(closing):
		return nil, whole, p.unexpected("an operator is missing before “{token}”")
	case len(list) != count:
		return nil, whole, &Error{whole.start, whole.end,
			phrase.Count(count, "these brackets should hold {count} value", "these brackets should hold {count} values")}
	}
	p.advance()
	return list, whole, nil
}
