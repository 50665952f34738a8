package judge

import "github.com/graywalk/graywalk/gray/walk/wordlist/internal/scan"

// A stage is a run of rules.
type stage int

const (
	eligibility stage = iota // sets aside what is no list
	naming                   // lets the text say which list is meant
	evidence                 // keeps what is most like a Gray code, which may be nothing
	layout                   // decides if that is nothing
	appeal                   // brings back what the user must be asked about
)

// A rule narrows a field. Outside the stage of evidence, one that would leave nothing is passed over.
type rule struct {
	stage   stage
	name    string
	example string // is read otherwise without the rule
	keep    func(*contest, field) field
}

// rules decide among the readings of a text, in this order.
var rules = []rule{
	{eligibility, "a size outside the brackets is no word", "[u8; 4] = [0, 1, 3, 2]",
		unless(func(_ *contest, r *result) bool { return r.Spills })},
	{eligibility, "an abridged list gives way to a whole one", "0000: 00 01 03 02 06 07 05 04  ........",
		unless((*contest).isAbridged)},
	{eligibility, "another kind of Gray code is a list too", "0 0\n0 1\n0 2\n1 2\n1 1\n1 0", ofAnotherKind},
	{eligibility, "a guess must be like a Gray code", "1,1,0\n1,0,1",
		unless(func(_ *contest, r *result) bool { return r.standing() < likeTrace && (r.Guess || r.IsBit) })},
	{eligibility, "a comment is no list", "/* once 0 2 3 1 */\n0 1 3 2",
		unless(func(c *contest, r *result) bool { return c.Tokens[r.Tokens[0]].Family&scan.Remark != 0 })},
	{eligibility, "a piece gives way to its whole", "transitions:\n0 1 0 2\n0 1 0", (*contest).wholes},

	{naming, "a name such as Gray settles it", "Gray,Other\n00,00\n01,01\n10,11\n11,10", byName},

	{evidence, "a list is like a Gray code", "5 0\n0 1\n6 3\n3 2", withEvidence},
	{evidence, "a list in brackets is not run on past them", "2 3 4 = {0 1 3 2 6 7 5 4}",
		outweighed(func(c *contest, list, r *result) bool {
			return !r.isGray() && list.Sealed && len(list.Tokens) < len(r.Tokens) && c.within(list.Series, r.Series)
		})},
	{evidence, "a short list gives way to a long one", "a = [0, 1, 3, 2]\nb = [0, 4, 6, 2, 3, 7, 5, 1]",
		func(_ *contest, f field) field {
			best := f.most(goodSteps)
			return f.where(func(r *result) bool { return 2*r.good > best || r.good >= scan.LongRun && r.isGray() })
		}},
	{evidence, "lists end to end are no sensor's trace", "0 1 3 2 6 7 5 4\n0 2 6 4 5 7 1 3",
		func(c *contest, f field) field {
			best, lists := f.most(goodSteps), f.where(func(r *result) bool { return r.standing() == likeList })
			return f.where(func(r *result) bool { return r.standing() != likeTrace || r.good == best && !c.isRunTogether(r, lists) })
		}},
	{evidence, "words as they stand come before another notation", "a = [0, 2, 6, 4, 5, 7, 3, 1]\nb = [0, 1, 0, 2, 0, 1, 0, 2]",
		outweighed(func(_ *contest, list, r *result) bool {
			return r.isGray() && r.inferred && list.isPlainly(r)
		})},
	{evidence, "a notation that makes a Gray code comes before one that does not", "00 01 03 02 12 13 11 10",
		outweighed(func(_ *contest, list, r *result) bool {
			return !r.isGray() && list.inferred && list.Series == r.Series
		})},
	{evidence, "a column beside a Gray code is some other quantity", "0 0\n1 1\n3 3\n2 2\n6 7\n7 6\n5 5\n4 4",
		outweighed(func(c *contest, list, r *result) bool {
			return !r.isGray() && list.isPlainly(r) && list.Down && r.Down && c.RowOf(list.Tokens[0]).Block == c.RowOf(r.Tokens[0]).Block
		})},
	{evidence, "a Gray code that stands out is not run on", "000 001 011 010 110 111 101 100\nnext\n110",
		outweighed(func(c *contest, list, r *result) bool {
			return !r.isGray() && (list.isGray() && list.isSetOffFrom(r) || c.standsOut(list, r)) && c.within(list.Series, r.Series)
		})},

	{layout, "a table has its list in one line", "n = 3\nw = [4, 5]", lines},
	{layout, "step numbers are no list", "Step 0 1 2 3 4\nOut 5 0 6 3 4",
		unless(func(_ *contest, r *result) bool { return r.numbers() })},
	{layout, "a constant or a line of slips is no list", "0,5,7\n1,0,7\n2,6,7\n3,3,7",
		unless(func(_ *contest, r *result) bool { return r.isConstant() || r.walk.Len() <= r.slips })},

	{appeal, "no list is called faulty beside a Gray code", "gray = [0, 1, 3, 2, 7, 6, 5, 4]\nmended = [0, 1, 3, 2, 6, 7, 5, 4]",
		withGrayRivals},
	{appeal, "one number too many may be a count", "3\n0\n1\n3\n2\n6\n7\n5\n4", func(c *contest, f field) field {
		for _, r := range f.where(func(r *result) bool { return !r.isGray() && len(f) == 1 }) {
			for _, s := range c.withoutEnds(r) {
				f = append(f, field{c.usual(s)}.where((*result).isGray)...)
			}
		}
		return f
	}},
}

// apply runs the rules of a stage.
func (c *contest) apply(s stage, f field) field {
	for _, rule := range rules {
		if rule.stage != s {
			continue
		}
		if kept := rule.keep(c, f); kept != nil || s == evidence {
			f = kept
		}
	}
	return f
}

// unless sets aside the results for which something holds.
func unless(holds func(*contest, *result) bool) func(*contest, field) field {
	return func(c *contest, f field) field { return f.where(func(r *result) bool { return !holds(c, r) }) }
}

// outweighed sets aside each result that some other, which is a Gray code or near one, leaves no reason to ask about.
func outweighed(outweighs func(c *contest, list, r *result) bool) func(*contest, field) field {
	return func(c *contest, f field) field {
		lists := f.where((*result).isNear)
		return f.where(func(r *result) bool {
			return !lists.any(func(list *result) bool { return list != r && outweighs(c, list, r) })
		})
	}
}
