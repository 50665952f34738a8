package logic

import (
	"errors"
	"math/bits"
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/karnaugh"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// The user's own function, and what they have done with it.
const (
	ones     state.Field[[]uint32] = "ones"
	eithers  state.Field[[]uint32] = "any"
	names    state.Field[[]string] = "names"
	form     state.Field[string]   = "form"
	cover    state.Field[int]      = "cover" // which of the minimal ones is on the map
	grouping state.Field[bool]     = "grouping"
	groups   state.Field[[]string] = "groups" // the student's, as patterns
)

const (
	ownFunction      = "own"
	sumForm          = "sum"
	productForm      = "product"
	mostCovers       = 256
	mostDrawnGroups  = 1 << logic.MaxVariables / 2
	lastPossibleTerm = 1<<logic.MaxVariables - 1
)

var function = &document.Kind{
	Name: "function", Title: "your function",
	Content:  []state.Part{ones, eithers, names, shownName, functions},
	Options:  []state.Part{form, cover, grouping, groups},
	Shown:    func(s state.State) bool { return output.Get(s) == ownFunction },
	Codeless: true,
	Unwind: func(s *state.State) bool {
		drawn := groups.Get(*s)
		groups.Set(s, drawn[:max(0, len(drawn)-1)])
		return len(drawn) > 0 && isGrouping(*s)
	},
}

func ownKeys() []state.Key {
	drawn := state.NewKey(groups, "", phrase.New("patterns such as 0--1, with commas"), func(text string) ([]string, bool) {
		list := state.Items(text)
		bad := func(item string) bool {
			_, ok := karnaugh.ReadPattern(item)
			return !ok
		}
		return list, len(list) <= mostDrawnGroups && !slices.ContainsFunc(list, bad)
	})
	drawn.Role = state.Work
	named := state.NewKey(names, "", phrase.New("the variables' names, with commas"), func(text string) ([]string, bool) {
		list, err := karnaugh.ReadNames(text)
		return list, err == nil
	})
	named.Why = func(text string) phrase.Phrase {
		_, err := karnaugh.ReadNames(text)
		return phrase.New("{reason}", err)
	}
	return []state.Key{
		termsKey(ones), termsKey(eithers), named, shownNameKey(), functionsKey(),
		state.Choice(form, []string{sumForm, productForm}),
		state.Whole(cover, "0", state.Range[int]{Max: mostCovers - 1}), state.Flag(grouping, false), drawn,
	}
}

// termsKey lets the map grow to hold what is given. Terms that a smaller map has no room
// for are kept, for when it grows again.
func termsKey(f state.Field[[]uint32]) state.Key {
	accepts := phrase.New("whole numbers from 0 to {last}, with commas", lastPossibleTerm)
	k := state.NewKey(f, "", accepts, func(text string) ([]uint32, bool) {
		list, err := readTerms(text)
		return list, err == nil
	})
	k.Write = func(s state.State) string { return karnaugh.Numbers(f.Get(s)) }
	k.Locked = "the function"
	k.Derive = func(s *state.State, c state.Change) []state.Problem {
		if list := f.Get(*s); c.Given(k.Name) && !c.Given("n") && len(list) > 0 {
			if n := bits.Len32(slices.Max(list)); n > s.N {
				s.N = n
				codes.Positions.Set(s, 0) // That count was for fewer bits.
			}
		}
		return nil
	}
	return k
}

// readTerms returns them in order, without repeats.
func readTerms(text string) (list []uint32, err error) {
	for _, item := range state.Items(text) {
		term, err := strconv.ParseUint(item, 10, logic.MaxVariables)
		if err != nil {
			return nil, errors.New("“" + state.Excerpt(item) + "” is not a min-term from 0 to " + state.Text(lastPossibleTerm))
		}
		list = append(list, uint32(term))
	}
	slices.Sort(list)
	return slices.Compact(list), nil
}

// functionOf takes a term that is in both lists as a one.
func functionOf(s state.State) (f logic.Partial, leftOut []uint32) {
	f = make(logic.Partial, 1<<s.N)
	for i, term := range slices.Concat(eithers.Get(s), ones.Get(s)) {
		switch {
		case int(term) >= len(f):
			leftOut = append(leftOut, term)
		case i < len(eithers.Get(s)):
			f[term] = logic.Either
		default:
			f[term] = logic.One
		}
	}
	slices.Sort(leftOut)
	return f, leftOut
}

// setFunction keeps the groups that were drawn, unless the map is now empty or of another size.
func setFunction(s *state.State, f logic.Partial) {
	if s.N != f.Variables() || isBlank(f) {
		groups.Set(s, nil)
	}
	if s.N != f.Variables() || !codes.IsReflected(*s) { // Another code may lack a size or a cell.
		s.N = f.Variables()
		codes.Choose(s, codes.Reflected)
	}
	ones.Set(s, f.Where(logic.One))
	eithers.Set(s, f.Where(logic.Either))
	cover.Set(s, 0)
}

func isBlank(f logic.Partial) bool { return len(f.Where(logic.Zero)) == len(f) }

// cycleCell goes through 0, 1 and don't-care.
func cycleCell(s *state.State, cell uint32) {
	f, _ := functionOf(*s)
	for value, list := range []state.Field[[]uint32]{logic.Zero: ones, logic.One: eithers} {
		terms := slices.DeleteFunc(slices.Clone(list.Get(*s)), func(term uint32) bool { return term == cell })
		if int(f[cell]) == value {
			terms = append(terms, cell)
			slices.Sort(terms)
		}
		list.Set(s, terms)
	}
	cover.Set(s, 0)
}

func namesOf(s state.State) karnaugh.Names { return karnaugh.Names(names.Get(s)).For(s.N) }

// isGrouping reports whether the student draws the groups. A task without hints shows no others.
func isGrouping(s state.State) bool { return grouping.Get(s) || !state.Hints.Get(s) }

// drawnGroups leaves out any that were drawn on a map of another size.
func drawnGroups(s state.State) (drawn logic.Cover) {
	for _, pattern := range groups.Get(s) {
		if g, _ := karnaugh.ReadPattern(pattern); len(pattern) == s.N {
			drawn = append(drawn, g)
		}
	}
	return drawn
}

// addGroup stops at the most that a link can hold, which no minimal cover exceeds.
func addGroup(s *state.State, g logic.Group) {
	if drawn := drawnGroups(*s); len(drawn) < mostDrawnGroups {
		groups.Set(s, patternsOf(append(drawn, g), s.N))
	}
}

func patternsOf(c logic.Cover, variables int) (patterns []string) {
	for _, g := range c {
		patterns = append(patterns, g.Format(variables))
	}
	return patterns
}
