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
	"github.com/graywalk/graywalk/wasm/internal/plainjson"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const (
	signalName = "signal"

	scheme state.Field[string]  = "scheme"
	snr    state.Field[float64] = "snr" // Eb/N0, in decibels
)

var ratios = state.Range[float64]{Min: -2, Max: 22}

// schemeNames has one for each number of bits from 2 to 6. Of two, the last is the default.
var (
	schemeNames = []string{"4-psk", "8-psk", "16-psk", "32-psk", "16-qam", "64-qam"}
	schemes     = []modulation.Scheme{
		modulation.PSK(2), modulation.PSK(3), modulation.PSK(4), modulation.PSK(5), modulation.QAM(4),
		modulation.QAM(6),
	}
)

func schemeOf(s state.State) modulation.Scheme {
	return schemes[slices.Index(schemeNames, scheme.Get(s))]
}

// schemeKey keeps a symbol's bits and the page's the same, while the view is on show.
func schemeKey() state.Key {
	k := state.Choice(scheme, schemeNames)
	k.Default = "16-qam"
	k.Derive = func(s *state.State, c state.Change) []state.Problem {
		if !s.Shows(signalName) {
			return nil
		}
		if c.Given(k.Name) && !c.Given("n") && s.N != schemeOf(*s).Bits() {
			s.N = schemeOf(*s).Bits()
			codes.Choose(s, codes.Reflected) // Another code may not have that size.
		}
		for i, other := range slices.Backward(schemes) {
			if other.Bits() == s.N && schemeOf(*s).Bits() != s.N {
				scheme.Set(s, schemeNames[i])
			}
		}
		return nil
	}
	return k
}

func bitErrorRateCall(_ *app.App, args ui.Args, reply func(plainjson.Text, error)) {
	name, _ := args[0].(string)
	code, _ := args[1].(string)
	dB, isNumber := args[2].(float64)
	labellings := []string{modulation.Binary: "binary", modulation.Reflected: codes.Reflected}
	i, l := slices.Index(schemeNames, state.Tidy(name)), slices.Index(labellings, state.Tidy(code))
	switch {
	case i < 0:
		reply(nil, fmt.Errorf("the scheme must be %s", phrase.Or(schemeNames...)))
	case l < 0:
		reply(nil, fmt.Errorf("the code must be %s", phrase.Or(labellings...)))
	case !isNumber || math.IsNaN(dB) || math.IsInf(dB, 0):
		reply(nil, errors.New("Eb/N0 must be a finite number of decibels"))
	default:
		reply(plainjson.Encode(schemes[i].BitErrorRate(modulation.Labelling(l), dB)), nil)
	}
}
