package parse

import (
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/logic"
)

// A pla is a file in the format of Berkeley's Espresso.
type pla struct {
	inputs, outputs         int
	inputNames, outputNames []string
	sets                    string // which of the ones (f), don't-cares (d) and zeros (r) the rows give
}

// readPLA reports false if the lines do not say how many inputs there are, as a PLA file does.
func (r *reader) readPLA(lines []line) bool {
	words := func(l line) []string {
		text, _, _ := strings.Cut(r.text(l.span), "#")
		return strings.FieldsFunc(text, func(c rune) bool { return isBlank(c) || c == '|' })
	}
	start := slices.IndexFunc(lines, func(l line) bool { return len(words(l)) == 2 && words(l)[0] == ".i" })
	if start < 0 {
		return false
	}
	p, ended := pla{outputs: 1, sets: "fd"}, false
	var rows []line
	for i, l := range lines {
		switch w := words(l); {
		case len(w) == 0 || ended || i < start && w[0][0] != '.':
			r.skipLines(lines[i : i+1])
		case w[0][0] == '.':
			ended = r.readDirective(&p, l, w)
		default:
			rows = append(rows, l)
		}
	}
	fit := func(names []string, count int) bool { return names == nil || len(names) == count }
	if p.inputs == 0 || !fit(p.inputNames, p.inputs) || !fit(p.outputNames, p.outputs) {
		r.fail(lines[start].span, "the names in .ilb and .ob must be as many as .i and .o say")
	}
	r.setNames(p.inputNames)
	var patterns []pattern
	for _, l := range rows {
		row := strings.NewReplacer("2", "-", "4", "1", "3", "~").Replace(strings.Join(words(l), ""))
		if len(row) != p.inputs+p.outputs || strings.Trim(row[:p.inputs], "01-") != "" || strings.Trim(row, "01-~") != "" {
			r.fail(l.span, "a row of this file should have its inputs ({inputs}) and then its outputs ({outputs}), each 0, 1 or -",
				p.inputs, p.outputs)
		}
		patterns = append(patterns, pattern(row))
	}
	for j, name := range append(p.outputNames, make([]string, p.outputs-len(p.outputNames))...) {
		r.addOutput(lines[start].span, name, p.function(patterns, j))
	}
	return true
}

func (r *reader) readDirective(p *pla, l line, words []string) (ended bool) {
	count := func(most int) int {
		count, err := strconv.Atoi(strings.Join(words[1:], " "))
		if err != nil || count < 1 || count > most {
			r.fail(l.span, "{keyword} takes a number from 1 to {limit}", words[0], most)
		}
		return count
	}
	switch words[0] {
	case ".i":
		p.inputs = count(logic.MaxVariables)
	case ".o":
		p.outputs = count(MaxOutputs)
	case ".ilb":
		p.inputNames = words[1:]
	case ".ob":
		p.outputNames = words[1:]
	case ".type":
		if p.sets = strings.Join(words[1:], ""); !oneOf(p.sets, "f fd fr fdr") {
			r.fail(l.span, "the type must be f, fd, fr or fdr")
		}
	case ".p": // The rows are counted as they come.
	case ".e", ".end":
		return true
	default:
		r.fail(l.span, "the keyword “{keyword}” is not supported", words[0])
	}
	return false
}

// function lets a don't-care win over a 1, as Espresso does.
func (p pla) function(rows []pattern, output int) logic.Partial {
	f := make(logic.Partial, 1<<p.inputs)
	if strings.Contains(p.sets, "r") {
		f = slices.Repeat(logic.Partial{logic.Either}, len(f))
	}
	for value, set := range []string{logic.Zero: "r", logic.One: "f", logic.Either: "d"} {
		for _, row := range rows {
			if strings.Contains(p.sets, set) && row[p.inputs+output] == "01-"[value] {
				for input := range row[:p.inputs].group().Inputs(p.inputs) {
					f[input] = logic.Value(value)
				}
			}
		}
	}
	return f
}
