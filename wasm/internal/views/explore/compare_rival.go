package explore

import (
	"cmp"
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A rival names the second code of a comparison: a family, or one of the user's own walks.
type rival string

const versus link.Field[string] = "versus"

var rivalKeys = &link.Document[rival]{
	Kind:    &document.Kind[rival]{Name: "rival", Initial: rival(codes.Binary.Name)},
	Options: []link.Binding[rival]{link.Bind(versus, func(r *rival) *string { return (*string)(r) })},
}

// plainFamilies are those that need none of the user's work.
func plainFamilies() []*codes.Family {
	return append(slices.Clip(codes.Families), countedCycle, countedPath)
}

func versusKey() link.Key {
	var names []string
	for _, f := range plainFamilies() {
		names = append(names, f.Name)
	}
	k := link.Choice(versus, append(names, "custom", "list", "rule", "solved", "played"))
	k.Default = codes.Binary.Name
	return k
}

// family returns nil for a walk of the user's.
func (r rival) family() *codes.Family {
	all := plainFamilies()
	if i := slices.IndexFunc(all, func(f *codes.Family) bool { return f.Name == string(r) }); i >= 0 {
		return all[i]
	}
	return nil
}

func rivalFamily(w document.Workspace) *codes.Family { return rivalKeys.Kind.Get(w).family() }

// secondCode returns a family on the cube of the first code, or a walk of the user's whole, on its own cube.
func secondCode(a *app.Handle[rival]) ui.Code {
	name, code := string(a.Get()), a.Code()
	if f := a.Get().family(); f != nil {
		positions := code.Positions
		if code.Choose(f, nil); code.Takes(codes.Positions) {
			code.Positions = positions
		}
		return ui.Code{Name: name, Title: f.Title, Source: code}
	}
	own := a.Workspace().WalkNamed(name)
	code.Copy(own.Code)
	code.N = max(code.N, code.Words().Bits())
	return ui.Code{Name: name, Title: cmp.Or(own.Title, code.Family.Title), Source: code}
}

// chooseFirst goes to the nearest size that both codes have.
func chooseFirst(a *app.Handle[rival], c ui.Code) {
	second := secondCode(a).Source
	a.Choose(func(s *document.Setting) {
		if second.Work == nil {
			c.Into(&s.Code, second.Family)
			return
		}
		s.Code.Resize(second.N)
		c.Into(&s.Code)
	})
}

// chooseSecond does the same, unless the first is a walk of the user's, which has only one size.
func chooseSecond(a *app.Handle[rival], c ui.Code) {
	a.Edit(func(r *rival) { *r = rival(c.Name) })
	first, second := a.Code(), secondCode(a).Source
	switch {
	case first.Work != nil && !first.Family.EverySize:
	case second.Work == nil:
		a.Fit(codes.NearestSize(first.N, second.Family, first.Family))
	case first.Family.Has(second.N):
		a.Fit(second.N)
	}
}

// sizeNotice is nil unless the two walks are on cubes of different sizes.
func sizeNotice(a *app.Handle[rival], second ui.Code) *html.Node {
	n, first := second.Source.N, a.Code()
	fits := (first.Work == nil || first.Family.EverySize) && first.Family.Has(n)
	return html.If(n != a.N(), el("p#compare-sizes.notice",
		say("The first walk has {first} and the second has {second}, so they are on different cubes.", lang.Bits(a.N()), lang.Bits(n)),
		html.If(fits, ui.Button("compare-match", say("Show {bits}", lang.Bits(n)), func() { a.Fit(n) }))))
}
