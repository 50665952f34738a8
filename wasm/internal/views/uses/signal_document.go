package uses

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/graywalk/graywalk/gray/modulation"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const (
	signalName = "signal"

	scheme link.Field[string]  = "scheme"
	snr    link.Field[float64] = "snr"

	usualScheme, usualRatio = "16-qam", 6
)

var ratios = plain.Range[float64]{Min: -2, Max: 22}

// schemeNames has one for each number of bits from 2 to 6. Of two, the last is the default.
var (
	schemeNames = []string{"4-psk", "8-psk", "16-psk", "32-psk", "16-qam", "64-qam"}
	schemes     = []modulation.Scheme{
		modulation.PSK(2), modulation.PSK(3), modulation.PSK(4), modulation.PSK(5), modulation.QAM(4),
		modulation.QAM(6),
	}
)

func schemeNamed(name string) modulation.Scheme { return schemes[slices.Index(schemeNames, name)] }

// schemeFor returns the chosen scheme if it has n bits, or if none has, and otherwise the usual one of that size.
func schemeFor(n int, chosen string) string {
	for i, other := range slices.Backward(schemes) {
		if other.Bits() == n && schemeNamed(chosen).Bits() != n {
			return schemeNames[i]
		}
	}
	return chosen
}

// A signal is a scheme in noise. Its code gives the bits of a symbol, and the seed of the noise.
type signal struct {
	document.Setting
	scheme string
	snr    float64 // Eb/N0, in decibels
}

func (s *signal) choose(scheme string) {
	if s.scheme = scheme; schemeNamed(scheme).Bits() != s.Code.N {
		s.Code.Choose(codes.Reflected, nil) // Another code may not have that size.
		s.Code.Resize(schemeNamed(scheme).Bits())
	}
}

var signalKeys = &link.Document[signal]{
	Kind: &document.Kind[signal]{
		Name: "signal", Title: "your signal", Initial: signal{scheme: usualScheme, snr: usualRatio},
		Follow: func(s *signal) { putGameAside(&s.Setting) },
		Settle: func(s *signal) { s.scheme = schemeFor(s.Code.N, s.scheme) },
	},
	Content: []link.Binding[signal]{link.Bind(scheme, func(s *signal) *string { return &s.scheme })},
	Options: []link.Binding[signal]{link.Bind(snr, func(s *signal) *float64 { return &s.snr })},
	Rules: link.Rules{Aside: func(s *link.State, c link.Change) {
		if !c.Given(link.KeptField(signalName).Name()) {
			takeSchemesSize(s, c)
		}
	}},
}

func takeSchemesSize(s *link.State, c link.Change) {
	if n := schemeNamed(scheme.Get(*s)).Bits(); c.Given(scheme.Name()) && s.N != n {
		s.N = n
		s.Choose(codes.Reflected)
	}
}

// schemeKey keeps a symbol's bits and n the same, while the view is on show.
func schemeKey() link.Key {
	k := link.Choice(scheme, schemeNames)
	k.Default = usualScheme
	k.Derive = func(s *link.State, c link.Change) []link.Problem {
		if s.Shows(signalName) {
			if !c.Given("n") {
				takeSchemesSize(s, c)
			}
			scheme.Set(s, schemeFor(s.N, scheme.Get(*s)))
		}
		return nil
	}
	return k
}

func bitErrorRateCall(_ *app.Scope, args ui.Args, reply func(ui.Result, error)) {
	name, _ := args[0].(string)
	code, _ := args[1].(string)
	dB, isNumber := args[2].(float64)
	labellings := []string{modulation.Binary: codes.Binary.Name, modulation.Reflected: codes.Reflected.Name}
	i, l := slices.Index(schemeNames, plain.Tidy(name)), slices.Index(labellings, plain.Tidy(code))
	switch {
	case i < 0:
		reply(nil, fmt.Errorf("the scheme must be %s", phrase.Or(schemeNames...)))
	case l < 0:
		reply(nil, fmt.Errorf("the code must be %s", phrase.Or(labellings...)))
	case !isNumber || math.IsNaN(dB) || math.IsInf(dB, 0):
		reply(nil, errors.New("Eb/N0 must be a finite number of decibels"))
	default:
		reply(ui.Encode(schemes[i].BitErrorRate(modulation.Labelling(l), dB)), nil)
	}
}
