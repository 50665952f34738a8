// Parts prints, as JSON, the parts of the site that follow from the list of views. The
// site's builder runs it, because the builder may not import that list.
// Its arguments are the site's languages, each as TAG=NAME.
package main

import (
	"encoding/json"
	"log"
	"os"
	"reflect"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/api"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views"
)

const module = "github.com/graywalk/graywalk/"

func main() {
	for _, argument := range os.Args[1:] {
		tag, name, _ := strings.Cut(argument, "=")
		lang.Offered = append(lang.Offered, lang.Offer{Tag: tag, Name: name})
	}
	err := json.NewEncoder(os.Stdout).Encode(map[string]any{
		"folders":     folders(views.All),
		"methods":     api.Methods(views.All),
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
		panel := reflect.Indirect(reflect.ValueOf(v.New())).Type()
		if folder := strings.TrimPrefix(panel.PkgPath(), module); !slices.Contains(found, folder) {
			found = append(found, folder)
		}
	}
	return found
}
