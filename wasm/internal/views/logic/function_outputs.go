package logic

import (
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/logic/parse"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/karnaugh"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const (
	// shownName is that of the function on the map. It is empty for the usual one.
	shownName state.Field[string] = "function"
	// functions has all of them in their order, if there are several. The terms of the one on
	// the map are left out, since they have keys of their own.
	functions state.Field[[]namedTerms] = "functions"
)

// mostOutputLength keeps a name short enough to stand before its formula.
const mostOutputLength = 16

// A namedTerms is one of several functions. It is written as "S:1.2.4:7", with the don't-cares last.
type namedTerms struct {
	name          string
	ones, eithers []uint32
}

func (t namedTerms) String() string {
	text := t.name + ":" + karnaugh.Numbers(t.ones) + ":" + karnaugh.Numbers(t.eithers)
	return strings.ReplaceAll(strings.TrimRight(text, ":"), ",", ".")
}

func isOutputName(name string) bool {
	return name == karnaugh.Identifier(name) && len(name) <= mostOutputLength
}

func shownNameKey() state.Key {
	accepts := phrase.New("a letter, and up to {limit} more letters, digits or underscores", mostOutputLength-1)
	return state.NewKey(shownName, "", accepts, func(text string) (string, bool) {
		return strings.TrimSpace(text), isOutputName(strings.TrimSpace(text))
	})
}

func functionsKey() state.Key {
	k := state.NewKey(functions, "", phrase.New("functions such as S:1.2.4:7, with commas"), parseFunctions)
	write := func(s state.State) string {
		var items []string
		for _, t := range functions.Get(s) {
			items = append(items, t.String())
		}
		return strings.Join(items, ",")
	}
	k.Write, k.Value, k.Punctuation = write, func(s state.State) any { return write(s) }, ":"
	return k
}

func parseFunctions(text string) (all []namedTerms, ok bool) {
	for _, item := range state.Items(text) {
		name, terms, _ := strings.Cut(strings.ReplaceAll(item, ".", ","), ":")
		listed, open, _ := strings.Cut(terms, ":")
		ones, badOnes := readTerms(listed)
		eithers, badEithers := readTerms(open)
		if name == "" || !isOutputName(name) || badOnes != nil || badEithers != nil || indexOfOutput(all, name) >= 0 {
			return nil, false
		}
		all = append(all, namedTerms{name, ones, eithers})
	}
	return all, len(all) <= parse.MaxOutputs
}

func indexOfOutput(all []namedTerms, name string) int {
	return slices.IndexFunc(all, func(t namedTerms) bool { return t.name == name })
}

func outputName(s state.State) string {
	return karnaugh.Formula{Names: namesOf(s), Output: shownName.Get(s)}.Name()
}

// allFunctions includes the one on the map.
func allFunctions(s state.State) []namedTerms {
	all, shown := slices.Clone(functions.Get(s)), namedTerms{shownName.Get(s), ones.Get(s), eithers.Get(s)}
	if i := indexOfOutput(all, shown.name); i >= 0 {
		all[i] = shown
		return all
	}
	shown.name = outputName(s)
	return append(slices.DeleteFunc(all, func(t namedTerms) bool { return t.name == shown.name }), shown)
}

// showFunction keeps some functions, and puts one of them on the map.
func showFunction(s *state.State, all []namedTerms, index int) {
	shown := all[index]
	ones.Set(s, shown.ones)
	eithers.Set(s, shown.eithers)
	cover.Set(s, 0)
	if all[index] = (namedTerms{name: shown.name}); len(all) == 1 {
		all = nil
		if shown.name == namesOf(*s).Output() {
			shown.name = ""
		}
	}
	shownName.Set(s, shown.name)
	functions.Set(s, all)
}

// functionChoice is nil unless there are several.
func functionChoice(a *app.App) *html.Node {
	var options []ui.Option
	for _, t := range allFunctions(a.State()) {
		options = append(options, ui.Option{Value: t.name, Label: t.name})
	}
	choose := func(name string) {
		a.Edit(function, func(s *state.State) {
			if all := allFunctions(*s); name != shownName.Get(*s) && indexOfOutput(all, name) >= 0 {
				showFunction(s, all, indexOfOutput(all, name))
				groups.Set(s, nil)
			}
		})
	}
	return html.If(len(options) > 1 && state.Lock.Get(a.State()) == 0,
		el("div.row", ui.Menu("own-output", say("Output on the map"), shownName.Get(a.State()), options, choose)))
}
