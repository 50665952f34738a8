package karnaugh

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/logic"
)

var abc = Names{"a", "b", "c"}

func column(f logic.Partial) (text string) {
	for _, v := range f {
		text += "01x"[v : v+1]
	}
	return text
}

func TestFunctionsAreReadAsBooksWriteThem(t *testing.T) {
	for want, texts := range map[string][]string{
		"010101x0": {
			"Σm(1,3,5) + d(6)", "∑ m (1, 3, 5) + ∑ d (6)", "F(a,b,c) = Σ(1,3,5) + d(6)", "f = sum m(1 3 5) + dc(6)",
			`$F = \sum m(1,3,5) + \sum d(6)$`, "m1 + m3 + m5 + d6", "m₁+m₃+m₅+d₆", "ΣM(1,3,5)+D(6)", "1,3,5 d 6", "Σm（1，3，5）+ φ(6)",
			"F(x,y,z) = Σ(1,3,5), d(x,y,z) = Σ(6)", "ΠM(0,2,4,7)·D(6)", "F = ∏(0,2,4,7) · ∏ d(6)", "M0·M2·M4·M7·d6",
			"010101x0", "0101 01X0", "0 1 0 1 0 1 - 0", "0,1,0,1,0,1,×,0", "[0, 1, 0, 1, 0, 1, x, 0]",
			"0\n1\n0\n1\n0\n1\nd\n0\n", "F\r\n0\r\n1\r\n0\r\n1\r\n0\r\n1\r\n-\r\n0",
			"| p | q | r | F |\n|---|---|---|---|\n" +
				"|0|0|0|0|\n|0|0|1|1|\n|0|1|1|1|\n|0|1|0|0|\n|1|1|0|x|\n|1|1|1|0|\n|1|0|1|1|\n|1|0|0|0|",
		},
		"x1000000":         {"x\n1\n0\n0\n0\n0\n0\n0", "x1000000"},
		"01111000":         {"Σm(1-4)", "m(1..3, 4)", "Σm(4 – 1)", "a'b + b′c·!a + a ~b ~c"},
		"00000000":         {"", "Σm()", "Σm() + d()"},
		"11000000":         {"0,1", "0 1"},
		"0100000000110000": {"1,10,11", "1 10 11", "10,11,1"},
		"0110":             {"0110", "Y(p,q) = m(1,2)", "00 0\n01 1\n10 1\n11 0"},
	} {
		for _, text := range texts {
			f, _, err := ReadFunction(text, abc)
			if assert.NoError(t, err, text) {
				assert.Equal(t, want, column(f), text)
			}
		}
	}
	names, _ := ReadNames("WXYZ")
	assert.Equal(t, Names{"W", "X", "Y", "Z"}, names.Spread(4))
	for text, want := range map[string]Names{
		"F(w, x, y₁) = Σm(1)": {"w", "x", "y1"}, "p q F\n0 0 1\n0 1 1\n1 0 1\n1 1 0": {"p", "q"}, "Σm(1)": nil,
	} {
		_, names, _ := ReadFunction(text, abc)
		assert.Equal(t, want, names, text)
	}
}

func TestABadFunctionNamesItsFault(t *testing.T) {
	for text, want := range map[string]string{
		"Σm(1,256)":               "256 is past 255",
		"Σm(1,2) + d(2)":          "2 is both",
		"F(a,b) = Σm(4)":          "4 is past the last min-term of 2 variables",
		"F(a,a) = Σm(1)":          "“a” comes twice",
		"F(a) = Σm(1)":            "at least 2 variables",
		"Σm(1,-2)":                "a whole number should come",
		"Σm(1.5)":                 "a whole number should come",
		"Σm(1) + foo(2)":          "“foo” is not understood",
		"Σm(1) ΠM(2)":             "not both",
		"0101010":                 "not 7",
		"000\n011\n101":           "3 rows of 3 values",
		"000\n011\n101\n100":      "row 4",
		"ab + q":                  "“q” is not a, b or c",
		"a'b +":                   "ends with",
		"Σm(1,3":                  "“(” has not been closed",
		"Σm(1,3) +":               "ends with “+”",
		"F(a,b) =":                "ends with “=”",
		"(a + b)c":                "multiplying out",
		strings.Repeat("1,", 1e5): "limit",
	} {
		_, _, err := ReadFunction(text, abc)
		assert.ErrorContains(t, err, want, text[:min(30, len(text))])
	}
}

