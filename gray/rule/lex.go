package rule

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/graywalk/graywalk/gray/phrase"
)

// A span is a part of the text, in bytes.
type span struct{ start, end int }

func (s span) fault(text phrase.Text, values ...any) error {
	return &Error{s.start, s.end, phrase.New(text, values...)}
}

// A token is a name, a number or a sign.
type token struct {
	span
	text    string // as the grammar spells it
	written string
}

func (t token) is(texts ...string) bool { return slices.Contains(texts, t.text) }

func (t token) isWord() bool {
	first, _ := utf8.DecodeRuneInString(t.text)
	return isWordLetter(first)
}

func (t token) isName() bool {
	return t.isWord() && !unicode.IsDigit(rune(t.text[0])) && t.text[0] != '.'
}

func isWordLetter(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' || r == '.'
}

// longSigns has each sign before any that it begins with.
var longSigns = strings.Fields("#define ^^^ >>>= >>> <<= >>= === !== << >> ** // && || <= >= == != := => -> ^= |= &= += -= *= ::")

// synonyms are other spellings that mean the same in every language that has them.
var synonyms = map[string]string{
	"xor": "^", "⊕": "^", "⊻": "^", `\oplus`: "^", "mod": "%", "≫": ">>", `\gg`: ">>", "≪": "<<", `\ll`: "<<",
	"−": "-", "–": "-", "×": "*", "·": "*", "÷": "/", "≤": "<=", "≥": ">=", "≠": "!=", "===": "==", "!==": "!=",
	`\lfloor`: "⌊", `\rfloor`: "⌋",
}

// lex returns the tokens of a text, and any comment that could have been taken for more of the expression.
func lex(text string) (tokens []token, doubtful string) {
	isBlank := func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) || r == '$' || r == '`' }
	for rest := strings.TrimLeftFunc(text, isBlank); rest != ""; rest = strings.TrimLeftFunc(rest, isBlank) {
		line, _, _ := strings.Cut(rest, "\n")
		_, after, closed := strings.Cut(rest, "*/")
		switch ended := len(tokens) == 0 || tokens[len(tokens)-1].is(";", "{", "}"); {
		case strings.HasPrefix(rest, "/*") && closed:
			rest = after
		case rest[0] == '#' && !strings.HasPrefix(rest, "#define"), opensComment(line) && ended && (len(tokens) > 0 || rest[0] != '-'):
			rest = rest[len(line):]
		case opensComment(line) && isProse(line, tokens):
			rest, doubtful = rest[len(line):], strings.TrimSpace(line)
		default:
			start, written := len(text)-len(rest), rest[:tokenLength(rest)]
			plain := strings.Map(phrase.PlainRune, written)
			tokens = append(tokens, token{span{start, start + len(written)}, cmp.Or(synonyms[strings.ToLower(plain)], plain), written})
			rest = rest[len(written):]
		}
	}
	return tokens, doubtful
}

func tokenLength(s string) int {
	name := strings.TrimPrefix(s, `\`)
	if after := strings.TrimLeftFunc(name, isWordLetter); after != name {
		return len(s) - len(after)
	}
	if i := slices.IndexFunc(longSigns, func(sign string) bool { return strings.HasPrefix(s, sign) }); i >= 0 {
		return len(longSigns[i])
	}
	_, length := utf8.DecodeRuneInString(s)
	return length
}

// opensComment reports whether s begins with a sign that is an operator in some languages and a comment in others.
func opensComment(s string) bool {
	return strings.HasPrefix(s, "//") || strings.HasPrefix(s, "%") || strings.HasPrefix(s, "--")
}

// isProse reports whether words follow such a sign, and not an operand.
func isProse(line string, before []token) bool {
	// Only the first words matter, so the rest need not be searched for comments again.
	start := strings.TrimLeft(line, "/%-")
	start = strings.Replace(start, "-bit", " bit", 1)
	words, _ := lex(start[:strings.IndexAny(start+"/", "/%-")])
	if len(words) == 0 || !words[0].isName() {
		return len(words) > 1 && words[0].isWord() && words[1].isName()
	}
	first := words[0]
	isUsed := slices.ContainsFunc(before, func(t token) bool { return t.text == first.text })
	isCalled := len(words) > 1 && words[1].is("(") && words[1].start == first.end
	return len(words) > 1 && words[1].isName() || len(first.text) > 1 && !isUsed && !isCalled && functions[first.text].apply == nil
}
