//go:build hosts && linux

package hosts

import (
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render/maths"
	"github.com/graywalk/graywalk/wasm/figure"
)

func TestDollarsPairUpAsInPandoc(t *testing.T) {
	lines := []string{"$Q_n$", "$5 or $10", "$5-$10", "5$ or 6$", "$ x$", "$x $", "$x$2", "$a$$b$", "$5 for $Q$", `\$x$`, `$\$$`, "a$b$c$d$"}
	dir := t.TempDir()
	write(t, dir, "lines.md", strings.Join(lines, "\n\n"))
	html := run(t, dir, "pandoc", "--mathjax", "--wrap=none", "lines.md")
	paragraphs := strings.Split(strings.TrimSpace(html), "\n")
	require.Len(t, paragraphs, len(lines))
	for i, line := range lines {
		formulas := 0
		for _, part := range maths.Split(line) {
			if part.Formula != nil {
				formulas++
			}
		}
		assert.Equal(t, strings.Count(paragraphs[i], "math inline"), formulas, line)
	}
}

func TestThePageAndAPDFSetAMarksMaths(t *testing.T) {
	link := "n=3&marks=0**:blue:" + url.QueryEscape("$Q_{n-1}$")
	inChromium(t, link).WaitFor(`[...document.querySelectorAll(".labels text")].some(text => {
		if (text.textContent !== "Qn−1") return false;
		const [letter, script] = [0, 1].map(i => text.getStartPositionOfChar(i));
		return script.x > letter.x && script.y > letter.y && getComputedStyle(text.firstChild).fontStyle === "italic";
	})`)

	file, err := figure.Draw("#"+link, figure.Options{Format: "pdf"})
	require.NoError(t, err)
	pdf := readPDF(t, file)
	assert.Contains(t, strings.ReplaceAll(pdf.text(), " ", ""), "Qn−1")
	assert.Contains(t, strings.ToLower(run(t, pdf.dir, "pdffonts", "in.pdf")), "oblique")
}
