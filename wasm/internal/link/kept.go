package link

import (
	"cmp"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

const keptPrefix = "kept-"

func isKept(k Key) bool { return strings.HasPrefix(k.Name, keptPrefix) }

// Kept is the value of a key that starts with "kept-". For a document that does not lead, or for the page
// while one does, it lists the keys in which that differs from the link, as in "n:9,positions:360,step:5".
// It always has n, and the code and the cursor unless they are at their defaults.
type Kept string

// These two stand in for such a list.
const (
	None  Kept = "none"  // the document has not been made
	Shown Kept = "shown" // it leads, so the link's own keys are its setting
)

// KeptField returns the field of the kept key for the document of that name.
func KeptField(name string) Field[Kept] { return Field[Kept](keptPrefix + name) }

func keptOf(k document.AnyKind) Field[Kept] { return KeptField(nameOf(k)) }

// Kept returns what a change says in a kept key, or "" if it says nothing. Under a lock, none is nothing.
func (c Change) Kept(s State, f Field[Kept]) Kept {
	x := f.Get(s)
	if said := c.Given(f.Name()) || x != cmp.Or(f.Get(c.Before), None); !said || x == None && s.Lock > 0 {
		return ""
	}
	return x
}

// IsList reports whether x lists keys, and is no stand-in.
func (x Kept) IsList() bool { return x != None && x != Shown && x != "" }

// Has reports whether the list gives a key that value.
func (x Kept) Has(p Pair) bool { return slices.Contains(x.pairs(), p) }

// Gives reports whether the list has a key.
func (x Kept) Gives(key string) bool {
	return slices.ContainsFunc(x.pairs(), func(p Pair) bool { return p.Name == key })
}

// A list has commas between its items, so a value has underscores in place of its own commas.
func (x Kept) pairs() (pairs []Pair) {
	for _, item := range plain.Items(string(x)) {
		name, text, _ := strings.Cut(item, ":")
		pairs = append(pairs, Pair{plain.Tidy(name), unescape(strings.ReplaceAll(text, "_", ","))})
	}
	return pairs
}

func item(k Key, s State) string {
	return k.Name + ":" + strings.ReplaceAll(k.escape(k.Text(s)), ",", "_")
}

// A kept list starts from the defaults of these keys, and from the link's own values of the others.
var restarted = []string{"code", Positions.Name(), "step", "phase"}

// settingKeys are the other keys of a setting.
var settingKeys = []string{"seed", "from", "to", "index", "spin", "projection", "camera", "hide", "split", "labels"}

// hasKeptKey is false for a view's mere options, whose own keys always describe them.
func hasKeptKey(k document.AnyKind) bool { return k.HasSetting() || k.Describe().Title != "" }

func (b *Border) keptFields() (fields []Field[Kept]) {
	for _, d := range b.documents {
		if hasKeptKey(d.Of()) {
			fields = append(fields, keptOf(d.Of()))
		}
	}
	return append(fields, keptOf(nil))
}

func (b *Border) keptKeys() (keys Table) {
	for _, f := range b.keptFields() {
		k := NewKey(f, string(None), phrase.New("none, shown, or a size and settings such as n:9,positions:360"), b.parseKept)
		k.Role, k.Punctuation = Aside, ":_*"
		// A task has always said none for its own document, and an embed has no tab that leads back to the page.
		k.Value = func(s State) any {
			x := f.Get(s)
			isTasks := f != keptOf(nil) && s.Lock > 0 && x == Shown && (s.View == "" || s.View == plain.Text(b.ViewsOf(s)))
			if isTasks || f == keptOf(nil) && s.Embed && x.IsList() {
				return string(None)
			}
			return string(f.Get(s))
		}
		keys = append(keys, k)
	}
	return keys
}

func (b *Border) parseKept(text string) (x Kept, ok bool) {
	if x = Kept(plain.Tidy(text)); x == None || x == Shown {
		return x, true
	}
	x = Kept(strings.Join(plain.Items(text), ","))
	for _, p := range x.pairs() {
		if k, known := b.byName[p.Name]; !known || !b.mayKeep(p.Name) || !k.Read(new(State), p.Text) {
			return None, false
		}
	}
	return x, x.Gives("n")
}

// mayKeep reports whether a key belongs to a setting or to the work in one.
func (b *Border) mayKeep(name string) bool {
	has := func(f Family) bool {
		return slices.ContainsFunc(f.parts, func(p Part) bool { return p.Name() == name })
	}
	return name == "n" || slices.Contains(restarted, name) || slices.Contains(settingKeys, name) || slices.ContainsFunc(b.families, has)
}

// overlay has s describe what a list keeps aside.
func (b *Border) overlay(s *State, x Kept) {
	s.Choose(codes.Reflected)
	s.Step, s.Phase = b.defaults.Step, b.defaults.Phase
	for _, p := range x.pairs() {
		b.byName[p.Name].Read(s, p.Text)
	}
	s.Split = min(s.Split, s.N)
}

// list returns what has to be kept for an overlay on base to give own. The parts are those of a document.
func (b *Border) list(own, base State, parts []Part) Kept {
	items, f := []string{item(BitsKey, own)}, b.family(own.Code)
	takes := map[string]codes.Parameter{"seed": codes.Seed, "from": codes.Ends, "to": codes.Ends, "index": codes.Index}
	parts = slices.Concat(parts, f.parts)
	for _, k := range b.Keys {
		var wanted bool
		switch isOwn := slices.ContainsFunc(parts, func(p Part) bool { return p.Name() == k.Name }); {
		case k.Name == Positions.Name():
			wanted = Positions.Get(own) != 0
		case slices.Contains(restarted, k.Name):
			wanted = k.Text(own) != k.Default
		case slices.Contains(settingKeys, k.Name), isOwn && b.mayKeep(k.Name):
			wanted = f.Takes&takes[k.Name] != 0 || k.Text(own) != k.Text(base)
		}
		if wanted {
			items = append(items, item(k, own))
		}
	}
	return Kept(strings.Join(items, ","))
}
