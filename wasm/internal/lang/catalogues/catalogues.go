// Package catalogues has the translations, one .po file for each language. The site's builder
// and "graywalk figure" read them here. The page fetches only the one that it needs.
package catalogues

import (
	"embed"
	"fmt"
	"sync"

	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/lang/gettext"
)

//go:embed *.po
var files embed.FS

// Offer adds the languages to [lang.Offered], once, and returns their catalogues.
var Offer = sync.OnceValues(func() ([]*gettext.Catalogue, error) {
	all, err := Read()
	for _, c := range all {
		lang.Offered = append(lang.Offered, lang.Offer{Tag: c.Tag, Name: c.Name})
	}
	return all, err
})

// Read returns the catalogues in the order of their files' names.
func Read() (all []*gettext.Catalogue, err error) {
	entries, _ := files.ReadDir(".") // Embedded files cannot fail to be read.
	for _, entry := range entries {
		data, _ := files.ReadFile(entry.Name())
		c, err := gettext.Read(data)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", entry.Name(), err)
		}
		all = append(all, c)
	}
	return all, nil
}
