package karnaugh

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/gray/logic/parse"
)

var abc = Names{"a", "b", "c"}

func TestNames(t *testing.T) {
	names, _ := ReadNames("WXYZ")
	assert.Equal(t, Names{"W", "X", "Y", "Z"}, names.Spread(4))
	assert.Equal(t, Names{"Senso1", "Senso2"}, Shorten([]string{"Sensor 1", "Sensor 2"}))
	assert.Nil(t, Shorten([]string{"Pressure low", "Pressure high"}))
	assert.Nil(t, Shorten([]string{"α", "b"}))
}

func TestEverythingThatCanBeCopiedReadsBackAsTheSameFunction(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	pool := strings.Fields("a b c d m M1 x v n o r F x1 x10 x_2 clk en or not in sum pi dc true on logic input assign C_in to")
	for i := range 400 {
		var names Names
		for _, at := range random.Perm(len(pool))[:i%2*6] {
			names = append(names, pool[at])
		}
		names = names.For(2 + random.IntN(4))
		f, kinds := make(logic.Partial, 1<<len(names)), 1+random.IntN(3)
		for cell := range f {
			f[cell] = logic.Value(random.IntN(kinds))
		}
		readBack := func(text string) logic.Partial {
			read, err := parse.Function(text)
			require.NoError(t, err, text)
			require.Len(t, read.Names, len(names), text)
			require.Len(t, read.Outputs, 1, text)
			require.Empty(t, read.Notes, text)
			return read.Outputs[0].Function
		}
		listed := "G(" + strings.Join(names, ",") + ") = " + WriteFunction(f)
		require.Equal(t, f, readBack(listed), listed)

		for product, covered := range map[bool]logic.Partial{false: f, true: f.Not()} {
			least, _ := covered.Minimise(1, nil)
			formula := Formula{Cover: least.Covers[0], Product: product, Names: names}
			for _, n := range Notations {
				for cell, value := range readBack(formula.Equation(n)) {
					require.Equal(t, formula.Cover.Contains(uint32(cell)) != product, value == logic.One, formula.Equation(n))
				}
			}
			if !product && len(formula.Cover) > 0 {
				cover, err := parse.Sum(formula.Equation(Text), names)
				require.NoError(t, err)
				require.Equal(t, formula.Cover, cover)
				require.Empty(t, Mistake(f, formula, cover))
			}
		}
	}
}

func coverOf(t *testing.T, patterns string) logic.Cover {
	cover, err := parse.Sum(patterns, abc)
	require.NoError(t, err)
	return cover
}

func TestNotations(t *testing.T) {
	cover := coverOf(t, "01- --1")
	for _, c := range []struct {
		f    Formula
		want [3]string
	}{
		{Formula{cover, false, abc, ""}, [3]string{"F = a'b + c", `F = \overline{a}\,b + c`, "assign F = (~a & b) | c;"}},
		{Formula{cover, true, abc, ""}, [3]string{"F = (a + b')c'", `F = (a + \overline{b})\,\overline{c}`, "assign F = (a | ~b) & ~c;"}},
		{Formula{cover, false, Names{"x_1", "or", "f"}, ""},
			[3]string{
				"Y(x_1,or,f) = x_1'·or + f", `Y(x_{1},\mathit{or},f) = \overline{x_{1}}\,\mathit{or} + f`,
				`assign Y = (~x_1 & \or ) | f; // inputs: x_1,\or ,f`}},
		{Formula{cover, false, Names{"bit", "do", "logic"}, "type"}, [3]string{
			"type = bit'·do + logic", `\mathit{type} = \overline{\mathit{bit}}\,\mathit{do} + \mathit{logic}`,
			`assign \type  = (~\bit  & \do ) | \logic ;`}},
		{Formula{nil, false, abc, ""}, [3]string{"F(a,b,c) = 0", "F(a,b,c) = 0", "assign F = 1'b0; // inputs: a,b,c"}},
		{Formula{nil, true, abc, ""}, [3]string{"F(a,b,c) = 1", "F(a,b,c) = 1", "assign F = 1'b1; // inputs: a,b,c"}},
		{Formula{logic.Cover{{}}, true, abc, ""}, [3]string{"F(a,b,c) = 0", "F(a,b,c) = 0", "assign F = 1'b0; // inputs: a,b,c"}},
	} {
		for i, n := range Notations {
			assert.Equal(t, c.want[i], c.f.Equation(n))
		}
	}
}

func TestMistakesInGroups(t *testing.T) {
	f, _ := logic.NewPartial(3, []uint32{0, 1, 2, 5, 6, 7}, nil)
	best := coverOf(t, "00- -10 1-1")
	for patterns, want := range map[string]string{
		"0-- 1-1":         "The group a' includes cell 3, where the function is 0.",
		"00- 1-1":         "No group covers the 1 in cell 2.",
		"00- -10 1-1 11-": "The group ab is not needed",
		"00- 010 11- 101": "The group a'bc' can be twice as large",
		"00- 0-0 11- 1-1": "needs only 3 groups",
	} {
		assert.Contains(t, Mistake(f, Formula{coverOf(t, patterns), false, abc, ""}, best), want)
	}
	edge, _ := logic.NewPartial(3, []uint32{0, 1}, nil)
	assert.Contains(t, Mistake(edge, Formula{coverOf(t, "00- 000 001"), false, abc, ""}, best[:1]), "a'b'c' is not needed")
	assert.Empty(t, Mistake(f, Formula{coverOf(t, "0-0 -01 11-"), false, abc, ""}, best))
	assert.Equal(t, "No group covers the 0 in cell 3.", Mistake(f.Not(), Formula{nil, true, abc, ""}, nil))
}
