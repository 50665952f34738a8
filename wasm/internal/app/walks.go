package app

import (
	"maps"
	"slices"
	"sync"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
)

// A result is what came of building a walk.
type result struct {
	walk    walk.Walk // which has no words if it is missing
	missing error
	facts   func() *codes.Facts
}

func newResult(code codes.Source, w walk.Walk, missing error) *result {
	if missing != nil {
		w = walk.Walk{Bits: code.N}
	}
	return &result{w, missing, sync.OnceValue(func() *codes.Facts { return codes.FactsOf(w, code.Words().Capture) })}
}

// resultOf returns the walk of a document, or of the page. One that is not on show may never have been
// built. It is then made on the spot, and is missing if that would take a search.
func (a *App) resultOf(owner document.AnyKind) *result {
	if r := a.onShow[owner]; r != nil {
		return r
	}
	r := a.resultFor(a.now.SettingOf(owner).Code)
	if a.onShow == nil {
		a.onShow = map[document.AnyKind]*result{}
	}
	a.onShow[owner] = r
	return r
}

// resultFor builds a walk that the app lacks, but gives up at once if that takes a search.
func (a *App) resultFor(code codes.Source) *result {
	if r := a.results[code.Recipe()]; r != nil {
		return r
	}
	paces := 2
	w, err := code.Build(func(float64) bool {
		paces--
		return paces > 0
	})
	return newResult(code, w, err)
}

// LengthOf returns the number of words in a walk, if that has been built.
func (a *App) LengthOf(code codes.Source) (words int, built bool) {
	if r := a.results[code.Recipe()]; r != nil {
		return r.walk.Len(), true
	}
	return 0, false
}

// owners returns the documents whose walks are on show, with nil for the page's. The lead comes first.
func owners(w document.Workspace) []document.AnyKind {
	lead := w.Lead()
	return append([]document.AnyKind{lead}, slices.DeleteFunc(w.OnShow(), func(k document.AnyKind) bool { return k == lead })...)
}

func recipesOnShow(w document.Workspace) (recipes []codes.Recipe) {
	for _, k := range owners(w) {
		recipes = append(recipes, w.SettingOf(k).Code.Recipe())
	}
	return recipes
}

// unbuilt returns a code that w shows, and whose walk the app lacks.
func (a *App) unbuilt(w document.Workspace) (code codes.Source, found bool) {
	for _, k := range owners(w) {
		if code := w.SettingOf(k).Code; a.results[code.Recipe()] == nil {
			return code, true
		}
	}
	return code, false
}

// pullCursorsIn moves each cursor on show that is past the end of its walk to the last word.
func (a *App) pullCursorsIn(w *document.Workspace) {
	for _, k := range owners(*w) {
		s := w.SettingOf(k)
		if length, _ := a.LengthOf(s.Code); s.Step >= max(1, length) {
			w.Drift(k, func(s *document.Setting) { s.Step = max(0, length-1) })
		}
	}
}

// forgetUnusedWalks keeps those of the page and of each document, so that going back to a view needs no second search.
func (a *App) forgetUnusedWalks() {
	const spare = 4 // Looking for them costs more than a few walks do.
	kinds := a.now.Kinds()
	if len(a.results) <= a.kept+spare {
		return
	}
	used := []codes.Recipe{a.now.Page.Code.Recipe()}
	for _, k := range kinds {
		used = append(used, a.now.SettingOf(k).Code.Recipe())
	}
	maps.DeleteFunc(a.results, func(r codes.Recipe, _ *result) bool { return !slices.Contains(used, r) })
	a.kept = len(a.results)
}
