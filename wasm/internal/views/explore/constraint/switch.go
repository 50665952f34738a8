package constraint

import (
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// AskView names Ask.
const AskView = "ask"

// Switch goes between Draw and Ask in an embed, which has no other way. It is nil elsewhere, and in a
// task that the student must do for themselves.
func Switch(a *app.Scope, chosen string) *html.Node {
	choose := func(name string) {
		views := slices.Clone(a.Workspace().Views)
		if i := slices.Index(views, chosen); i >= 0 && !slices.Contains(views, name) {
			a.Show(slices.Replace(views, i, i+1, name)...)
		}
	}
	options := ui.Options([]string{DrawView, AskView}, "Draw by hand", "Find by constraints")
	return html.If(a.Looks().Embed && a.Task().Lock == 0 && a.Task().Hints,
		ui.Segments(chosen+"-or", say("Who finds the walk"), chosen, options, choose))
}