func TestWhatIsWrittenReadsBack(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for i := range 400 {
		names := [...]Names{nil, {"x1", "x10", "clk"}}[i%2].For(2 + i%5)
		f := make(logic.Partial, 1<<len(names))
		for cell := range f {
			f[cell] = logic.Value(random.IntN(3))
		}
		again, _, err := ReadFunction(WriteFunction(f), names)
		require.NoError(t, err)
		require.Equal(t, f, again)

		least, _ := f.Minimise(1, nil)
		if sum := (Formula{Cover: least.Covers[0], Names: names}); len(sum.Cover) > 0 {
			cover, err := ReadSum(sum.Equation(Text), names)
			require.NoError(t, err)
			require.Equal(t, sum.Cover, cover)
			require.Empty(t, Mistake(f, sum, sum.Cover))
		}
	}
}

func FuzzReadFunction(f *testing.F) {
	for _, seed := range []string{"F(a,b) = Σm(1-2) + d(3)", "p q F\n00 0\n01 1\n10 x\n11 0", "a'b + ~c", "01x0"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if function, _, err := ReadFunction(text, abc); err == nil {
			require.Len(t, function, 1<<function.Variables())
			require.True(t, LeastVariables <= function.Variables() && function.Variables() <= logic.MaxVariables)
		}
	})
}

func coverOf(t *testing.T, patterns string) logic.Cover {
	cover, err := ReadSum(patterns, abc)
	require.NoError(t, err)
	return cover
}

func TestNotations(t *testing.T) {
	cover := coverOf(t, "01- --1")
	for _, c := range []struct {
		f    Formula
		want [3]string
	}{
		{Formula{cover, false, abc}, [3]string{"F = a'b + c", `F = \overline{a}\,b + c`, "assign F = (~a & b) | c;"}},
		{Formula{cover, true, abc}, [3]string{"F = (a + b')c'", `F = (a + \overline{b})\,\overline{c}`, "assign F = (a | ~b) & ~c;"}},
		{Formula{cover, false, Names{"x_1", "or", "f"}},
			[3]string{"Y = x_1'·or + f", `Y = \overline{x_{1}}\,\mathit{or} + f`, `assign Y = (~x_1 & \or ) | f;`}},
		{Formula{nil, false, abc}, [3]string{"F = 0", "F = 0", "assign F = 1'b0;"}},
		{Formula{nil, true, abc}, [3]string{"F = 1", "F = 1", "assign F = 1'b1;"}},
		{Formula{logic.Cover{{}}, true, abc}, [3]string{"F = 0", "F = 0", "assign F = 1'b0;"}},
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
		"0-- 1-1":         "The group a' takes in cell 3, which is 0.",
		"00- 1-1":         "No group covers the 1 in cell 2.",
		"00- -10 1-1 11-": "the group ab is not needed",
		"00- 010 11- 101": "the group a'bc' can be twice as large",
		"00- 0-0 11- 1-1": "needs only 3 groups",
	} {
		assert.Contains(t, Mistake(f, Formula{coverOf(t, patterns), false, abc}, best), want)
	}
	edge, _ := logic.NewPartial(3, []uint32{0, 1}, nil)
	assert.Contains(t, Mistake(edge, Formula{coverOf(t, "00- 000 001"), false, abc}, best[:1]), "a'b'c' is not needed")
	assert.Empty(t, Mistake(f, Formula{coverOf(t, "0-0 -01 11-"), false, abc}, best))
	assert.Equal(t, "No group covers the 0 in cell 3.", Mistake(f.Not(), Formula{nil, true, abc}, nil))
}
