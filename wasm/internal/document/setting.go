package document

import (
	"slices"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// A setting is the size, the code and the cursor of a document or of the page. It is
// written with the link's own keys, as in "n:9,positions:360,step:5". It always has n,
// and leaves out the code and the cursor where they are at their defaults.
type setting string

// These two stand in for a setting.
const (
	none  setting = "none"  // nothing is kept
	shown setting = "shown" // it is the state's own
)

// settingKeys are those that a setting may have.
var settingKeys = func() (keys state.Table) {
	names := []string{"n", "code", "step", "phase"}
	for _, f := range codes.Families {
		for _, k := range parametersOf(f) {
			names = append(names, k.Name)
		}
	}
	all := slices.Concat(state.Table{state.BitsKey()}, codes.Keys(), state.SharedKeys())
	return slices.DeleteFunc(all, func(k state.Key) bool { return !slices.Contains(names, k.Name) })
}()

// parametersOf leaves out those that are a document's content.
func parametersOf(f codes.Family) state.Table {
	if f.Blank != nil {
		return nil
	}
	return f.Params
}

// settingOf returns the setting that s has now, with the parameters of its family. It also
// has any that another setting is about to replace.
func settingOf(s state.State, replacedBy setting) setting {
	var items []string
	for _, k := range settingKeys {
		var wanted bool
		switch k.Name {
		case "n":
			wanted = true
		case "code", "step", "phase":
			wanted = k.Text(s) != k.Default
		case codes.Positions.Name():
			wanted = codes.Positions.Get(s) != 0
		default:
			wanted = codes.Of(s).Takes(k.Name) || replacedBy.has(k.Name)
		}
		if wanted {
			items = append(items, k.Name+":"+k.Text(s))
		}
	}
	return setting(strings.Join(items, ","))
}

// parseSetting also takes none and shown.
func parseSetting(text string) (x setting, ok bool) {
	x = setting(strings.Join(state.Items(state.Tidy(text)), ","))
	if !x.isAside() {
		return x, true
	}
	var scratch state.State
	for _, p := range x.pairs() {
		if k, known := settingKeys.Find(p.Name); !known || !k.Read(&scratch, p.Text) {
			return none, false
		}
	}
	return x, x.has("n")
}

// isAside reports whether x is a setting itself, and no stand-in.
func (x setting) isAside() bool { return x != none && x != shown }

func (x setting) pairs() (pairs []state.Pair) {
	for _, item := range state.Items(string(x)) {
		name, text, _ := strings.Cut(item, ":")
		pairs = append(pairs, state.Pair{Name: name, Text: text})
	}
	return pairs
}

func (x setting) has(key string) bool {
	return slices.ContainsFunc(x.pairs(), func(p state.Pair) bool { return p.Name == key })
}

func (x setting) bits() int {
	var s state.State
	x.readInto(&s)
	return s.N
}

func (x setting) readInto(s *state.State) {
	codes.Choose(s, codes.Reflected)
	*s = settingKeys.Reset(settingKeys.Reset(*s, "step"), "phase")
	for _, p := range x.pairs() {
		k, _ := settingKeys.Find(p.Name)
		k.Read(s, p.Text)
	}
	s.Length = 0
}

// restore makes x the state's setting. The reflected code stands in for a walk that is not
// there to be shown, so that no view is out of reach. Only a walk of its own family may be blank.
func (x setting) restore(s *state.State, ownFamily string) {
	x.readInto(s)
	if !codes.Exists(*s) || s.Code != ownFamily && codes.IsBlank(*s) {
		codes.Choose(s, codes.Reflected)
	}
}
