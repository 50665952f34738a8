// Views prints the list of views for the browser tests, which may not import it. Each
// line has a view's name, and the value of the view key that opens it.
package main

import (
	"fmt"

	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/views"
)

func main() {
	for _, v := range views.All.Views() {
		fmt.Println(v.Name, plain.Text(v.Opening()))
	}
}
