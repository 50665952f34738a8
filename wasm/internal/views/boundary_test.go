package views_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"os"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/wasm/internal/views"
)

const viewsFolder = "wasm/internal/views/"

var (
	comments     = regexp.MustCompile(`(?s)/\*.*?\*/|(?m:(^|\s)//[^\n]*)`)
	quoted       = regexp.MustCompile("\"[^\"\n]*\"|'[^'\n]*'|`[^`]*`")
	declarations = regexp.MustCompile(`\{[^{}]*\}`)
	idOrClass    = regexp.MustCompile(`[#.][a-z][a-z0-9-]*`)
	viewSelector = regexp.MustCompile(`(?:#?view=["']?|#)([a-z]+)`)
	markupName   = regexp.MustCompile(`[a-z][a-z0-9-]*`)
)

// pageSources maps each file of the page to the texts in it that could name something: the
// strings of Go and JavaScript, and the selectors of a style sheet.
func pageSources(t *testing.T) map[string][]string {
	root, sources := os.DirFS("../../.."), map[string][]string{}
	read := func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || strings.HasSuffix(name, "_test.go") {
			return err
		}
		data, err := fs.ReadFile(root, name)
		code := comments.ReplaceAllString(string(data), "")
		switch path.Ext(name) {
		case ".go":
			sources[name] = goStrings(t, data)
		case ".css":
			sources[name] = strings.Split(declarations.ReplaceAllString(code, ""), "\n")
		case ".js", ".html":
			for _, literal := range quoted.FindAllString(code, -1) {
				sources[name] = append(sources[name], literal[1:len(literal)-1])
			}
		}
		return err
	}
	for _, start := range []string{"index.html", "assets", "wasm"} {
		require.NoError(t, fs.WalkDir(root, start, read))
	}
	// The example lesson is a teacher's page, which uses the views as anyone may.
	maps.DeleteFunc(sources, func(name string, _ []string) bool { return strings.HasPrefix(name, "assets/lesson.") })
	return sources
}

func goStrings(t *testing.T, source []byte) (texts []string) {
	file, err := parser.ParseFile(token.NewFileSet(), "", source, 0)
	require.NoError(t, err)
	for node := range ast.Preorder(file) {
		if literal, ok := node.(*ast.BasicLit); ok && literal.Kind == token.STRING {
			text, _ := strconv.Unquote(literal.Value)
			texts = append(texts, text)
		}
	}
	return texts
}

// viewNamedIn returns the view, or the method of a view, that a text names, or else "".
func viewNamedIn(text string) string {
	names := []string{text}
	for _, match := range viewSelector.FindAllStringSubmatch(text, -1) {
		names = append(names, match[1])
	}
	for _, v := range views.All.Views() {
		if slices.Contains(names, v.Name) {
			return v.Name
		}
		for _, c := range v.Calls {
			if c.Name == text {
				return c.Name
			}
		}
	}
	return ""
}

func TestTheGuardKnowsEachWayToNameAView(t *testing.T) {
	for text, want := range map[string]string{
		"kmap": "kmap", ".hall #cube > .picture": "cube", "#draw-status": "draw", `[data-view="table"]`: "table",
		"#view=hanoi": "hanoi", "bitErrorRate": "bitErrorRate", "#drawer, .count, table": "",
	} {
		assert.Equal(t, want, viewNamedIn(text), text)
	}
}

func TestNothingOutsideViewsNamesAView(t *testing.T) {
	// In these files, "positions" is the key of that name.
	withTheKey := []string{"wasm/internal/link/positions.go", "wasm/internal/cmd/parts/first_screen.go"}
	for name, texts := range pageSources(t) {
		if strings.HasPrefix(name, viewsFolder) {
			continue
		}
		for _, text := range texts {
			isAttribute := text == "class" && !strings.HasPrefix(name, "wasm/internal/homework/") && !strings.HasPrefix(name, "wasm/internal/page/")
			if !isAttribute && (text != "positions" || !slices.Contains(withTheKey, name)) {
				assert.Empty(t, viewNamedIn(text), "%s has %q", name, text)
			}
			assert.NotContains(t, text, "internal/views/", name)
		}
	}
}

func TestNoSharedStyleSheetHasARuleForOneTab(t *testing.T) {
	sources := pageSources(t)
	users := map[string][]string{} // by id or class: the tabs that have it, with "" for the rest of the page
	for name, texts := range sources {
		tab := ""
		if within, isView := strings.CutPrefix(name, viewsFolder); isView {
			tab, _, _ = strings.Cut(within, "/")
		}
		for _, word := range markupName.FindAllString(strings.Join(texts, " "), -1) {
			if path.Ext(name) != ".css" && !slices.Contains(users[word], tab) {
				users[word] = append(users[word], tab)
			}
		}
	}
	for name, selectors := range sources {
		if path.Ext(name) != ".css" || strings.HasPrefix(name, viewsFolder) {
			continue
		}
		for _, selector := range idOrClass.FindAllString(strings.Join(selectors, " "), -1) {
			if tabs := users[selector[1:]]; len(tabs) == 1 {
				assert.Empty(t, tabs[0], "%s styles %s, which only this tab has", name, selector)
			}
		}
	}
}
