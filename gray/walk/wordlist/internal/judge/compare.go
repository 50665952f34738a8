package judge

import (
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/scan"
	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/series"
)

// isAbridged reports whether dots stand for some of r's words.
func (c *contest) isAbridged(r *result) bool {
	dots := r.refused != scan.Span{} && strings.Trim(c.Str(r.refused), ".") == ""
	return dots && c.results.where((*result).isGray).most(goodSteps) >= scan.LongRun
}

// standsOut reports whether r is a Gray code that text parts from the rest of a longer series. Either
// it has every word of the width that it shows, or it is under a title and the rest is no more of it.
func (c *contest) standsOut(r, whole *result) bool {
	if !r.isGray() || r.good < scan.LongRun {
		return false
	}
	first, next, rest := r.Tokens[0], r.Tokens[len(r.Tokens)-1]+1, whole.size()-r.size()
	last := int(next) == len(c.Tokens)
	complete := r.padded && r.walk.Len() == 1<<r.walk.Bits && !last && c.Tokens[next].Traits&scan.AfterText != 0
	titled := c.Tokens[first].Traits&scan.AfterTitle != 0 && (last || c.Tokens[next].Traits&scan.AfterTitle != 0)
	return complete || titled && rest > 1 && 2*(whole.good-r.good) < rest
}

// wholes drops the pieces of longer lists.
func (c *contest) wholes(f field) field {
	lists := f.where(func(r *result) bool {
		return r.isNear() && !r.indexed || r.counts && !r.Down && r.walk.Len() > scan.RealLength
	})
	return f.where(func(r *result) bool { return !lists.any(func(whole *result) bool { return c.isPieceOf(r, whole) }) })
}

func (c *contest) isPieceOf(r, whole *result) bool {
	if len(r.Tokens) >= len(whole.Tokens) || c.standsOut(r, whole) {
		return false
	}
	severalLists := whole.repeats > fewSlips+whole.walk.Len()/wordsPerTypo
	ownPlace := r.Sealed || r.rank > whole.rank && c.Delimiter != 0 || r.Cuts != nil && whole.Cuts == nil
	return (whole.isGray() || !severalLists && !ownPlace && !r.isSetOffFrom(whole)) && c.within(r.Series, whole.Series)
}

// isSetOffFrom reports whether r's prefixes part it from more bare numbers than slips explain.
func (r *result) isSetOffFrom(whole *result) bool {
	return r.declared.ID != "" && whole.declared.ID == "" && len(whole.Tokens) > len(r.Tokens)+fewSlips
}

// within reports whether all the tokens of s are in whole, judging from a sample.
func (c *contest) within(s, whole *series.Series) bool {
	if !whole.InOrder {
		c.Spend(len(whole.Tokens))
		return slices.Contains(whole.Tokens, s.Tokens[0])
	}
	for i := 0; i < len(s.Tokens); i += len(s.Tokens)/scan.SampleLines + 1 {
		c.Spend(scan.CellCost)
		if _, found := slices.BinarySearch(whole.Tokens, s.Tokens[i]); !found {
			return false
		}
	}
	return true
}

// byName lets a name settle the matter, unless it is that of a few stray numbers.
func byName(_ *contest, f field) field {
	lists := f.where(func(r *result) bool { return r.Down || r.standing() >= likeTrace || r.rank > 0 })
	enough := min(scan.RealLength, lists.most((*result).size))
	serious := f.where(func(r *result) bool { return r.size() >= enough && (r.size() <= 2 || !r.isConstant()) })
	if best := serious.most(func(r *result) int { return r.rank }); best > 0 {
		return serious.where(func(r *result) bool { return r.rank == best })
	}
	return f
}

// isRunTogether reports whether what looks like a trace is only some lists, end to end.
func (c *contest) isRunTogether(trace *result, lists field) bool {
	const listedShare = 5.0 / 12 // A little under half, so that one list of two with a typo is enough.
	words := 0
	for _, r := range lists {
		if c.within(r.Series, trace.Series) || r.walk.Len() >= trace.good {
			words += r.walk.Len()
		}
	}
	return float64(words) >= listedShare*float64(trace.walk.Len())
}

// withEvidence keeps what is like a Gray code. A few words are one by chance, unless they are much of what there is.
func withEvidence(_ *contest, f field) field {
	all := f.most(func(r *result) int { return len(r.Tokens) })
	return f.where(func(r *result) bool {
		much := 2*len(r.Tokens) > all || muchOf(len(r.Tokens), all) && (r.Down || r.Sealed)
		return r.standing() >= likeTrace && (r.good >= scan.LongRun || r.good >= scan.RealLength-1 && !r.Guess || much)
	})
}

// ofAnotherKind keeps the longest revolving door or code in another base, if nothing else has a better claim.
func ofAnotherKind(_ *contest, f field) field {
	const least = 6 // words, since fewer can be such a code by chance
	others := f.where(func(r *result) bool { return r.walk.Len() >= least && (r.topDigit() > 1 || r.walk.IsRevolvingDoor()) })
	longest := others.most(func(r *result) int { return len(r.Tokens) })
	return others.where(func(r *result) bool {
		better := func(rival *result) bool {
			return rival.rank > r.rank || rival.isNear() && rival.good >= r.walk.Len()-1 && !rival.inferred
		}
		return len(r.Tokens) == longest && muchOf(longest, f.most(func(r *result) int { return len(r.Tokens) })) && !f.any(better)
	})
}

// lines keeps the columns or the rows of a table. If the text is none, the list is all its numbers.
func lines(_ *contest, f field) field {
	lines := f.where(func(r *result) bool { return (r.Down || r.Sealed) && r.size() > 1 })
	length := lines.most((*result).size)
	lines = lines.where(func(r *result) bool { return 2*r.size() > length })
	rows := f.where(func(r *result) bool { return strings.HasPrefix(r.ID, "row-") && r.size() > length })
	tabular := lines.any(func(r *result) bool {
		return r.numbers() || r.Name != "" || r.Cuts != nil || r.Sealed || r.slips > r.walk.Len()
	})
	switch flow := slices.MaxFunc(f, func(a, b *result) int { return len(a.Tokens) - len(b.Tokens) }); {
	case len(rows) > 1 && (rows[0].numbers() || rows[1].Name != ""):
		return rows
	case tabular:
		return lines
	case len(lines) < 2 || length < scan.RealLength || muchOf(flow.good, flow.walk.Len()):
		return field{flow}
	default:
		return append(field{flow}, lines...)
	}
}

// withGrayRivals adds to faulty lists any Gray code of real length that is no piece of them.
func withGrayRivals(c *contest, f field) field {
	if f.any((*result).isGray) {
		return f
	}
	return append(f, c.eligible.where(func(rival *result) bool {
		holds := func(r *result) bool { return r.standing() >= likeTrace && c.within(rival.Series, r.Series) }
		return rival.isGray() && rival.good >= scan.LongRun && !rival.inferred && !f.any(holds)
	})...)
}

// isPlainly reports whether a list is a Gray code as it stands, and about as long as r.
func (list *result) isPlainly(r *result) bool {
	return list.isGray() && !list.inferred && !list.notation.IsIndirect() && list.walk.Len()+1 >= r.walk.Len()
}
