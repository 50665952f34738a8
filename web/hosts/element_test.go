//go:build hosts && linux

package hosts

import (
	"fmt"
	"image"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
)

// serveFolder serves a folder at a sub-path, as a static host does.
func serveFolder(t *testing.T, dir string) (url string) {
	s := httptest.NewServer(http.StripPrefix("/logic", http.FileServer(http.Dir(dir))))
	t.Cleanup(s.Close)
	return s.URL + "/logic/"
}

// requireWorkingPhrase presses the page's phrase, and looks for the face that it marks.
func requireWorkingPhrase(t *testing.T, url string) *browser.Page {
	const figure = `document.querySelector("graywalk-figure")`
	p := browser.Open(t, url, browser.AllowErrors())
	p.WaitFor(figure + `.drawn.then(() => true)`)
	ink := func() int {
		b := p.Box("graywalk-figure")
		return count(p.Screenshot(), image.Rect(int(b.X), int(b.Y), int(b.X+b.W), int(b.Y+b.H)), coloured)
	}
	before := ink()
	p.Click(`a[href^="#marks"]`)
	p.WaitFor(`String((await ` + figure + `.getState()).marks).startsWith("1**:blue")`)
	eventually(t, "the face", func() error {
		if now := ink(); now < before+500 {
			return fmt.Errorf("only %d more pixels have colour", now-before)
		}
		return nil
	})
	return p
}

func TestTheElementWorksInPlainHTMLAndPrintsAsVectors(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, "week1.html", `<!doctype html><meta charset="utf-8"><title>Week 1</title>`+recipeIn(t, "element.md", "Plain HTML"))
	require.NoError(t, hostedSite.WriteDir(filepath.Join(dir, "graywalk")))
	requireWorkingPhrase(t, "file://"+filepath.Join(dir, "week1.html"))
	write(t, dir, "week1.pdf", string(requireWorkingPhrase(t, serveFolder(t, dir)+"week1.html").PDF()))
	assert.Contains(t, run(t, dir, "pdftotext", "week1.pdf", "-"), "101")
	assert.Len(t, strings.Split(strings.TrimSpace(run(t, dir, "pdfimages", "-list", "week1.pdf")), "\n"), 2, "there are only the headings")
}

func TestTheElementWorksInMkDocs(t *testing.T) {
	dir := t.TempDir()
	setting, page, _ := strings.Cut(recipeIn(t, "element.md", "MkDocs"), "# In a page\n")
	write(t, dir, "mkdocs.yml", "site_name: Logic\ntheme: {name: mkdocs, highlightjs: false}\n"+setting)
	write(t, dir, "docs/week2.md", "# Week 2\n\n"+page)
	require.NoError(t, hostedSite.WriteDir(filepath.Join(dir, "docs", "graywalk")))
	run(t, dir, python, "-m", "mkdocs", "build")
	requireWorkingPhrase(t, serveFolder(t, filepath.Join(dir, "site"))+"week2/")
}

func TestTheElementWorksInSphinx(t *testing.T) {
	dir := t.TempDir()
	setting, page, _ := strings.Cut(recipeIn(t, "element.md", "Sphinx"), "# In a page\n")
	write(t, dir, "conf.py", "project = 'Logic'\n"+setting)
	write(t, dir, "index.rst", "Week 3\n======\n\n"+page)
	require.NoError(t, hostedSite.WriteDir(filepath.Join(dir, "_static", "graywalk")))
	run(t, dir, python, "-m", "sphinx", "-W", ".", "_build")
	requireWorkingPhrase(t, serveFolder(t, filepath.Join(dir, "_build")))
}

func TestPandocMakesAPhraseOnTheWebAndTextOnPaper(t *testing.T) {
	dir := withCommand(t)
	require.NoError(t, hostedSite.WriteDir(filepath.Join(dir, "my--site")))
	url := serveFolder(t, dir)
	write(t, dir, "notes.md", "---\ntitle: Notes\ngraywalk-site: "+url+"my--site/\ngraywalk-folder: art/é\n---\n\n"+
		"Here is [the top face](#marks=1**:blue:a\\,b).\n\n![A cube.](#n=3&hide=walk,cursor&marks=000:black:“first”\\,+only)\n")
	pandoc := func(args ...string) string {
		return run(t, dir, "pandoc", append([]string{"notes.md", "--lua-filter", "graywalk.lua"}, args...)...)
	}
	pandoc("-s", "-o", "notes.html")
	p := requireWorkingPhrase(t, url+"notes.html")
	assert.Equal(t, "A cube.", p.Text("figcaption"))
	p.WaitFor(`document.querySelector("graywalk-figure").shadowRoot.querySelector("svg").textContent.includes("a,b")`)
	assert.Contains(t, pandoc("-t", "revealjs"), `<a href="#marks=1**:blue`)

	tex := pandoc("-t", "latex")
	assert.Contains(t, tex, "Here is the top face.")
	files, err := os.ReadDir(filepath.Join(dir, "art", "é"))
	require.NoError(t, err)
	require.Len(t, files, 1)
	assert.Contains(t, run(t, dir, "pdftotext", "art/é/"+files[0].Name(), "-"), "“first”, only")

	for _, label := range []string{`$\{0,1\}^n$`, `$a\;b\_c\#$`, `\$x\$`, `$a%5C%5C,b$`} {
		link := "#n=2&marks=00:red:" + label
		write(t, dir, "notes.md", "![]("+link+")\n")
		made := regexp.MustCompile(`graywalk-figures/\w+\.png`).FindString(pandoc("-t", "markdown"))
		run(t, dir, filepath.Join(dir, "graywalk"), "figure", "-o", "direct.png", link)
		assert.True(t, read(t, dir, made) == read(t, dir, "direct.png"), label)
	}

	write(t, dir, "notes.md", "[A](#marks=1**:bleu){graywalk=b} [B](#marks=0**){graywalk=b} [C](#marks=0**)\n\n![]("+url+"#n=4) ![]("+url+"#n=3){#b}\n")
	said := run(t, dir, "sh", "-c", "pandoc notes.md --lua-filter graywalk.lua -o notes.html 2>&1")
	assert.Contains(t, said, "the phrase #marks=1**:bleu does not suit its figure")
	assert.NotContains(t, said, "0**")

	write(t, dir, "notes.md", "![A photograph.](https://example.org/photo#w=300)\n")
	assert.Contains(t, pandoc("-t", "html"), `src="https://example.org/photo#w=300"`)
}

func TestTheButtonIsOutsideALightboxsLink(t *testing.T) {
	dir := withCommand(t)
	write(t, dir, "notes.md", "[![A disc.]("+siteURL+"#view=disc){#disc}](large.png){.lightbox}\n")
	p := browser.Open(t, course(t, run(t, dir, "pandoc", "notes.md", "--lua-filter", "graywalk.lua")))
	p.Click(".graywalk-explore")
	p.WaitFor(`window.ready === 1 && !document.querySelector("a")`)
}
