package tikz

import (
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/graywalk/graywalk/render/maths"
)

// escape returns text that TeX takes for nothing else. Letters that it has no command for are left to the document.
func escape(text string) string {
	var out strings.Builder
	var last rune
	for _, r := range text {
		switch command, isMath := commandFor(r); {
		case isMath:
			out.WriteString(`\ensuremath{` + command + "}")
		case command != "":
			out.WriteString(command)
		case r == last && strings.ContainsRune("-',", r): // Two of these would be a ligature.
			out.WriteString("{}" + string(r))
		case r < ' ', r == '\x7f':
			out.WriteByte(' ')
		default:
			out.WriteRune(r)
		}
		last = r
	}
	return out.String()
}

// These tables have each character before its command, with spaces between all. Package maths has the other signs.
const (
	textCommands = `\ \textbackslash{} { \{ } \} $ \$ & \& # \# % \% _ \_ ^ \textasciicircum{} ~ \textasciitilde{} ` +
		`< \textless{} > \textgreater{} | \textbar{} " {\ttfamily\char34} … \dots{} ` + "` \\textasciigrave{}"
	mathCommands = `″ '' ° {}^\circ ✓ \surd ✗ \times µ \mu ● \bullet ○ \circ ★ \star ↗ \nearrow ⋮ \vdots ` +
		`₀ {}_0 ₁ {}_1 ₂ {}_2 ₃ {}_3 ₄ {}_4 ₅ {}_5 ₆ {}_6 ₇ {}_7 ₈ {}_8 ₉ {}_9 ₙ {}_n ₖ {}_k ᵢ {}_i ₋ {}_- ₊ {}_+ ` +
		`⁰ {}^0 ¹ {}^1 ² {}^2 ³ {}^3 ⁴ {}^4 ⁵ {}^5 ⁶ {}^6 ⁷ {}^7 ⁸ {}^8 ⁹ {}^9 ⁿ {}^n ᵏ {}^k ⁻ {}^- ⁺ {}^+`
)

var commands = sync.OnceValue(func() (tables [2]map[rune]string) {
	for i, table := range [...]string{textCommands, mathCommands} {
		tables[i] = map[rune]string{}
		for pair := range slices.Chunk(strings.Fields(table), 2) {
			tables[i][[]rune(pair[0])[0]] = pair[1]
		}
	}
	return tables
})

func commandFor(r rune) (command string, isMath bool) {
	if command, isText := commands()[0][r]; isText || r < utf8.RuneSelf {
		return command, false
	}
	if command, isMath = commands()[1][r]; isMath {
		return command, true
	}
	if _, isMath = maths.Spelling(string(r)); isMath {
		return symbol(string(r)), true
	}
	return "", false
}
