package maths_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/render/maths"
)

func TestAFormulaIsReadAsTeXReadsIt(t *testing.T) {
	n, one := maths.Atom{Kind: maths.Variable, Text: "n"}, maths.Atom{Text: "1"}
	assert.Equal(t, []maths.Part{
		{Text: "in "},
		{Formula: maths.Formula{{Kind: maths.Variable, Text: "Q", Sub: maths.Formula{n, {Kind: maths.Binary, Text: "−"}, one}}}},
		{Text: " or "},
		{Formula: maths.Formula{{Text: "−"}, {Text: "2", Sup: maths.Formula{one}}, {Text: "0"}}},
	}, maths.Split("in $Q_{n - 1}$ or $-2^10$"))
}

func TestPlain(t *testing.T) {
	for line, want := range map[string]string{
		`$2^{n-1}$ edges`:                "2^(n − 1) edges",
		`$x^{10}_i y$`:                   "x_i^10 y",
		`$k\le-1$`:                       "k ≤ −1",
		`$k≤α$`:                          "k ≤ α",
		`$2\log_2 n$`:                    "2 log_2 n",
		`$d_\text{min}(u,v)$`:            "d_(min)(u, v)",
		`$\{0,1\}^n$`:                    "{0, 1}^n",
		`$1{,}024\ \text{Жук}$`:          "1,024 Жук",
		`$\bar xy'\oplus\overline{b_1}$`: "x\u0304y′ ⊕ b\u0304_1",
		`$0^*$ and $^2$`:                 "0^∗ and ^2",
		`$a$$b$`:                         "ab",
		`$5 for $Q$`:                     "$5 for Q",
		`$\nope$ or $x$`:                 `$\nope$ or x`,
		`\$x\$ costs $\$2$`:              "$x$ costs $2",
	} {
		assert.Equal(t, want, maths.Plain(line), line)
	}
}

func TestAnythingElseStaysText(t *testing.T) {
	for _, line := range []string{
		"$", "$5 or $10", "$5-$10", "5$ or 6$", "$ x$", "$x $", "$x$2", "$$x$$", "$x", "${}$", `$x\`, "$\xff$",
		`$\input{x}$`, `$\frac12$`, `$\alphabet$`, `$\text{\input x}$`, `$\text x$`, `$\text{x$`, `$^^5cinput$`, `$a\\b$`,
		"$a%b$", "$a#b$", "$a&b$", "$Ж$", "$x_$", "$x_1_2$", "$x^{}^2$", "${x$", "$x}$", "$x_}$",
		`$\bar{xy}$`, `$\bar\bar x$`, `$\overline{x^2}$`, `$\bar+$`,
		"$" + strings.Repeat("{", 300) + "x" + strings.Repeat("}", 300) + "$",
	} {
		assert.Equal(t, []maths.Part{{Text: line}}, maths.Split(line))
	}
}

func TestCutTakesOnlyAFormulaAtTheStart(t *testing.T) {
	f, rest, found := maths.Cut("$a*b$ and *more*")
	assert.Equal(t, []any{"a ∗ b", " and *more*", true}, []any{f.String(), rest, found})
	for _, text := range []string{"", "a $b$", `$\nope$`} {
		f, rest, found = maths.Cut(text)
		assert.Equal(t, []any{maths.Formula(nil), text, false}, []any{f, rest, found})
	}
}

func FuzzSplit(f *testing.F) {
	f.Add(`$5, \$ and $\bar x_{i}^\alpha\le\text{a}$`)
	f.Fuzz(func(t *testing.T, line string) {
		var text string
		for _, p := range maths.Split(line) {
			if p.Formula != nil {
				assert.NotEmpty(t, p.Formula.String())
				return
			}
			text += p.Text
		}
		assert.Equal(t, strings.ReplaceAll(line, `\`, ""), strings.ReplaceAll(text, `\`, ""), "text loses only the backslash of a dollar")
	})
}
