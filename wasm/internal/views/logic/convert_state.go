package logic

import (
	"cmp"
	"errors"
	"math/bits"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/gray/convert"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/plainjson"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// value is the number that the converter holds, as binary digits with their leading
// zeros. It is empty while the converter follows the cursor.
const value state.Field[string] = "value"

// held returns the binary digits that the converter shows.
func held(s state.State) string { return cmp.Or(value.Get(s), stepDigits(s)) }

func stepDigits(s state.State) string {
	return gray.Format(uint64(s.Step), max(s.N, bits.Len(uint(s.Step))))
}

// stepOf returns the step of the whole reflected code that some binary digits count,
// if that is the state's code and has one.
func stepOf(s state.State, digits string) (step int, found bool) {
	count, err := strconv.ParseUint(digits, 2, s.N)
	return int(count), err == nil && codes.IsReflected(s)
}

// onCursor reports whether the converter's number is the cursor's step.
func onCursor(s state.State) bool {
	step, found := stepOf(s, held(s))
	return found && step == s.Step
}

func valueKey() state.Key {
	k := state.NewKey(value, "", phrase.New("up to 4,096 binary digits"), func(text string) (string, bool) {
		return text, len(text) <= convert.MaxBits && strings.Trim(text, "01") == ""
	})
	k.Value = func(s state.State) any { return held(s) }
	k.Derive = deriveValue
	return k
}

// deriveValue pauses for a new number. One that is a step moves the cursor, and goes
// when the cursor moves on. Any other stays until it is dismissed.
func deriveValue(s *state.State, c state.Change) []state.Problem {
	digits, before := value.Get(*s), c.Before
	if digits == "" {
		return nil
	}
	isNew := c.Given(value.Name()) && (c.IsLink() || digits != held(before))
	if isNew && !c.Given("play") {
		s.Play = false
	}
	if step, found := stepOf(*s, digits); isNew && found && !c.Given("step") {
		s.Step = step
	}
	// The cursor's own step, when it comes back with the rest of a state, is no value.
	following := !isNew && (value.Get(before) == "" || onCursor(before) && s.Step != before.Step)
	if following || digits == stepDigits(*s) {
		value.Set(s, "")
	}
	return nil
}

func convertCall(_ *app.App, args ui.Args, reply func(plainjson.Text, error)) {
	text, isText := args[0].(string)
	if !isText {
		reply(nil, errors.New(`convert takes two strings: a number, and "binary", "gray" or "decimal"`))
		return
	}
	from, _ := args[1].(string)
	n, err := convert.Parse(text, convert.Notation(state.Tidy(from)))
	result := map[string]any{"binary": n.Binary, "gray": n.Gray, "decimal": n.Decimal}
	reply(plainjson.Encode(result), err)
}
