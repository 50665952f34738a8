//go:build hosts && linux

package hosts

import (
	"encoding/json"
	"fmt"
	"image"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
)

// recipe returns the first block of code under a heading of the teacher's page.
func recipe(t *testing.T, heading string) string { return recipeIn(t, "teaching.md", heading) }

func recipeIn(t *testing.T, page, heading string) string {
	_, section, found := strings.Cut(read(t, "../../docs", page), "\n### "+heading+"\n")
	require.True(t, found, heading)
	_, code, _ := strings.Cut(strings.Split(section, "```")[1], "\n")
	return code
}

// hearEmbeds keeps the state that an embed last reported.
var hearEmbeds = browser.BeforeLoad(`addEventListener("message", ({data}) => { if (data?.state) window.embedded = data.state; })`)

// requireWorkingEmbed looks at the page's frame, and steps it by a key.
func requireWorkingEmbed(t *testing.T, p *browser.Page, frame string) {
	p.Run(fmt.Sprintf(`document.querySelector(%q).scrollIntoView({block: "center"})`, frame))
	p.WaitFor(`embedded.embed && embedded.n === 3 && embedded.step === 0`)
	b := p.Box(frame)
	eventually(t, "the pictures", func() error {
		if ink := count(p.Screenshot(), image.Rect(int(b.X), int(b.Y), int(b.X+b.W), int(b.Y+b.H)), coloured); ink < 5000 {
			return fmt.Errorf("only %d pixels have colour", ink)
		}
		return nil
	})
	p.ClickAt(b.X+30, b.Y+20)
	p.Press("ArrowRight")
	p.WaitFor(`embedded.step === 1`)
}

func TestTheManualsLinesRunInJupyter(t *testing.T) {
	dir, port := t.TempDir(), freePort(t)
	teacher := inChromium(t, "n=3")
	teacher.Click("#share")
	teacher.Click("#share-embed summary")
	teacher.WaitFor(`document.querySelector("#preview")`)
	write(t, dir, "graywalk.html", teacher.Download("#share-file-embed", "*.html"))
	notebook, err := json.Marshal(object{
		"nbformat": 4, "nbformat_minor": 2,
		"metadata": object{"kernelspec": object{"name": "python3", "display_name": "Python 3"}},
		"cells": []object{{
			"cell_type": "code", "source": recipe(t, "Jupyter"),
			"metadata": object{}, "outputs": []any{}, "execution_count": nil,
		}},
	})
	require.NoError(t, err)
	write(t, dir, "week3.ipynb", string(notebook))
	start(t, []string{"PATH=/usr/bin:/bin"}, "/usr/bin/jupyter-notebook", "--no-browser", "--allow-root",
		"--ip=127.0.0.1", "--port="+port, "--NotebookApp.token=week3", "--notebook-dir="+dir)
	connect(t, port).Close()

	p := browser.Open(t, "http://127.0.0.1:"+port+"/notebooks/week3.ipynb?token=week3", hearEmbeds, browser.AllowErrors())
	p.WaitFor(`Jupyter.notebook.kernel.is_connected() && Jupyter.notebook.kernel.info_reply.status`)
	p.Run(`Jupyter.notebook.execute_cells([0])`)
	p.WaitFor(`document.querySelector(".output iframe")`)
	requireWorkingEmbed(t, p, ".output iframe")
}

func TestTheManualsSnippetWorksInMkDocs(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, "mkdocs.yml", "site_name: Logic\ntheme: {name: mkdocs, highlightjs: false}\n")
	write(t, dir, "docs/week2.md", "# Week 2\n\n"+recipe(t, "MkDocs"))
	require.NoError(t, hostedSite.WriteDir(filepath.Join(dir, "docs", "graywalk")))
	run(t, dir, python, "-m", "mkdocs", "build")
	s := httptest.NewServer(http.StripPrefix("/logic", http.FileServer(http.Dir(filepath.Join(dir, "site")))))
	defer s.Close()
	requireWorkingEmbed(t, browser.Open(t, s.URL+"/logic/week2/", hearEmbeds, browser.AllowErrors()), "iframe")
}
