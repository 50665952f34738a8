package parse

import (
	"cmp"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/logic"
)

// readLaTeXMap takes an environment of LaTeX's karnaugh-map package. It reports false if the text has none.
func (r *reader) readLaTeXMap([]line) bool {
	const begin, end = `\begin{karnaugh-map}`, `\end{karnaugh-map}`
	before, _, found := strings.Cut(string(r.runes), begin)
	if !found {
		return false
	}
	whole := span{len([]rune(before)), len([]rune(before + begin))}
	options, i := r.arguments(r.while(whole.to, func(c rune) bool { return c == '*' }))
	sides := []int{4, 4, 1} // columns, rows and maps, unless it says otherwise
	var names []string
	for k, option := range options {
		if size, err := strconv.Atoi(r.text(option)); err == nil && k < len(sides) {
			sides[k] = min(size, 1<<logic.MaxVariables+1)
		} else if !strings.Contains(r.text(option), "=") { // The labels start from the lowest bit.
			names = slices.Concat(letters(strings.NewReplacer(" ", "", ",", "").Replace(r.title(option))), names)
		}
	}
	cells := sides[0] * sides[1] * sides[2]
	if r.declareCount(whole, bits.Len(uint(cells-1))); len(names) == r.count {
		r.setNames(names)
	}
	given, rest := make([]pattern, 1<<r.count), pattern("")
	for ; i < len(r.runes) && !r.has(i, end); i++ {
		if r.at(i) == '%' {
			i = r.while(i, func(c rune) bool { return c != '\n' })
		} else if r.at(i) == '\\' {
			command := span{i, r.while(i+1, isLetter)}
			arguments, next := r.arguments(command.to)
			rest, i = cmp.Or(r.mapCommand(command, arguments, given), rest), next-1
		}
	}
	if after := r.trim(span{min(len(r.runes), i+len(end)), len(r.runes)}, " \n"); strings.Contains(r.text(after), begin) {
		r.fail(after, onlyOneMap)
	}
	if rest == "" && slices.Contains(given, "") && slices.Contains(given, "1") {
		rest = "0"
		r.note("The empty cells were taken as 0.")
	}
	r.tabulateGiven(whole, []string{""}, given, rest)
	return true
}

// arguments returns what is in the brackets and braces from i on, and where they end.
func (r *reader) arguments(i int) (all []span, end int) {
	for ; r.at(i) == '[' || r.at(i) == '{'; i++ {
		start := i
		for depth := 1; depth > 0; depth += strings.Count("[{", string(r.at(i))) - strings.Count("]}", string(r.at(i))) {
			if i++; i == len(r.runes) {
				r.fail(span{start, start + 1}, "a {bracket} has not been closed", r.quote(span{start, start + 1}))
			}
		}
		all = append(all, span{start + 1, i})
	}
	return all, i
}

// mapCommand fills some cells, or returns the value for all those that are left.
func (r *reader) mapCommand(command span, arguments []span, given []pattern) (rest pattern) {
	name, value := r.text(command)[1:], pattern("-")
	if last := len(arguments) - 1; last >= 0 {
		value = r.values(arguments[last], false)
	}
	value = cmp.Or(map[string]pattern{"minterms": "1", "maxterms": "0", "indeterminants": "-"}[name], value)
	switch {
	case strings.HasPrefix(name, "implicant"):
		r.note("The groups that the text draws were skipped.")
	case name == "autoterms" && len(value) == 1:
		return value
	case name == "manualterms" && len(value) == len(given):
		for cell := range given {
			given[cell] = value[cell : cell+1]
		}
	case oneOf(name, "minterms maxterms indeterminants terms") && len(value) == 1 && arguments != nil:
		for _, number := range r.fields(arguments[0], between) {
			r.giveRange(number, value, given)
		}
	default:
		r.fail(command, "{text} is not understood here", r.quote(command))
	}
	return ""
}
