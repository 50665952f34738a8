package encoder

import (
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// A disc is one to be printed or cut. Its code gives the words on it.
type disc struct {
	document.Setting
	diameter, hub, bore, gap float64 // millimetres
	minimum                  float64 // the smallest feature that the user can make
	order, direction         string
	invert                   bool
}

var discKind = &document.Kind[disc]{
	Name: "disc", Title: "your disc",
	Initial: disc{diameter: 100, hub: 30, bore: 8, gap: 0.5, minimum: 0.3, order: orders[0], direction: directions[0]},
}

var orders, directions = []string{"outer", "inner"}, []string{"cw", "ccw"}

// takeCode gives the disc a copy of a code, and leaves its dimensions.
var takeCode = document.NewIntake(discKind, makeName, func(d *disc, code codes.Source) { d.Code, d.Step = code, 0 })

// A dimension is one of a disc's lengths.
type dimension struct {
	field link.Field[float64]
	label lang.Message
	in    func(*disc) *float64
}

var dimensions = []dimension{
	{"diameter", "Outer diameter", func(d *disc) *float64 { return &d.diameter }},
	{"hub", "Hub diameter", func(d *disc) *float64 { return &d.hub }},
	{"bore", "Bore", func(d *disc) *float64 { return &d.bore }},
	{"gap", "Track gap", func(d *disc) *float64 { return &d.gap }},
	{"minimum", "Smallest feature", func(d *disc) *float64 { return &d.minimum }},
}

func (m dimension) key() link.Key { return lengthKey(m.field, plain.Text(*m.in(&discKind.Initial))) }

const (
	order     link.Field[string] = "order"
	direction link.Field[string] = "direction"
	invert    link.Field[bool]   = "invert"
)

func discTable() (keys link.Table) {
	for _, m := range dimensions {
		keys = append(keys, m.key())
	}
	return append(keys, link.Choice(order, orders), link.Choice(direction, directions), link.Flag(invert, false))
}

func discKeys() *link.Document[disc] {
	content := []link.Binding[disc]{
		link.Bind(order, func(d *disc) *string { return &d.order }),
		link.Bind(direction, func(d *disc) *string { return &d.direction }),
		link.Bind(invert, func(d *disc) *bool { return &d.invert }),
	}
	for _, m := range dimensions {
		content = append(content, link.Bind(m.field, m.in))
	}
	begun := func(s link.State, c link.Change) bool {
		return link.ChoosesPositions(s, c) || c.Given("code") && !c.IsLink() && s.Code != c.Before.Code
	}
	return &link.Document[disc]{Kind: discKind, Content: content, Rules: link.Rules{Begun: begun}}
}
