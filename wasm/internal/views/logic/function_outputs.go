package logic

import (
	"slices"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/karnaugh"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// mostOutputLength keeps a name short enough to stand before its formula.
const mostOutputLength = 16

// A namedTerms is one of several functions. It is written as "S:1.2.4:7:0-1.11-": its name,
// its min-terms, its don't-cares and the groups that have been drawn on it.
type namedTerms struct {
	name          string
	ones, eithers []uint32
	groups        []string
}

func (t namedTerms) String() string {
	text := t.name + ":" + karnaugh.Numbers(t.ones) + ":" + karnaugh.Numbers(t.eithers) + ":" + strings.Join(t.groups, ",")
	return strings.ReplaceAll(strings.TrimRight(text, ":"), ",", ".")
}

func isOutputName(name string) bool {
	return name == karnaugh.Identifier(name) && len(name) <= mostOutputLength
}

func indexOfOutput(all []namedTerms, name string) int {
	return slices.IndexFunc(all, func(t namedTerms) bool { return t.name == name })
}

func outputName(d function) string {
	return karnaugh.Formula{Names: namesOf(d), Output: d.name}.Name()
}

// allFunctions includes the one on the map.
func allFunctions(d function) []namedTerms {
	all, shown := slices.Clone(d.all), namedTerms{d.name, d.ones, d.eithers, d.groups}
	if i := indexOfOutput(all, shown.name); i >= 0 {
		all[i] = shown
		return all
	}
	shown.name = outputName(d)
	return append(slices.DeleteFunc(all, func(t namedTerms) bool { return t.name == shown.name }), shown)
}

// showFunction keeps some functions, and puts one of them on the map.
func showFunction(d *function, all []namedTerms, index int) {
	shown := all[index]
	d.ones, d.eithers, d.groups, d.cover = shown.ones, shown.eithers, shown.groups, 0
	if all[index] = (namedTerms{name: shown.name}); len(all) == 1 {
		all = nil
		if shown.name == namesOf(*d).Output() {
			shown.name = ""
		}
	}
	d.name = shown.name
	d.all = all
}

// functionChoice is nil unless there are several.
func functionChoice(a *app.Handle[function]) *html.Node {
	var options []ui.Option
	for _, t := range allFunctions(a.Get()) {
		options = append(options, ui.Option{Value: t.name, Label: t.name})
	}
	choose := func(name string) {
		a.Edit(func(d *function) {
			if all := allFunctions(*d); name != d.name && indexOfOutput(all, name) >= 0 {
				showFunction(d, all, indexOfOutput(all, name))
			}
		})
	}
	return html.If(len(options) > 1 && a.Task().Lock == 0,
		el("div.row", ui.Menu("own-output", say("Output on the map"), a.Get().name, options, choose)))
}
