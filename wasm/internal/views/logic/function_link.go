package logic

import (
	"errors"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/gray/logic/parse"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/karnaugh"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

const (
	onesField     link.Field[[]uint32]     = "ones"
	anyField      link.Field[[]uint32]     = "any"
	namesField    link.Field[[]string]     = "names"
	nameField     link.Field[string]       = "function"
	allField      link.Field[[]namedTerms] = "functions"
	formField     link.Field[string]       = "form"
	coverField    link.Field[int]          = "cover"
	groupingField link.Field[bool]         = "grouping"
	groupsField   link.Field[[]string]     = "groups"
	outputField   link.Field[string]       = "output"
)

var functionKeys = &link.Document[function]{
	Kind: functionKind,
	Content: []link.Binding[function]{
		link.Bind(onesField, func(d *function) *[]uint32 { return &d.ones }),
		link.Bind(anyField, func(d *function) *[]uint32 { return &d.eithers }),
		link.Bind(namesField, func(d *function) *[]string { return &d.names }),
		link.Bind(nameField, func(d *function) *string { return &d.name }),
		link.Bind(allField, func(d *function) *[]namedTerms { return &d.all }),
	},
	Options: []link.Binding[function]{
		link.Bind(formField, func(d *function) *string { return &d.form }),
		link.Bind(coverField, func(d *function) *int { return &d.cover }),
		link.Bind(groupingField, func(d *function) *bool { return &d.grouping }),
		link.Bind(groupsField, func(d *function) *[]string { return &d.groups }),
		link.Bind(outputField, func(d *function) *string { return &d.output }),
	},
}

func functionTable() link.Table {
	drawn := link.NewKey(groupsField, "", phrase.New("patterns such as 0--1, with commas"), readGroups)
	drawn.Role = link.Work
	named := link.NewKey(namesField, "", phrase.New("the variables' names, with commas"), func(text string) ([]string, bool) {
		list, err := karnaugh.ReadNames(text)
		return list, err == nil
	})
	named.Why = func(text string) phrase.Phrase {
		_, err := karnaugh.ReadNames(text)
		return phrase.New("{reason}", err)
	}
	return link.Table{
		termsKey(onesField), termsKey(anyField), named, shownNameKey(), functionsKey(),
		link.Choice(formField, []string{sumForm, productForm}),
		link.Whole(coverField, "0", plain.Range[int]{Max: mostCovers - 1}), link.Flag(groupingField, false), drawn, outputKey(),
	}
}

// termsKey lets the map grow to hold what is given. Terms that a smaller map has no room
// for are kept, for when it grows again.
func termsKey(f link.Field[[]uint32]) link.Key {
	accepts := phrase.New("whole numbers from 0 to {last}, with commas", lastPossibleTerm)
	k := link.NewKey(f, "", accepts, func(text string) ([]uint32, bool) {
		list, err := readTerms(text)
		return list, err == nil
	})
	k.Write = func(s link.State) string { return karnaugh.Numbers(f.Get(s)) }
	k.Locked = true
	k.Derive = func(s *link.State, c link.Change) []link.Problem {
		if list := f.Get(*s); c.Given(k.Name) && !c.Given("n") && len(list) > 0 {
			if n := bits.Len32(slices.Max(list)); n > s.N {
				s.N = n
				link.Positions.Set(s, 0) // That count was for fewer bits.
			}
		}
		return nil
	}
	return k
}

func readGroups(text string) (patterns []string, ok bool) {
	patterns = plain.Items(text)
	bad := func(item string) bool {
		_, ok := karnaugh.ReadPattern(item)
		return !ok
	}
	return patterns, len(patterns) <= mostDrawnGroups && !slices.ContainsFunc(patterns, bad)
}

// readTerms returns them in order, without repeats.
func readTerms(text string) (list []uint32, err error) {
	for _, item := range plain.Items(text) {
		term, err := strconv.ParseUint(item, 10, logic.MaxVariables)
		if err != nil {
			return nil, errors.New("“" + plain.Excerpt(item) + "” is not a min-term from 0 to " + plain.Text(lastPossibleTerm))
		}
		list = append(list, uint32(term))
	}
	slices.Sort(list)
	return slices.Compact(list), nil
}

func shownNameKey() link.Key {
	accepts := phrase.New("a letter, and up to {limit} more letters, digits or underscores", mostOutputLength-1)
	return link.NewKey(nameField, "", accepts, func(text string) (string, bool) {
		return strings.TrimSpace(text), isOutputName(strings.TrimSpace(text))
	})
}

func functionsKey() link.Key {
	k := link.NewKey(allField, "", phrase.New("functions such as S:1.2.4:7, with commas"), parseFunctions)
	write := func(s link.State) string {
		var items []string
		for _, t := range allField.Get(s) {
			items = append(items, t.String())
		}
		return strings.Join(items, ",")
	}
	k.Write, k.Value, k.Punctuation = write, func(s link.State) any { return write(s) }, ":"
	return k
}

func parseFunctions(text string) (all []namedTerms, ok bool) {
	for _, item := range plain.Items(text) {
		name, terms, _ := strings.Cut(strings.ReplaceAll(item, ".", ","), ":")
		listed, open, _ := strings.Cut(terms, ":")
		open, drawn, _ := strings.Cut(open, ":")
		groups, good := readGroups(drawn)
		ones, badOnes := readTerms(listed)
		eithers, badEithers := readTerms(open)
		if name == "" || !isOutputName(name) || badOnes != nil || badEithers != nil || !good || indexOfOutput(all, name) >= 0 {
			return nil, false
		}
		all = append(all, namedTerms{name, ones, eithers, groups})
	}
	return all, len(all) <= parse.MaxOutputs
}

func outputKey() link.Key {
	k := link.Choice(outputField, outputs(logic.MaxVariables))
	k.Accepts = phrase.New("path, own, g0 to g7, or b0 to b7")
	k.Fit = func(s *link.State) (accepts phrase.Phrase) {
		name := outputField.Get(*s)
		if slices.Contains(outputs(s.N), name) {
			return accepts
		}
		outputField.Set(s, name[:1]+strconv.Itoa(s.N-1))
		return phrase.New("path, own, or g or b and a bit up to {last}", s.N-1)
	}
	return k
}
