package link

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// These are the parameters of a code.
const (
	Seed  Field[int64] = "seed"
	From  Field[int]   = "from"
	To    Field[int]   = "to"
	Index Field[int]   = "index"
)

// These hold the user's own words.
const (
	Walk    Field[*codes.Drawn] = "walk"
	Capture Field[bool]         = "capture"
)

// Labels says how a cube's vertices are named. The view that draws those declares its key.
const Labels Field[view.Naming] = "labels"

// A Family is one value of the key code.
type Family struct {
	*codes.Family
	// Keys are those of its own, which hold the user's work.
	Keys Table
	// Derive runs in each change that ends on this family. It may be nil.
	Derive func(*State, Change)

	parts []Part
	put   func(*State, codes.Work)
	get   func(State) codes.Work
}

// WithWork returns the family, with the fields in which a state holds its work.
func WithWork[W codes.Work](f Family, bindings ...Binding[W]) Family {
	for _, b := range bindings {
		f.parts = append(f.parts, b.Part)
	}
	f.put = func(s *State, work codes.Work) {
		for _, b := range bindings {
			b.Put(s, work.(W))
		}
	}
	f.get = func(s State) codes.Work {
		var work W
		for _, b := range bindings {
			b.Get(&work, s)
		}
		return work
	}
	return f
}

// ownWords is the family of a walk that is given word by word.
func ownWords() Family {
	derive := func(s *State, c Change) {
		if c.Given(Walk.Name()) || c.Given("code") {
			HoldWalk(s, c)
		}
	}
	return WithWork(Family{Family: codes.Custom, Keys: Table{walkKey(), Flag(Capture, false)}, Derive: derive},
		Bind(Walk, func(w *codes.Words) **codes.Drawn { return &w.Drawn }),
		Bind(Capture, func(w *codes.Words) *bool { return &w.Capture }))
}

// walkKey remembers the last walk written. Writing a link reads it back several
// times, and a long walk is slow to parse.
func walkKey() Key {
	accepts := phrase.New("up to 65,536 whole numbers from 0 to 65535, with commas")
	var last *codes.Drawn
	k := NewKey(Walk, "", accepts, func(text string) (*codes.Drawn, bool) {
		if text == last.String() {
			return last, true
		}
		return codes.ParseDrawn(text)
	})
	k.Value = func(s State) any { return Walk.Get(s).Words() }
	k.Write = func(s State) string {
		last = Walk.Get(s)
		return last.String()
	}
	return k
}

// HoldWalk lets the cube grow to hold the user's words, unless its size was given.
func HoldWalk(s *State, c Change) {
	if !c.Given("n") {
		s.N = max(s.N, Walk.Get(*s).Bits())
	}
}

// Choose makes s name the whole walk of a family.
func (s *State) Choose(f *codes.Family) {
	s.Code = f.Name
	Positions.Set(s, 0)
}

// Is reports whether s has chosen a family.
func (s State) Is(f *codes.Family) bool { return s.Code == f.Name }

// SeedKey is the key for the seed of whatever is drawn at random.
var SeedKey = func() Key {
	k := NewKey(Seed, "1", phrase.New("a whole number between -2^53 and 2^53"), func(text string) (int64, bool) {
		seed, err := strconv.ParseInt(text, 10, codes.SeedBits)
		return seed, err == nil
	})
	k.Locked = true
	return k
}()

// endKey refuses an end that is asked for and is off the cube.
func (b *Border) endKey(end, other Field[int], fallback int) Key {
	k := Whole(end, plain.Text(fallback), plain.Range[int]{Max: 1<<walk.MaxBits - 1})
	k.Derive = func(s *State, c Change) []Problem {
		word, last := end.Get(*s), 1<<s.N-1
		if b.family(s.Code).Takes&codes.Ends == 0 || word <= last {
			return nil
		}
		if !c.Given(k.Name) {
			end.Set(s, codes.EndOn(s.N, word, other.Get(*s)))
			return nil
		}
		end.Set(s, fallback)
		accepts := phrase.New("0 to {last} on the {n}-cube", last, s.N)
		return []Problem{{Pair: Pair{k.Name, plain.Text(word)}, Accepts: accepts}}
	}
	return k
}

// releasedOrder is that of the families' own keys. Stored work is found by its link, so it can never change.
var releasedOrder = []string{"walk", "capture", "rule", "index", "moves"}

// codeKeys returns the key that chooses a family, and then all their parameters.
func (b *Border) codeKeys() Table {
	own := Table{Whole(Index, "0", plain.Range[int]{Max: 9999})}
	for _, f := range b.families {
		own = append(own, f.Keys...)
	}
	place := func(k Key) uint { return uint(slices.Index(releasedOrder, k.Name)) } // A later key comes last.
	slices.SortStableFunc(own, func(x, y Key) int { return cmp.Compare(place(x), place(y)) })

	code := Choice(at("code", func(s *State) *string { return &s.Code }), b.FamilyNames())
	code.Derive = func(s *State, c Change) []Problem {
		if f := b.family(s.Code); f.Derive != nil {
			f.Derive(s, c)
		} else if f.Sample && !f.Has(s.N) && c.Given("n") && !c.Given("code") {
			s.Choose(codes.Reflected)
		}
		return derivePositions(s, c, b.family(s.Code).Family)
	}
	return append(Table{code, positionsKey(), SeedKey, b.endKey(From, To, 0), b.endKey(To, From, 1)}, own...)
}

// FamilyNames returns the values of the key code.
func (b *Border) FamilyNames() (names []string) {
	for _, f := range b.families {
		names = append(names, f.Name)
	}
	return names
}

func (b *Border) family(name string) Family {
	return b.families[slices.IndexFunc(b.families, func(f Family) bool { return f.Name == name })]
}

// settingOf returns the setting that a state gives the view on show.
func (b *Border) settingOf(s State) document.Setting {
	f := b.family(s.Code)
	code := codes.Source{Family: f.Family, N: s.N, Seed: Seed.Get(s), From: From.Get(s), To: To.Get(s), Index: Index.Get(s)}
	if positions := Positions.Get(s); code.Takes(codes.Positions) && positions%2 == 0 && 1<<s.N/2 < positions && positions < 1<<s.N {
		code.Positions = positions
	}
	if f.get != nil {
		code.Work = f.get(s)
	}
	return document.Setting{Code: code, Step: s.Step, Phase: s.Phase, Camera: s.Camera, Hide: s.Hide, Labels: Labels.Get(s)}
}

// putSetting has the keys describe a setting, all but for the work in its code.
func putSetting(s *State, setting document.Setting) {
	code := setting.Code
	s.N, s.Code, s.Step, s.Phase, s.Camera, s.Hide = code.N, code.Family.Name, setting.Step, setting.Phase, setting.Camera, setting.Hide
	Positions.Set(s, code.Positions)
	Seed.Set(s, code.Seed)
	From.Set(s, code.From)
	To.Set(s, code.To)
	Index.Set(s, code.Index)
	Labels.Set(s, setting.Labels)
}

func (b *Border) putWork(s *State, code codes.Source) {
	if code.Work != nil {
		b.family(code.Family.Name).put(s, code.Work)
	}
}
