package scan

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	SampleLines = 64               // how many lines decide the delimiter
	SampleWidth = 256              // how far the reader looks along a line
	longLine    = 16 * SampleWidth // and how far back for its start, which keeps the work linear

	// delimiters can part the cells of a table. The likelier a character is to occur
	// inside a cell, the later it comes.
	delimiters = "\t|&;,"
)

// placeholders are what programs write for a number that they do not have.
var placeholders = []string{
	"#NUM!", "#VALUE!", "#REF!", "#NAME?", "#N/A", "#DIV/0!",
	"NaN", "nan", "inf", "Inf", "Infinity", "n/a", "N/A",
}

// nulls are the same, but are common words too: they count only in brackets.
var nulls = []string{"None", "null", "NULL", "nil", "NA"}

// itemSize returns the length of the name or number that begins s, or 0.
func itemSize(s string, signed bool) int {
	for _, p := range placeholders {
		if HasAnyPrefix(s, p) && (len(s) == len(p) || !isLetter(s[len(p)])) {
			return len(p)
		}
	}
	if size := quotedSize(s); size > 0 {
		return size
	}
	i := 0
	if len(s) > 1 && (s[0] == '-' && signed && isDigit(s[1]) || s[0] == '\\' && isLetter(s[1])) || isUnsized(s) {
		i++
	}
	for i < len(s) {
		c, next := s[i], s[min(i+1, len(s)-1)]
		switch r, size := utf8.DecodeRuneInString(s[i:]); {
		case isDigit(c), c == '.', c == '_', unicode.IsLetter(r):
			i += size
		case i > 0 && c == '\'' && (isDigit(next) || isLetter(next)), // 4'b0011
			i > 0 && c == '-' && isLetter(next) && i+2 < len(s) && isLetter(s[i+2]), // 4-bit
			i > 1 && c == '+' && s[i-1]|0x20 == 'e' && isDigit(s[0]):                // 1.1E+15
			i++
		default:
			return i
		}
	}
	return i
}

// quotedSize returns the length of the likes of VHDL's x"1F" or an assembler's b'0011', or 0.
func quotedSize(s string) int {
	if len(s) < 4 || s[0]|0x20 != 'x' && s[0]|0x20 != 'b' || s[1] != '"' && s[1] != '\'' {
		return 0
	}
	digits, _, closed := strings.Cut(s[2:min(len(s), MaxWordLength)], s[1:2])
	if _, err := Hex.Digits(digits); !closed || err == ErrDigit {
		return 0
	}
	return len(digits) + 3
}

// isUnsized reports whether s begins as Verilog's 'h1F does, and not as 'bad' or 'b2' does.
func isUnsized(s string) bool {
	if len(s) < 3 || s[0] != '\'' || s[1] != 'h' && s[1] != 'b' && s[1] != 'd' {
		return false
	}
	rest := strings.TrimLeft(s[2:min(len(s), MaxWordLength)], "0123456789abcdefABCDEF_")
	return len(rest) < min(len(s), MaxWordLength)-2 && (rest == "" || rest[0] != '\'' && !isLetter(rest[0]))
}

// The kinds of item.
const (
	name = iota
	number
	either // such as "B2", "O01" or "face"
)

// classify takes a slip such as "1x" for a number. It must give an error, and never
// be passed over as a title.
func classify(item string) int {
	digits, letters, hexadecimal := 0, 0, true
	for _, c := range []byte(item[:min(len(item), MaxWordLength)]) {
		if isDigit(c) {
			digits++
		} else if isLetter(c) {
			letters, hexadecimal = letters+1, hexadecimal && c|0x20 <= 'f'
		}
	}
	const longestName = 7 // that happens to be hexadecimal
	_, _, prefixed := CutPrefix(item)
	switch {
	case prefixed != "" && strings.Trim(prefixed, "xXzZ") == "", isRange(item): // The first is Verilog's unknown.
		return name
	case slices.Contains(placeholders, item), prefixed != "", len(item) > 3 && strings.TrimRight(item, "01") == "B":
		return number
	case !isLetter(item[0]) && (hexadecimal || digits >= letters) && strings.Trim(item, "_") != "":
		return number
	case hexadecimal && digits > 0 && len(item) > longestName:
		return number
	case letters == 0 || strings.EqualFold(item, "dec"):
		return name
	case digits >= letters || hexadecimal && !strings.ContainsAny(item, "._"):
		return either
	}
	return name
}

