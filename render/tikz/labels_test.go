package tikz_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/tikz"
)

func written(t *testing.T, text string) string {
	var file strings.Builder
	require.NoError(t, tikz.Document{}.Write(&file, &render.Scene{Labels: []render.Label{{Text: text, Size: 20}}}))
	return file.String()
}

func TestMathsIsWrittenAfreshAndTheRestIsEscaped(t *testing.T) {
	for text, want := range map[string]string{
		`$2^{n - 1}$ edges`: `{$2^{n-1}$} edges`,
		`$x^a_i≤\lnot y'$`:  `{$x_{i}^{a}\le \neg y{'}$}`,
		`$\overline{x_1}$`:  `{$\bar{x}_{1}$}`,
		`$\text{5% #1}$`:    `{$\mbox{5\% \#1}$}`,
		`$d_\mathrm{H}$`:    `{$d_{\mbox{\fontsize{10.5bp}{10.5bp}\selectfont{}H}}$}`,
		`$\input{x}$`:       `\$\textbackslash{}input\{x\}\$`,
		`$5 or $10`:         `\$5 or \$10`,
		`● α`:               `\ensuremath{\bullet} \ensuremath{\alpha }`,
	} {
		assert.Contains(t, written(t, text), " {"+want+"};\n")
	}
}

func TestOnlyAFigureWithLettersThatTeXMayLackExplainsThem(t *testing.T) {
	assert.Contains(t, written(t, `$x_\text{Жук}$`), "Use XeLaTeX")
	assert.NotContains(t, written(t, "$α$ → ●"), "Use XeLaTeX")
}
