// Parts prints, as JSON, the parts of the site that follow from the list of views and from the
// catalogues. The site's builder runs it, because the builder may not import those.
package main

import (
	"encoding/json"
	"log"
	"os"
	"reflect"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/api"
	"github.com/graywalk/graywalk/wasm/internal/lang/catalogues"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views"
)

const module = "github.com/graywalk/graywalk/"

func main() {
	all, err := catalogues.Offer()
	if err != nil {
		log.Fatal(err)
	}
	var languages []map[string]string
	for _, c := range all {
		languages = append(languages, map[string]string{"tag": c.Tag, "name": c.Name, "compiled": c.Compile()})
	}
	pageKeys, pictureKeys := keysTaken(views.All)
	err = json.NewEncoder(os.Stdout).Encode(map[string]any{
		"languages": languages,
		"folders":   folders(views.All),
		"script": map[string]any{
			"apiMethods": api.Methods(views.All), "unseenKeys": unseen, "pageKeys": pageKeys, "pictureKeys": pictureKeys,
			"linkKeys": views.All.Border().Keys.Names(),
		},
		"firstScreen": firstScreen(views.All),
		"preview":     preview(views.All),
	})
	if err != nil {
		log.Fatal(err)
	}
}

// folders returns the folder of each package that has a view, in the order of the views.
// Finding them from the panels' types leaves a view nothing to declare, and keeps the style
// sheets out of the program, where go:embed would put a second copy.
func folders(views ui.Catalogue) (found []string) {
	for _, v := range views.Views() {
		panel := reflect.Indirect(reflect.ValueOf(v.Renderer())).Type()
		if folder := strings.TrimPrefix(panel.PkgPath(), module); !slices.Contains(found, folder) {
			found = append(found, folder)
		}
	}
	return found
}
