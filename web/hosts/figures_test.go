//go:build hosts && linux

package hosts

import (
	"archive/zip"
	"io/fs"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
)

// withCommand returns a folder that has the filter, and puts the graywalk command on PATH.
func withCommand(t *testing.T) (dir string) {
	dir = t.TempDir()
	run(t, ".", "go", "build", "-o", dir, "../cmd/graywalk")
	t.Setenv("PATH", dir+string(filepath.ListSeparator)+os.Getenv("PATH"))
	run(t, dir, "graywalk", "filter", "-o", "graywalk.lua")
	return dir
}

func TestAFigureLooksTheSameInEveryFormat(t *testing.T) {
	dir := withCommand(t)
	for _, link := range []string{"#style=solid&step=9&marks=even:blue:even,0000>0001", "#view=disc&step=3", "#view=kmap&output=g1"} {
		for _, file := range []string{"own.png", "f.svg", "f.pdf", "f.tex"} {
			run(t, dir, "graywalk", "figure", "-size", "480x400", "-scale", "1", "-o", file, link)
		}
		write(t, dir, "set.tex", `\documentclass{article}\usepackage{tikz}\usepackage[paperwidth=360bp,paperheight=300bp,margin=0pt]{geometry}
			\begin{document}\noindent\input{f.tex}\end{document}`)
		run(t, dir, "pdflatex", "-halt-on-error", "set.tex")
		run(t, dir, "rsvg-convert", "-o", "svg.png", "f.svg")
		run(t, dir, "pdftoppm", "-r", "96", "-png", "-singlefile", "f.pdf", "pdf")
		run(t, dir, "pdftoppm", "-r", "96", "-png", "-singlefile", "set.pdf", "tex")
		own := readPNG(t, dir, "own.png")
		for _, name := range []string{"svg.png", "pdf.png", "tex.png"} {
			assert.Less(t, unlike(own, readPNG(t, dir, name), own.Bounds().Inset(1)), 0.03, "%s of %s", name, link)
		}
		for _, font := range strings.Split(strings.TrimSpace(run(t, dir, "pdffonts", "f.pdf")), "\n")[2:] {
			assert.Regexp(t, `dejavu.* yes +(yes|no) +yes`, strings.ToLower(font), "it is embedded, and its text can be copied")
		}
		assert.Len(t, strings.Split(strings.TrimSpace(run(t, dir, "pdfimages", "-list", "f.pdf")), "\n"), 2, "there are only the headings")
	}
}

func TestPdflatexSetsAnyTextAndAnAuthorCanDrawOverIt(t *testing.T) {
	dir := withCommand(t)
	texts := []string{`\input{x} 100% #1 $a_b^c $ & ~`, "<a|b> \"é\" `x` --", "α → Q₃ ∅"}
	link := "#labels=subset&marks=000:red:" + url.QueryEscape(texts[0]) + ",111:blue:" + url.QueryEscape(texts[1]) + ",010::" + url.QueryEscape(texts[2])
	run(t, dir, "graywalk", "figure", "-o", "f.tex", link)
	write(t, dir, "set.tex", `\documentclass{article}\usepackage{tikz}\definecolor{gw-alarm}{HTML}{00AA00}
		\tikzset{graywalk/.style={execute at end picture={\draw[gw-bit0] (v000) -- node{diagonal} (v111);}}}
		\begin{document}\input{f.tex}\end{document}`)
	run(t, dir, "pdflatex", "-halt-on-error", "set.tex")
	set := run(t, dir, "pdftotext", "-raw", "set.pdf", "-")
	for _, text := range []string{`\input{x} 100% #1`, "diagonal", "α", "{1,2,3}"} {
		assert.Contains(t, set, text)
	}
	run(t, dir, "graywalk", "figure", "-o", "f.pdf", link)
	assert.Contains(t, run(t, dir, "pdftotext", "-raw", "f.pdf", "-"), texts[0])
}

func TestPandocMakesFiguresOfLinks(t *testing.T) {
	dir := withCommand(t)
	write(t, dir, "notes.md", "---\ntitle: Notes\ngraywalk-site: "+siteURL+"index.html\n---\n\n# Cubes\n\nSee [the figure](#fig-cube).\n\n"+
		"![A marked cube.]("+siteURL+"#hide=walk&marks=000>001:red:first+hop){#fig-cube width=50%}\n\n"+
		"# Discs\n\n![A disc.](#view=disc&n=3){graywalk-size=400x300}\n")
	pandoc := func(args ...string) {
		run(t, dir, "pandoc", append([]string{"notes.md", "--lua-filter", "graywalk.lua"}, args...)...)
	}

	for _, format := range []string{"latex", "beamer"} {
		pandoc("-t", format, "-o", "notes.pdf")
		set := run(t, dir, "pdftotext", "notes.pdf", "-")
		for _, text := range []string{"Figure 1: A marked cube.", "first hop", "sensors read"} {
			assert.Contains(t, set, text, format)
		}
	}
	pandoc("-t", "markdown", "-o", "drawn.md")
	run(t, dir, "pandoc", "drawn.md", "-o", "notes.docx")
	word, err := zip.OpenReader(filepath.Join(dir, "notes.docx"))
	require.NoError(t, err)
	defer word.Close()
	pictures, _ := fs.Glob(word, "word/media/*.png")
	assert.Len(t, pictures, 2)
	pandoc("-t", "revealjs", "-o", "slides.html")
	assert.Equal(t, 2, strings.Count(read(t, dir, "slides.html"), `data-graywalk="`))

	pandoc("-s", "-o", "notes.html")
	p := browser.Open(t, course(t, read(t, dir, "notes.html")))
	p.WaitFor(`document.querySelectorAll(".graywalk-explore").length === 2 && document.querySelector("#fig-cube").naturalWidth > 0`)
	assert.Equal(t, "A marked cube.", p.Text("figcaption"))
	assert.NotContains(t, strings.Join(p.Requests(), " "), ".wasm")
	p.Run(`addEventListener("message", ({data}) => data.event === "ready" && (window.live = data.state))`)
	p.Click(".graywalk-explore")
	p.WaitFor(`window.live?.embed && String(live.marks) === "000>001:red:first hop" && String(live.view) === "cube"`)

	write(t, dir, "notes.md", "![Wrong.](#marks=012)\n")
	said, err := exec.Command("pandoc", filepath.Join(dir, "notes.md"), "--lua-filter", filepath.Join(dir, "graywalk.lua")).CombinedOutput()
	require.Error(t, err)
	assert.Contains(t, string(said), "“012”")
}
