package ui

import (
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// CodeMenu offers the families. A mere sample is listed only while it is chosen.
func CodeMenu(id, label, chosen string, choose func(family string)) *html.Node {
	var options []Option
	for _, f := range codes.Families {
		if !f.Sample || f.Name == chosen {
			options = append(options, Option{f.Name, f.Title.String()})
		}
	}
	return Menu(id, label, chosen, options, choose)
}

// ChooseFamily goes to a family in one of the ways that package codes has.
func ChooseFamily(a *app.App, family string, how func(*state.State, string)) {
	before, after := a.State(), a.State()
	if own := a.Documents.OfFamily(family); own != nil {
		after.N = a.Documents.Bits(before, own)
	}
	how(&after, family)
	// As keys, so that what follows from naming a code does.
	pairs := []state.Pair{{Name: "code", Text: family}}
	for _, name := range []string{"n", "projection", "camera"} {
		if k, _ := a.Keys.Find(name); k.Text(after) != k.Text(before) {
			pairs = append(pairs, state.Pair{Name: name, Text: k.Text(after)})
		}
	}
	a.Set(pairs, a.Outbox.Report)
}

// Resize goes to n bits for a view that needs them, whether or not the chosen code has that size.
func Resize(a *app.App, n int) {
	pairs, resized := []state.Pair{{Name: "n", Text: state.Text(n)}}, a.State()
	if codes.Resize(&resized, n); resized.Code != a.State().Code {
		pairs = append(pairs, state.Pair{Name: "code", Text: resized.Code})
	}
	a.Set(pairs, a.Outbox.Report)
}
