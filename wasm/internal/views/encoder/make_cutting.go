package encoder

import (
	"cmp"
	"slices"

	"github.com/graywalk/graywalk/gray/encoder"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A cutting is what is left of a disc whose marks are cut out. It is slow to find for
// a long code, so it remembers what it was found for.
type cutting struct {
	of       cutDisc
	webs     []encoder.Web
	weak     []encoder.Web
	remedy   encoder.Geometry
	remedied bool
}

type cutDisc struct {
	walk     *codes.Facts // which stand for it
	geometry encoder.Geometry
	least    float64
}

func (c *cutting) update(a *app.Handle[disc], t *view.Template) {
	now := cutDisc{a.Facts(), t.Geometry, a.Get().minimum}
	if now == c.of {
		return
	}
	*c = cutting{of: now, webs: t.Geometry.Webs(t.Walk, t.Tracks())}
	slices.SortStableFunc(c.webs, func(a, b encoder.Web) int {
		return cmp.Or(cmp.Compare(a.Width, b.Width), cmp.Compare(b.Length, a.Length))
	})
	c.weak = slices.DeleteFunc(slices.Clone(c.webs), func(w encoder.Web) bool { return w.Sound(now.least) })
	if len(c.weak) > 0 {
		c.remedy, c.remedied = t.Geometry.Sturdy(t.Walk, t.Tracks(), now.least)
		c.remedied = c.remedied && lengths.Contains(c.remedy.Diameter)
	}
}

func (c *cutting) render(a *app.Handle[disc], t *view.Template) *html.Node {
	c.update(a, t)
	if len(c.webs) == 0 {
		return nil
	}
	narrowest := c.webs[0]
	left := say("{width} mm, {place}", rounded(narrowest.Width, 3), whereIs(narrowest))
	return el("div#make-cutting.stack",
		el("div", finding("Narrowest material left if cut:", left), c.warning(a.Code())),
		html.If(c.remedied, el("div.row", c.remedyButton(a))))
}

func (c *cutting) warning(code codes.Source) *html.Node {
	if len(c.weak) == 0 {
		return nil
	}
	web := c.weak[0]
	text := say("Warning: if it is cut out, this disc is weak. It hangs by a strip {width} mm wide and {length} mm long.",
		rounded(web.Width, 3), rounded(web.Length, 3))
	if web.Width == 0 {
		text = say("Warning: this disc can be printed but not cut, because it would fall apart.")
	}
	if web != c.webs[0] {
		text = lang.Join(text, say("That weak spot is {place}.", whereIs(web)))
	}
	wholeRing := func(w encoder.Web) bool { return w.Place == encoder.BetweenMarks && w.Width == 0 }
	if slices.ContainsFunc(c.weak, wholeRing) {
		text = lang.Join(text, say("A bit that is always marked is one whole ring."))
	} else if !c.remedied {
		text = lang.Join(text, say("The page tried wider gaps and larger sizes, and none made the disc strong enough."), fewerPositions(code))
	}
	return el("p.fault", text)
}

func (c *cutting) remedyButton(a *app.Handle[disc]) *html.Node {
	g := c.remedy
	label := say("Strengthen it: gap {gap} mm", g.Gap)
	if g.Diameter != c.of.geometry.Diameter || g.Hub != c.of.geometry.Hub {
		label = say("Strengthen it: gap {gap}, diameter {diameter}, hub {hub} mm", g.Gap, g.Diameter, g.Hub)
	}
	return ui.Button("make-sound", label, func() {
		a.Edit(func(d *disc) { d.gap, d.diameter, d.hub = g.Gap, g.Diameter, g.Hub })
	})
}

func whereIs(w encoder.Web) string {
	switch w.Place {
	case encoder.AtRim:
		return say("at the rim")
	case encoder.AtBore:
		return say("round the bore")
	case encoder.BetweenTracks:
		return say("outside the track of bit {bit}", w.Bit)
	}
	return say("between the slots of bit {bit}", w.Bit)
}
