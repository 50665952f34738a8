package scan

import (
	"slices"
	"strings"
)

// directives are the words with which assemblers declare data. Several of them are hexadecimal numbers too.
var directives = strings.Fields("db dw dd dc dc.b dc.w dcb dcd defb defw fcb fdb .db .dw .byte .word")

// An assembly is what a scanner knows of an assembler's variables, which have no brackets to hold them apart.
type assembly struct {
	label      Span // the last name
	inVariable bool // no name has come since the last directive
	operands   bool // this line has had a directive
	bareHex    bool // the text has had a word such as “da”, so “db” may be one
}

func (s *scanner) isDirective(item, after string) bool {
	if len(item) > len(".byte") || s.inComment() || !HasAnyPrefix(after, " ", "\t") || !slices.Contains(directives, strings.ToLower(item)) {
		return false
	}
	operand := strings.TrimLeft(after, " \t")
	size := itemSize(operand, true)
	return operand != "" && !s.bareHex && (size == 0 || classify(operand[:size]) != either)
}

// declare gives a variable a scope, which its later directives share.
func (s *scanner) declare() {
	if !s.inVariable {
		s.scope, s.Scopes = int32(len(s.Scopes)), append(s.Scopes, s.label)
	}
	s.inVariable, s.operands, s.pending.Key = true, true, 0
	s.countItem()
}

// endVariable is given each name. One that is no operand labels whatever comes next.
func (s *scanner) endVariable(name Span) {
	if s.inVariable && !s.operands {
		s.inVariable, s.scope = false, 0
	}
	s.label = name
}

// areBytes reports whether a line goes on as a hex dump's does.
func areBytes(s string) bool {
	items := strings.Fields(s)
	return len(items) > RealLength && !slices.ContainsFunc(items[:RealLength], func(item string) bool { return len(item) != len("ff") })
}

// cutBinarySuffixes takes the b off words such as 0011b. A few of those may be hexadecimal, so the whole text decides.
func (d *Document) cutBinarySuffixes() {
	var suffixed []*Token
	lettered := 0
	for i := range d.Tokens {
		d.Spend(CellCost)
		t := &d.Tokens[i]
		if item := d.Str(t.Span); len(item) > len("1b") && item[0] <= '1' && strings.EqualFold(strings.TrimLeft(item, "01"), "b") {
			suffixed = append(suffixed, t)
		} else if t.Family == 0 && strings.ContainsAny(item, "abcdefABCDEF") {
			lettered++
		}
	}
	if len(suffixed) < max(RealLength, lettered) {
		return
	}
	for _, t := range suffixed {
		d.Spend(CellCost)
		t.End--
		w, _ := Binary.Digits(d.Str(t.Span))
		t.Width = uint8(w.Width)
	}
}
