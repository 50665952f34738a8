package e2e

import (
	"bytes"
	"maps"
	"net/http"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"testing/fstest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk"
	"github.com/graywalk/graywalk/web/internal/browser"
	"github.com/graywalk/graywalk/web/internal/builder"
	"github.com/graywalk/graywalk/web/internal/site"
)

// earlierSite returns a site that has other scripts, styles and programs. Those are the unshrunk ones.
func earlierSite(t *testing.T) site.Site {
	files, err := site.Read(graywalk.Sources, func(string) bool { return true })
	require.NoError(t, err)
	for name, mark := range map[string]string{
		"assets/download.js": "globalThis.earlier = true;", "assets/base.css": "html { --earlier: 1; }", site.Index: "<i id=earlier></i>",
	} {
		files[name] = append(files[name], mark...)
	}
	sources := fstest.MapFS{}
	for name, data := range files {
		sources[name] = &fstest.MapFile{Data: data}
	}
	built, err := builder.Build(t.Context(), sources, builder.Options{Unshrunk: true})
	require.NoError(t, err)
	hosted, err := built.ForHost("")
	require.NoError(t, err)
	return hosted
}

// A stockHost sends no Cache-Control, so a browser keeps each file for a tenth of its age without asking.
type stockHost struct {
	files atomic.Pointer[site.Site]
}

func (h *stockHost) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	files, name := *h.files.Load(), r.URL.Path[1:]
	if files[name] == nil {
		http.NotFound(w, r)
		return
	}
	uploaded := time.Now().AddDate(-1, 0, 0)
	if bytes.Equal(files[name], hostedSite[name]) {
		uploaded = uploaded.AddDate(0, 6, 0)
	}
	http.ServeContent(w, r, name, uploaded.Truncate(24*time.Hour), bytes.NewReader(files[name]))
}

// assertWhole checks that a page works, and that its markup, styles, script and programs are all of one site.
func (p *page) assertWhole(of site.Site, earlier bool, since int) {
	p.t.Helper()
	p.waitReady()
	p.assertBackEnd("ebitengine")
	p.assertDrawnAt(5)
	assert.Equal(p.t, []bool{earlier, earlier, earlier}, eval[[]bool](p, `[!!document.getElementById("earlier"),
		getComputedStyle(document.documentElement).getPropertyValue("--earlier") === "1", globalThis.earlier === true]`))
	requests := p.Requests()[since:]
	assert.True(p.t, slices.ContainsFunc(requests, func(url string) bool { return strings.Contains(url, of.Name(site.Program)) }))
	for _, url := range requests {
		if _, name, isAsset := strings.Cut(url, "/assets/"); isAsset {
			assert.NotNil(p.t, of["assets/"+name], name)
		}
	}
}

func TestAnUpgradeGivesTheOldPageWholeOrTheNewOneWhole(t *testing.T) {
	t.Parallel()
	earlier := earlierSite(t)
	over := maps.Clone(earlier)
	maps.Copy(over, hostedSite)
	for name, upgraded := range map[string]site.Site{"uploaded over the old files": over, "in place of them": hostedSite} {
		t.Run(name, func(t *testing.T) {
			host := &stockHost{}
			host.files.Store(&earlier)
			url := startHost(t, host) + site.Index + "#step=5&play=0"
			p := openURL(t, url, browser.AllowErrors())
			p.assertWhole(earlier, true, 0)

			host.files.Store(&upgraded)
			since := len(p.Requests())
			reopen(p, url)
			p.assertWhole(earlier, true, since)

			since = len(p.Requests())
			p.Reload()
			p.assertWhole(hostedSite, false, since)
		})
	}
}

func TestEveryFileButThePublicOnesHasAHashInItsName(t *testing.T) {
	t.Parallel()
	unhashed := slices.DeleteFunc(slices.Sorted(maps.Keys(hostedSite)), site.IsAsset)
	assert.Equal(t, []string{"NOTICES.txt", "graywalk-figure.js", "graywalk-small.html", "graywalk.html", "index.html", "lesson.html"}, unhashed)
}
