package parse

import (
	"slices"
	"strings"
	"unicode"
)

// blank is the kind of a spelling that only sets the type.
const blank = endOfText

var symbols = []struct {
	spellings string
	kind      kind
}{
	{`^{\prime} ^\prime ^{'} ^'`, prime},
	{`<-> <=> ↔ ⇔ ≡`, iff}, {`-> => → ⇒`, implies}, {`:= <= &=`, equals},
	{`==`, same}, {`!=`, differs}, {`?`, question},
	{`&&`, looseAnd}, {`||`, looseOr}, {`~^ ^~ ⊙`, xnor}, {`/\`, and}, {`\/`, or},
	{`... ..`, dots}, {`\\`, newline}, {`\( \) \[ \] \, \; \: \! " _`, blank},
	{"' ` " + string(bar), prime}, {`! ~ ¬ /`, not},
	{`& * · × ∧ ∩ .`, and}, {`+ | ∨ ∪`, or}, {`^ ⊕ ⊻ ⨁ (+)`, xor}, {`↑ ⊼`, nand}, {`↓ ⊽`, nor},
	{`Σ`, sigma}, {`Π`, pi}, {`Φ`, phi},
	{`( [ { \{`, opening}, {`) ] } \}`, closing}, {`,`, comma}, {`;`, semicolon}, {`:`, colon}, {`=`, equals}, {`-`, dash},
}

var symbolKinds = func() map[string]kind {
	kinds := map[string]kind{}
	for _, s := range symbols {
		for spelling := range strings.FieldsSeq(s.spellings) {
			kinds[spelling] = s.kind
		}
	}
	return kinds
}()

// commands are those of LaTeX, without their backslashes.
var commands = map[kind]string{
	not: "overline bar lnot neg sim", prime: "prime",
	and: "cdot land wedge times cap bullet", or: "lor vee cup", xor: "oplus veebar", xnor: "odot",
	nand: "uparrow", nor: "downarrow", implies: "to rightarrow implies", iff: "leftrightarrow iff equiv",
	sigma: "sum sigma", pi: "prod pi", phi: "phi varphi", dots: "dots ldots cdots",
	blank: "left right big bigl bigr quad qquad displaystyle limits nolimits",
}

// fonts are the commands whose braces do not group.
const fonts = "text textrm textit textbf mathrm mathit mathbf mathsf mathtt operatorname mbox boxed fbox bm boldsymbol"

// phrases are read as one word, whatever spaces, hyphens and apostrophes they have.
var phrases = []struct{ spellings, word string }{
	{"dontcareconditions dontcareterms dontcares dontcare donotcares donotcare", "dontcare"},
	{"minterms minterm", "minterms"}, {"maxterms maxterm", "maxterms"},
	{"onset", "onset"}, {"offset", "offset"}, {"dcset", "dcset"},
}

// A lexer cuts a text into tokens.
type lexer struct {
	*reader
	next    int
	tokens  tokens
	spaced  bool
	silent  []bool // for each open brace, whether it belongs to a font
	verilog bool   // a backslash escapes a name
	fenced  bool   // backticks mark code, and are no primes
	maths   bool   // a dollar sign has opened some
	bold    bool   // two stars are Markdown's
}

func (r *reader) lex() tokens {
	text := strings.TrimSpace(string(r.runes))
	l := lexer{reader: r, verilog: strings.Contains(text, "assign "), fenced: strings.HasPrefix(text, "`"), bold: strings.Count(text, "**")%2 == 0}
	for aligned := strings.Contains(text, `\begin`); l.next < len(r.runes); {
		switch c := r.at(l.next); {
		case c == '\n':
			l.emit(newline, l.while(l.next, unicode.IsSpace))
		case c == '$' && l.spaced && r.at(l.next+1) == ' ' && !l.maths && l.tokens.is(len(l.tokens)-1, word, closing) && !r.isEnglish(l.tokens[len(l.tokens)-1]):
			l.emit(xor, l.next+1) // CUPL and ABEL write it so.
		case c == '$' && l.maths && l.endsMaths():
			l.skip(r.trim(span{l.next, l.endOfLine()}, "$ "))
			l.emit(blank, l.endOfLine())
		case c == '$', c == '&' && l.tokens.is(len(l.tokens)-1, newline) && aligned:
			l.maths = true
			l.emit(blank, l.next+1)
		case unicode.IsSpace(c), c == '`' && l.fenced, r.has(l.next, `\ `), l.isBullet():
			l.emit(blank, l.next+1)
		case l.bold && r.has(l.next, "**"), r.has(l.next, "\\\n"):
			l.emit(blank, l.next+2)
		case r.has(l.next, "/*"):
			l.blockComment()
		case c == '#' || c == '%' || r.has(l.next, "// "), r.has(l.next, "-- ") && l.spaced && opensWords(l.text(span{l.next, l.endOfLine()})),
			(r.has(l.next, "//") || r.has(l.next, "--")) && l.tokens.is(len(l.tokens)-1, semicolon):
			l.comment()
		case isDigit(c):
			l.number()
		case isLetter(c):
			l.word()
		case c == '\\' && isLetter(r.at(l.next+1)):
			l.command()
		default:
			l.symbol()
		}
	}
	return l.tokens
}

func (l *lexer) emit(k kind, end int) { l.emitAs(k, end, l.text(span{l.next, end}), false) }

func (l *lexer) emitAs(k kind, end int, text string, whole bool) {
	if k != blank {
		l.tokens = append(l.tokens, token{k, text, span{l.next, end}, l.spaced, whole})
	}
	l.next, l.spaced = end, k == blank || k == newline
}

func (l *lexer) endOfLine() int { return l.while(l.next, func(c rune) bool { return c != '\n' }) }

// endsMaths reports whether the line has only a remark after this dollar sign, which would otherwise pass for more variables.
func (l *lexer) endsMaths() bool {
	rest := l.text(span{l.next + 1, l.endOfLine()})
	words := strings.Fields(strings.ToLower(rest))
	return len(words) > 0 && rest[0] == ' ' && strings.Trim(words[0], "abcdefghijklmnopqrstuvwxyz.") == "" && words[0] != "." &&
		!strings.ContainsAny(rest, "$=0123456789") && operatorWords[words[0]] == endOfText && !oneOf(words[0], linkingWords)
}

// isBullet tells the star before an item of a list from an AND that goes on from the line above.
func (l *lexer) isBullet() bool {
	starts := l.tokens.is(len(l.tokens)-1, newline, endOfText)
	return starts && l.has(l.next, "* ") && (l.tokens == nil || strings.Contains(l.text(span{l.next, l.endOfLine()}), "="))
}

// opensWords tells VHDL's comment from two don't-cares.
func opensWords(line string) bool { return strings.Trim(line, "01xXdD-,;+ \t") != "" }

func (l *lexer) blockComment() {
	end := l.next + len("/*/")
	for ; !l.has(end-1, "*/"); end++ {
		if end >= len(l.runes) {
			l.fail(span{l.next, l.next + len("/*")}, "a {bracket} has not been closed", "“/*”")
		}
	}
	l.skip(span{l.next, end + 1})
	l.emit(blank, end+1)
}

// comment skips one, unless it declares the inputs.
func (l *lexer) comment() {
	start := l.while(l.next, func(c rune) bool { return strings.ContainsRune("#%/- ", c) })
	if end := l.while(start, isLetter); oneOf(l.text(span{start, end}), inputLabels) && l.at(end) == ':' {
		l.emit(newline, start)
		return
	}
	rest := strings.FieldsFunc(l.text(span{start, l.endOfLine()}), func(c rune) bool { return !isLetter(c) })
	isFormula := len(rest) > 0 && !slices.ContainsFunc(rest, isEnglish)
	if l.at(l.next) == '#' && l.tokens.is(len(l.tokens)-1, word, closing) && isFormula {
		l.emit(or, l.next+1) // CUPL and ABEL write it so.
		return
	}
	l.skip(span{l.next, l.endOfLine()})
	l.emit(blank, l.endOfLine())
}

func (l *lexer) number() {
	const verilogBit = "1'b"
	if digit := l.next + len(verilogBit); l.has(l.next, verilogBit) && isDigit(l.at(digit)) {
		l.emitAs(number, digit+1, string(l.at(digit)), false)
		return
	}
	l.emit(number, l.while(l.next, isDigit))
}

func (l *lexer) word() {
	for _, p := range phrases {
		for spelling := range strings.FieldsSeq(p.spellings) {
			if end, found := l.phrase(spelling); found && end-l.next > len(p.word) {
				l.emitAs(word, end, p.word, false)
				return
			}
		}
	}
	if l.has(l.next, "d.c.") {
		l.emitAs(word, l.next+len("d.c."), "dc", false)
		return
	}
	end := l.while(l.next, isInWord)
	if mark := l.at(end); (mark == bar || mark == '\'') && !isDigit(l.at(end-1)) {
		if index, after := l.index(end + 1); index != "" { // The mark has come between x and its 1.
			l.emitAs(word, after, l.text(span{l.next, end})+index, false)
			l.tokens = append(l.tokens, token{kind: prime, text: "'", span: span{end, after}})
			return
		}
	}
	l.name(l.text(span{l.next, end}), end, false)
}

// index returns the digits of a subscript at i, such as 1, _1 or _{1}, and where that ends.
func (l *lexer) index(i int) (digits string, end int) {
	start := l.while(i, func(c rune) bool { return c == '_' })
	if start > i && l.at(start) == '{' {
		if end = l.while(start+1, isDigit); l.at(end) == '}' {
			return l.text(span{start + 1, end}), end + 1
		}
	}
	end = l.while(start, isDigit)
	return l.text(span{start, end}), end
}

func (l *lexer) phrase(spelling string) (end int, found bool) {
	end = l.next
	for _, c := range spelling {
		if strings.ContainsRune(" -_'", l.at(end)) {
			end++
		}
		if unicode.ToLower(l.at(end)) != c {
			return 0, false
		}
		end++
	}
	return end, !isLetter(l.at(end))
}

// name emits a word with any subscript that follows it, as in x_{1} or x[1].
func (l *lexer) name(text string, end int, whole bool) {
	if l.has(end, "_{") {
		text, end = text+"_", end+1
	}
	switch last := l.while(end+1, isInWord); {
	case last == end+1:
	case l.at(end) == '{' && l.at(last) == '}' && strings.HasSuffix(text, "_"):
		if isDigit(l.at(end + 1)) {
			text = strings.TrimSuffix(text, "_")
		}
		text, end = text+l.text(span{end + 1, last}), last+1
	case l.at(end) == '[' && l.at(last) == ']' && isNumber(l.text(span{end + 1, last})):
		text, end = text+l.text(span{end + 1, last}), last+1
	}
	l.emitAs(word, end, text, whole)
}

func (l *lexer) command() {
	end := l.while(l.next+1, isLetter)
	command := l.text(span{l.next + 1, end})
	switch {
	case l.verilog:
		end = l.while(end, isInWord)
		l.emitAs(word, end, l.text(span{l.next + 1, end}), true)
	case oneOf(command, "bar overline") && l.at(end) == '{' && isLetter(l.at(end+1)) && l.has(end+2, "}_"):
		index, after := l.index(end + len("{x}"))
		l.emit(not, end)
		l.emitAs(word, after, string(l.at(end+1))+index, false)
	case oneOf(command, "begin end") && l.at(end) == '{':
		l.emit(blank, min(len(l.runes), 1+l.while(end, func(c rune) bool { return c != '}' })))
	case oneOf(command, fonts) && l.at(end) == '{':
		last := l.while(end+1, func(c rune) bool { return isInWord(c) || c == '\\' })
		if text := strings.ReplaceAll(l.text(span{end + 1, last}), `\_`, "_"); command == "mathit" &&
			l.at(last) == '}' && isLetter(l.at(end+1)) && !strings.Contains(text, `\`) {
			l.name(text, last+1, true)
			return
		}
		l.silent = append(l.silent, true)
		l.emit(blank, end+1)
	default:
		for k, list := range commands {
			if oneOf(command, list) {
				l.emit(k, end)
				return
			}
		}
		l.emit(unknown, end)
	}
}

func (l *lexer) symbol() {
	k, end := l.longestSymbol()
	switch text := l.text(span{l.next, end}); {
	case text == "{" && l.has(l.while(end, unicode.IsSpace), "return "): // It opens the body of a program's function.
		k, l.silent = equals, append(l.silent, true)
	case text == "{":
		l.silent = append(l.silent, false)
	case text == "}" && len(l.silent) > 0:
		if l.silent[len(l.silent)-1] {
			k = blank
		}
		l.silent = l.silent[:len(l.silent)-1]
	case l.has(l.next, ". . ."):
		k, end = dots, l.next+len(". . .")
	case (text == "." || text == "?") && l.endsSentence(end):
		k = fullStop
	}
	l.emit(k, end)
}

func (l *lexer) longestSymbol() (k kind, end int) {
	longest := len("<->")
	if l.at(l.next) == '^' {
		longest = len(`^{\prime}`)
	}
	for end := min(l.next+longest, len(l.runes)); end > l.next; end-- {
		if k, found := symbolKinds[l.text(span{l.next, end})]; found {
			return k, end
		}
	}
	return unknown, l.next + 1
}

// endsSentence tells a full stop from the dot of a product, which has an operand after it.
func (l *lexer) endsSentence(after int) bool {
	next := l.while(after, func(c rune) bool { return isBlank(c) || c == '$' })
	if slices.Contains([]rune{0, '\n'}, l.at(next)) || l.has(next, `\]`) || l.has(next, `\)`) {
		return true
	}
	following := l.text(span{next, l.while(next, isLetter)})
	return next > after && (l.tokens.is(len(l.tokens)-1, number) || opensSentence(following))
}
