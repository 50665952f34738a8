package parse

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/logic"
)

// A style has a format for NOT, and the signs for AND, XOR and OR.
type style struct {
	not   string
	signs [3]string
}

var styles = []style{
	{"%s'", [3]string{"", " ⊕ ", " + "}}, {"%s′", [3]string{"·", "⊕", "+"}}, {"~%s", [3]string{" & ", " ^ ", " | "}},
	{"¬%s", [3]string{" ∧ ", " ⊻ ", " ∨ "}}, {"NOT %s", [3]string{" AND ", " XOR ", " OR "}}, {"/%s", [3]string{"*", " xor ", "+"}},
	{`\overline{%s}`, [3]string{`\,`, ` \oplus `, " + "}}, {`\neg %s`, [3]string{` \wedge `, ` \veebar `, ` \vee `}},
}

// A tree is a random expression, with no more brackets than precedence needs.
type tree struct {
	text  string
	level int // of its outermost operator: 0 for none or NOT, and then as in a style
	holds func(input int) bool
}

func (t tree) within(level int) string {
	if t.level > level {
		return "(" + t.text + ")"
	}
	return t.text
}

func grow(rng *rand.Rand, s style, names []string, depth int) tree {
	if depth == 0 {
		i := rng.IntN(len(names))
		return tree{names[i], 0, func(input int) bool { return input>>(len(names)-1-i)&1 == 1 }}
	}
	a, b := grow(rng, s, names, depth-1), grow(rng, s, names, rng.IntN(depth))
	level := rng.IntN(4)
	if level == 0 {
		return tree{fmt.Sprintf(s.not, a.within(0)), 0, func(input int) bool { return !a.holds(input) }}
	}
	return tree{a.within(level) + s.signs[level-1] + b.within(level), level, func(input int) bool {
		x, y := a.holds(input), b.holds(input)
		return [...]bool{x && y, x != y, x || y}[level-1]
	}}
}

func TestRandomExpressionsGiveTheTruthTableOfTheirTree(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for i := range 4000 {
		names := [][]string{{"a", "b", "c", "d"}, {"x", "m", "d"}, {"x1", "x2", "x10"}, {"clk", "en", "Q"}}[i%4]
		e := grow(rng, styles[rng.IntN(len(styles))], names, rng.IntN(6))
		text := "F(" + strings.Join(names, ",") + ") = " + e.text
		result, err := Function(text)
		require.NoError(t, err, text)
		require.Equal(t, truthOf(e.holds).function(len(names)), result.Outputs[0].Function, text)
	}
}

func TestRandomTablesAreReadInAnyOrderWithAnyDelimiter(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for range 500 {
		n, delimiter, indexed := 2+rng.IntN(4), []string{" ", "\t", ",", ";", " | "}[rng.IntN(5)], rng.IntN(2)
		f := make(logic.Partial, 1<<n)
		lines := []string{strings.Join(append([]string{"row", "p", "q", "r", "s", "t"}[1-indexed:n+1], "G"), delimiter)}
		for _, input := range rng.Perm(len(f)) {
			f[input] = logic.Value(rng.IntN(3))
			cells := append([]string{fmt.Sprint(input)}, strings.Split(fmt.Sprintf("%0*b", n, input)+columnOf(f[input:input+1]), "")...)
			lines = append(lines, strings.Join(cells[1-indexed:], delimiter))
		}
		text := strings.Join(lines, "\n")
		result, err := Function(text)
		require.NoError(t, err, text)
		require.Equal(t, []Output{{"G", f}}, result.Outputs, text)
	}
}

func FuzzFunction(f *testing.F) {
	for _, cases := range []map[string][]string{lists, expressions, tables} {
		for _, texts := range cases {
			for _, text := range texts {
				f.Add(text)
			}
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		Sum(text, []string{"a", "b", "x1"})
		result, err := Function(text)
		if err != nil {
			fault := err.(*Error)
			require.True(t, 0 <= fault.Start && fault.Start <= fault.End && fault.End <= len(text))
			return
		}
		require.NotEmpty(t, result.Outputs)
		n := result.Outputs[0].Function.Variables()
		require.True(t, 1 <= n && n <= logic.MaxVariables)
		require.True(t, result.Names == nil || len(result.Names) == n)
		for _, o := range result.Outputs {
			require.Len(t, o.Function, 1<<n)
		}
	})
}

func BenchmarkTheLongestTexts(b *testing.B) {
	for _, unit := range []string{"a+", "ab ", "1,", "0 1 1\n", "word ", "a=", "F=a,", "m1+", "!", "1 ", "a:", "d(1)", "a\n", "1\n", "x, ", "\\bar ", "Σ", "\n"} {
		text := strings.Repeat(unit, MaxBytes/len(unit)-1) + "a"
		b.Run(fmt.Sprintf("%q", unit), func(b *testing.B) {
			for b.Loop() {
				Function(text)
			}
		})
	}
}
