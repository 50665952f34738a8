package logic

import (
	"slices"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/karnaugh"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// A function is the user's own, with what they have done with it. Its code gives the number of variables.
type function struct {
	document.Setting
	ones, eithers []uint32
	names         []string // of the variables, top bit first
	name          string   // of the function on the map; empty for the usual one
	// all has the functions in their order, if there are several. The one on the map is there without its terms.
	all   []namedTerms
	typed document.Typed

	form     string
	cover    int // which of the minimal ones is on the map
	grouping bool
	groups   []string // the student's, as patterns

	// output is what the map shows: the walk's path, this function, or a converter's output such as "g0".
	output string
}

var functionKind = &document.Kind[function]{
	Name: "function", Title: "your function", Codeless: true,
	Initial: function{form: sumForm, output: thePath},
	Shown:   func(d function, _ document.Surroundings) bool { return d.output == ownFunction },
	Resized: resizeFunction,
	Keep:    func(earlier *function, now function) { earlier.output = now.output },
	Locked: func(before, after function) lang.Message {
		if !slices.Equal(before.ones, after.ones) || !slices.Equal(before.eithers, after.eithers) {
			return "the function"
		}
		return ""
	},
	Unwind: func(d *function, task document.Task) bool {
		drawn := d.groups
		d.groups = drawn[:max(0, len(drawn)-1)]
		return len(drawn) > 0 && (d.grouping || !task.Hints)
	},
}

const (
	ownFunction      = "own"
	sumForm          = "sum"
	productForm      = "product"
	mostCovers       = 256
	mostDrawnGroups  = 1 << logic.MaxVariables / 2
	lastPossibleTerm = 1<<logic.MaxVariables - 1
)

// functionOf takes a term that is in both lists as a one.
func functionOf(d function) (f logic.Partial, leftOut []uint32) {
	f = make(logic.Partial, 1<<d.Code.N)
	for i, term := range slices.Concat(d.eithers, d.ones) {
		switch {
		case int(term) >= len(f):
			leftOut = append(leftOut, term)
		case i < len(d.eithers):
			f[term] = logic.Either
		default:
			f[term] = logic.One
		}
	}
	slices.Sort(leftOut)
	return f, leftOut
}

func setFunction(d *function, f logic.Partial) {
	d.Code.Choose(codes.Reflected, nil) // Another code may lack a size or a cell.
	d.Code.Resize(f.Variables())
	d.ones = f.Where(logic.One)
	d.eithers = f.Where(logic.Either)
	d.cover = 0
}

func isBlank(f logic.Partial) bool { return len(f.Where(logic.Zero)) == len(f) }

// cycleCell goes through 0, 1 and don't-care.
func cycleCell(d *function, cell uint32) {
	f, _ := functionOf(*d)
	for value, list := range []*[]uint32{logic.Zero: &d.ones, logic.One: &d.eithers} {
		terms := slices.DeleteFunc(slices.Clone(*list), func(term uint32) bool { return term == cell })
		if int(f[cell]) == value {
			terms = append(terms, cell)
			slices.Sort(terms)
		}
		*list = terms
	}
	d.cover = 0
}

func namesOf(d function) karnaugh.Names { return karnaugh.Names(d.names).For(d.Code.N) }

// isGrouping reports whether the student draws the groups. A task without hints shows no others.
func isGrouping(a *app.Handle[function]) bool { return a.Get().grouping || !a.Task().Hints }

// drawnGroups leaves out any that were drawn on a map of another size.
func drawnGroups(d function) (drawn logic.Cover) {
	for _, pattern := range d.groups {
		if g, _ := karnaugh.ReadPattern(pattern); len(pattern) == d.Code.N {
			drawn = append(drawn, g)
		}
	}
	return drawn
}

// addGroup stops at the most that a link can hold, which no minimal cover exceeds.
func addGroup(d *function, g logic.Group) {
	if drawn := drawnGroups(*d); len(drawn) < mostDrawnGroups {
		d.groups = patternsOf(append(drawn, g), d.Code.N)
	}
}

func removeGroup(d *function, g logic.Group) {
	d.groups = patternsOf(slices.DeleteFunc(drawnGroups(*d), func(other logic.Group) bool { return other == g }), d.Code.N)
}

func patternsOf(c logic.Cover, variables int) (patterns []string) {
	for _, g := range c {
		patterns = append(patterns, g.Format(variables))
	}
	return patterns
}
