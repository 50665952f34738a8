package builder

import (
	"context"
	"encoding/json"
	"io/fs"
	"path"
	"runtime"

	"github.com/graywalk/graywalk/web/internal/site"
)

// catalogueFolder has the translators' files, of which the page's program has none.
const catalogueFolder = "wasm/internal/lang/catalogues/"

type language struct{ Tag, Name, Compiled string }

func (l language) asset() site.Asset { return site.Asset("assets/lang/" + l.Tag + ".txt") }

// viewParts are the parts of the site that follow from the list of views and from the catalogues.
type viewParts struct {
	Folders     []string       // of the views' packages, which hold their style sheets
	Script      map[string]any // what the scripts must know before the program has loaded, by the names in generated.d.ts
	FirstScreen string         // the markup that shows until the program has started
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
