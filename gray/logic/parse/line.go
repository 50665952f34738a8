package parse

import (
	"slices"
	"strings"
)

// A line is one that has more than a rule on it.
type line struct {
	span
	comment bool
}

func (r *reader) lines() (all []line) {
	for _, at := range r.split(span{0, len(r.runes)}, "\n") {
		for _, ending := range []string{`\hline`, `\\`} { // LaTeX ends a row so.
			if rest, found := strings.CutSuffix(strings.TrimRight(r.text(at), " "), ending); found {
				at.to = at.from + len([]rune(rest))
			}
		}
		text := strings.TrimSpace(r.text(at))
		rule := strings.Trim(text, "-+=:~_|,;\"` \t┼┌┐└┘├┤┬┴") == "" && strings.Trim(text, `",;`) != "-"
		command, _, _ := strings.Cut(text, "{")
		if !rule && !oneOf(command, `\toprule \midrule \bottomrule \begin \end`) {
			all = append(all, line{at, strings.HasPrefix(text, "//") || strings.HasPrefix(text, "#") && !couldBeCell(text)})
		}
	}
	return all
}

// couldBeCell is true of a line whose # is the title of an index, or starts a spreadsheet's error.
func couldBeCell(text string) bool {
	first := text[:strings.IndexAny(text+",", "\t,;|")]
	return first != text && (first == "#" || oneOf(first, "#n/a #ref! #div/0! #value! #name? #num!"))
}

func (r *reader) skipLines(lines []line) {
	for _, l := range lines {
		r.skip(r.trim(l.span, " \t,;|"))
	}
}

// delimiterOf returns the character between the cells of some rows, which is a space if all have no other.
func (r *reader) delimiterOf(rows []line) string {
	for _, delimiter := range []string{"|", "\t", ";", ",", "&", ":", "=", "→"} {
		if !slices.ContainsFunc(rows, func(l line) bool { return !strings.Contains(r.text(l.span), delimiter) }) {
			return delimiter
		}
	}
	return " "
}

// cells returns those of a line, without their quotes. Only a delimiter other than the space can
// give an empty one.
func (r *reader) cells(l line, delimiter string) (cells []span) {
	if delimiter == " " {
		return r.fields(l.span, " \t|,;")
	}
	start, quoted := l.from, false
	for i := l.from; i <= l.to; i++ {
		if quoted = quoted != (r.at(i) == '"'); i == l.to || !quoted && r.has(i, delimiter) {
			cells, start = append(cells, r.trim(span{start, i}, " \t\"$`")), i+1
		}
	}
	return cells
}

// title returns the text of a heading, without the emphasis or the subscripts of its type.
// A negated name such as F′ becomes notF, since its column is not F's.
func (r *reader) title(cell span) string {
	text := strings.NewReplacer("*", "", "$", "", "_{", "", "{", "", "}", "", `\textbf`, "").Replace(strings.TrimSpace(r.text(cell)))
	if strings.HasPrefix(text, "'") {
		return strings.Trim(text, " '")
	}
	name := strings.NewReplacer(`\overline`, "", `\bar`, "", `\neg`, "", `\lnot`, "").Replace(text)
	if name = strings.TrimLeft(strings.TrimRight(name, "'"+string(bar)), "~!¬/ "); name != text && len(letters(name)) == 1 {
		return "not" + name
	}
	return text
}

// setNames takes names for the variables if they are all there, and all different.
func (r *reader) setNames(names []string) {
	for i, name := range names {
		if name == "" || indexOf(names[:i], name) >= 0 {
			return
		}
	}
	r.names = names
}