// isRange tells “0..15” from a word that has dots for zeros.
func isRange(item string) bool {
	from, to, _ := strings.Cut(item, "..")
	return IsDigits(from) && IsDigits(to) && strings.Trim(item, ".1") != ""
}

// usedAsName reports whether what follows an item shows it to be a variable or a word of prose.
func usedAsName(after string) bool {
	rest := strings.TrimLeft(after, ` "`)
	if HasAnyPrefix(after, "(", "[", "'") && !HasAnyPrefix(after, "',", "']") || HasAnyPrefix(rest, ":", "=", "<=") {
		return true
	}
	size := itemSize(rest, false)
	return HasAnyPrefix(after, " ") && size > 0 && classify(rest[:size]) == name
}

// sniff finds the delimiter, if the first lines are a table.
func sniff(text string, m *Meter) byte {
	var votes [len(delimiters)]int
	lines, depth, bars := 0, 0, map[int]bool{}
	for line := range strings.Lines(text) {
		m.Spend(CellCost + len(line))
		if lines == SampleLines {
			break
		}
		line = strings.Trim(line[:min(len(line), SampleWidth)], " \n")
		if line == "" || isFrame(line) || isComment(line) {
			continue
		}
		lines++
		if before, _, barred := strings.Cut(line, "|"); barred && strings.Trim(line, "01 |") == "" {
			bars[len(strings.Fields(before))] = true
		}
		for i, found := range delimitersIn(line, &depth) {
			if found {
				votes[i]++
			}
		}
	}
	for i, count := range votes {
		// Bars that move about among bits only show where a code is reflected.
		if count >= 2 && 2*count >= lines && (delimiters[i] != '|' || len(bars) < 2) {
			return delimiters[i]
		}
	}
	return 0
}

// delimitersIn reports which delimiters stand between two cells of line, outside
// quotes and brackets. It carries the depth of brackets from line to line.
func delimitersIn(line string, depth *int) (between [len(delimiters)]bool) {
	var after [len(delimiters)]bool
	var quoted, content bool
	for i := range len(line) {
		c, kind := line[i], strings.IndexByte(delimiters, line[i])
		switch {
		case c == '"':
			quoted = !quoted
		case c == ' ' && !quoted && isComment(line[i+1:]):
			return between
		case c == ' ':
		case !quoted && strings.IndexByte("([{", c) >= 0:
			*depth++
		case !quoted && strings.IndexByte(")]}", c) >= 0:
			*depth = max(*depth-1, 0)
		case !quoted && kind >= 0:
			after[kind] = after[kind] || content && *depth == 0
		default:
			content, between = true, after
		}
	}
	return between
}

// IsMarkup reports whether a line is blank, a rule, or only punctuation.
func IsMarkup(line string) bool {
	const marks = " \t-=+|:_─,;[]{}()"
	bare := len(line) < SampleWidth && strings.Trim(strings.ReplaceAll(line, `\hline`, ""), marks) == ""
	return bare || HasAnyPrefix(line, `\midrule`, `\toprule`)
}

// isFrame reports whether a line only frames a table, and so parts nothing.
func isFrame(line string) bool {
	return line != "" && IsMarkup(line) && !strings.ContainsAny(line, "[]{}()") ||
		HasAnyPrefix(line, `\begin`, `\end`, `\caption`, `\label`, "sep=", `"sep=`, "```")
}

// isComment reports whether s begins a comment. A lone "#" heads a column, and
// "#define", Verilog's "#10" and R's "#>" are code or its output.
func isComment(s string) bool {
	if HasAnyPrefix(s, "#", "%") {
		rest := strings.TrimPrefix(s[1:], " ")
		code := HasAnyPrefix(s, "#define", "#>") || len(s) > 1 && isDigit(s[1]) || HasAnyPrefix(s, placeholders...)
		return (rest == "" || strings.IndexByte(delimiters, rest[0]) < 0) && !code
	}
	return HasAnyPrefix(s, "//") || HasAnyPrefix(s, "--") && len(s) > 3 && isLetter(strings.TrimPrefix(s[2:], " ")[0])
}

func HasAnyPrefix(s string, prefixes ...string) bool {
	for _, prefix := range prefixes {
		if s != "" && s[0] == prefix[0] && strings.HasPrefix(s, prefix) {
			return true
		}
	}
	return false
}

func IsDigits(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }
func isDigit(c byte) bool    { return '0' <= c && c <= '9' }
func isLetter(c byte) bool   { return 'a' <= c|0x20 && c|0x20 <= 'z' || c >= 0x80 }
