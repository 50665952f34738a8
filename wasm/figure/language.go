package figure

import (
	"sync"

	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/lang/gettext"
)

// The language is a setting of the whole program, so figures are drawn one at a time.
var drawing sync.Mutex

// speak uses a language until the returned function is called.
func speak(tag string, catalogues []*gettext.Catalogue) (done func()) {
	drawing.Lock()
	for _, c := range catalogues {
		if c.Tag == tag {
			lang.Use(lang.Parse(c.Compile()))
		}
	}
	return func() {
		lang.Use(nil)
		drawing.Unlock()
	}
}
