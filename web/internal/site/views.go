package site

import (
	"context"
	"encoding/json"
	"fmt"
	"io/fs"
	"path"
	"runtime"
)

// The builder writes these two files, which the page names like any others.
const (
	viewStyles = "assets/views.css"
	apiMethods = "assets/methods.js"
)

// viewParts are the parts of the site that follow from the list of views and from the catalogues.
type viewParts struct {
	Folders     []string // of the views' packages, which hold their style sheets
	Methods     []string // of window.graywalk, which exists before the program has loaded
	FirstScreen string   // the markup that shows until the program has started
	Languages   []language
	Preview     []byte // a PNG for link previews
}

// viewParts asks a command among the page's own packages, since only those know its views.
func (ws *workspace) viewParts(ctx context.Context) (parts viewParts, err error) {
	args := []string{"run", "-trimpath", "./wasm/internal/cmd/parts"}
	printed, err := userCache().fetch(ws.cacheKey(args)+".json", func() ([]byte, error) {
		return ws.runGoFor(ctx, runtime.GOOS, runtime.GOARCH, args...)
	})
	if err != nil {
		return parts, err
	}
	err = json.Unmarshal(printed, &parts)
	return parts, err
}

// styleSheet joins the sheets in the views' folders, taking each folder's by name.
func (p viewParts) styleSheet(sources fs.FS) (joined []byte, err error) {
	for _, folder := range p.Folders {
		names, err := fs.Glob(sources, path.Join(folder, "*.css"))
		if err != nil {
			return nil, err
		}
		for _, name := range names {
			sheet, err := fs.ReadFile(sources, name)
			if err != nil {
				return nil, err
			}
			joined = append(joined, sheet...)
		}
	}
	return joined, nil
}

// script declares the names of the methods.
func (p viewParts) script() []byte {
	names, _ := json.Marshal(p.Methods) // A list of strings cannot fail.
	return fmt.Appendf(nil, "const apiMethods = %s;\n", names)
}
