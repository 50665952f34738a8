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
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A number is one that the converter holds. The zero number follows the cursor.
type number struct {
	digits string // in binary, with their leading zeros
	// A number that is a step of the code lasts only while the cursor is on that step.
	isStep bool
	step   int
}

// numberAt returns the number that some digits are, when they are given with the cursor where it is.
func numberAt(s document.Setting, digits string) number {
	if digits == "" || digits == stepDigits(s.Code.N, s.Step) {
		return number{}
	}
	return number{digits, onCursor(s, digits), s.Step}
}

// own returns the digits, or "" while the converter follows the cursor.
func (n number) own(s document.Setting) string {
	if n.isStep && n.step != s.Step {
		return ""
	}
	return n.digits
}

func (n number) shown(s document.Setting) string {
	return cmp.Or(n.own(s), stepDigits(s.Code.N, s.Step))
}

// held returns the binary digits that the converter shows.
func held(a *app.Handle[number]) string { return a.Get().shown(a.Setting()) }

func stepDigits(n, step int) string { return gray.Format(uint64(step), max(n, bits.Len(uint(step)))) }

// stepOf returns the step that some binary digits count, if the code is the whole reflected one and has that step.
func stepOf(code codes.Source, digits string) (step int, found bool) {
	count, err := strconv.ParseUint(digits, 2, code.N)
	return int(count), err == nil && code.IsReflected()
}

// onCursor reports whether some digits count the cursor's step.
func onCursor(s document.Setting, digits string) bool {
	step, found := stepOf(s.Code, digits)
	return found && step == s.Step
}

const value link.Field[string] = "value"

var numberKeys = &link.Document[number]{
	Kind: &document.Kind[number]{Name: "number"},
	Options: []link.Binding[number]{{
		Part: value,
		Put:  func(s *link.State, n number) { value.Set(s, n.own(cursorOf(*s))) },
		Get:  func(n *number, s link.State) { *n = numberAt(cursorOf(s), value.Get(s)) },
	}},
}

// cursorOf returns as much of a state's setting as the converter looks at.
func cursorOf(s link.State) document.Setting {
	code := codes.Source{N: s.N, Positions: link.Positions.Get(s)}
	if s.Is(codes.Reflected) {
		code.Family = codes.Reflected
	}
	return document.Setting{Code: code, Step: s.Step}
}

func heldIn(s link.State) string { return cmp.Or(value.Get(s), stepDigits(s.N, s.Step)) }

func valueKey() link.Key {
	k := link.NewKey(value, "", phrase.New("up to 4,096 binary digits"), func(text string) (string, bool) {
		return text, len(text) <= convert.MaxBits && strings.Trim(text, "01") == ""
	})
	k.Value = func(s link.State) any { return heldIn(s) }
	k.Derive = deriveValue
	return k
}

// deriveValue pauses for a new number. One that is a step moves the cursor, and goes
// when the cursor moves on. Any other stays until it is dismissed.
func deriveValue(s *link.State, c link.Change) []link.Problem {
	digits, before := value.Get(*s), c.Before
	if digits == "" {
		return nil
	}
	isNew := c.Given(value.Name()) && (c.IsLink() || digits != heldIn(before))
	if isNew && !c.Given("play") {
		s.Play = false
	}
	if step, found := stepOf(cursorOf(*s).Code, digits); isNew && found && !c.Given("step") {
		s.Step = step
	}
	// The cursor's own step, when it comes back with the rest of a state, is no value.
	following := !isNew && (value.Get(before) == "" || onCursor(cursorOf(before), heldIn(before)) && s.Step != before.Step)
	if following || digits == stepDigits(s.N, s.Step) {
		value.Set(s, "")
	}
	return nil
}

func convertCall(_ *app.Scope, args ui.Args, reply func(ui.Result, error)) {
	text, isText := args[0].(string)
	if !isText {
		reply(nil, errors.New(`convert takes two strings: a number, and "binary", "gray" or "decimal"`))
		return
	}
	from, _ := args[1].(string)
	n, err := convert.Parse(text, convert.Notation(plain.Tidy(from)))
	result := map[string]any{"binary": n.Binary, "gray": n.Gray, "decimal": n.Decimal}
	reply(ui.Encode(result), err)
}
