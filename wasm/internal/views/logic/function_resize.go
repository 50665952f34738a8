package logic

import (
	"cmp"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/karnaugh"
)

// resizeFunction keeps each function as it is, and each variable under its name. A larger map has more
// variables at the end, on which nothing depends, and a smaller one can lose only such variables.
func resizeFunction(d *function, from int) error {
	to, all := d.Code.N, allFunctions(*d)
	var terms []uint32
	for _, t := range all {
		terms = slices.Concat(terms, t.ones, t.eithers)
	}
	if len(terms) == 0 || from > logic.MaxVariables || slices.Max(terms)>>from != 0 {
		return nil // There is nothing to keep, or a link gave terms that are waiting for more room.
	}
	if to > logic.MaxVariables {
		return phrase.Error("a map has at most {limit} variables", logic.MaxVariables)
	}
	for i, t := range all {
		all[i] = namedTerms{t.name, respread(t.ones, from, to), respread(t.eithers, from, to), regroup(t.groups, from, to)}
		if !slices.Equal(respread(all[i].ones, to, from), t.ones) || !slices.Equal(respread(all[i].eithers, to, from), t.eithers) {
			return phrase.Error("{name} depends on {variables}, so it needs this many bits. Clear it to start on a smaller map",
				t.name, phrase.Or(karnaugh.Names(d.names).For(from)[to:]...))
		}
	}
	before := *d
	before.Code.N = from
	showFunction(d, all, max(0, indexOfOutput(all, cmp.Or(d.name, outputName(*d)))))
	keepFormula(d, before)
	return nil
}

// keepFormula leaves the user's text in the field with a new heading, if it then gives the resized function.
func keepFormula(d *function, before function) {
	if d.typed.Field != termsEntry.ID || d.typed.Fault != nil || d.typed.Subject != writeWhole(before) {
		return
	}
	text, same := strings.ReplaceAll(d.typed.Text, writeNames(before), writeNames(*d)), *d
	if edit, err := readFunction(same, text); err == nil {
		if edit(&same); writeWhole(same) == writeWhole(*d) {
			d.typed.Text, d.typed.Subject = text, writeWhole(*d)
		}
	}
}

func regroup(patterns []string, from, to int) (resized []string) {
	for _, pattern := range patterns {
		if len(pattern) == from {
			pattern = (pattern + strings.Repeat("-", max(0, to-from)))[:to]
		}
		resized = append(resized, pattern)
	}
	return resized
}

// respread returns the terms of a map of another size that agree with some terms in their leading variables.
func respread(terms []uint32, from, to int) (spread []uint32) {
	for _, term := range terms {
		first := term << max(0, to-from) >> max(0, from-to)
		for offset := range uint32(1) << max(0, to-from) {
			spread = append(spread, first+offset)
		}
	}
	return slices.Compact(spread)
}
