package codes

import (
	"errors"
	"math/bits"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
)

// A Source names a walk: a size and a family, with a copy of any work of the user's that the walk
// is made from. It is a value, so nothing that happens to that work later reaches it.
type Source struct {
	Family *Family
	N      int
	Work   Work // nil unless the family's walks are the user's

	// The parameters stay while another family is chosen.
	Positions int // to which the code is trimmed, or 0 for all 2^n words
	Seed      int64
	From, To  int // the ends of a path
	Index     int // into the list of all cycles or paths
}

// Work is something of the user's that a family makes a walk from. It never changes.
type Work interface {
	// Identity returns a comparable value that is the same for equal work.
	Identity() any
	// IsBlank reports whether the user has yet to make anything.
	IsBlank() bool
}

// Default returns the code of a first visit.
func Default() Source { return Source{Family: Reflected, N: 4, Seed: 1, To: 1} }

// A Recipe is all that decides a walk, as a comparable value. The same recipe gives the same walk
// in every release, since links store only this.
type Recipe struct {
	numbers Source
	work    any
}

// Recipe returns the part of s that decides its walk.
func (s Source) Recipe() Recipe {
	r := Recipe{numbers: Source{Family: s.Family, N: s.N, Positions: s.Positions}}
	if s.Takes(Seed) {
		r.numbers.Seed = s.Seed
	}
	if s.Takes(Ends) {
		r.numbers.From, r.numbers.To = s.From, s.To
	}
	if s.Takes(Index) {
		r.numbers.Index = s.Index
	}
	if s.Work != nil {
		r.work = s.Work.Identity()
	}
	return r
}

// Same reports whether two sources name one walk.
func (s Source) Same(other Source) bool { return s.Recipe() == other.Recipe() }

// Takes reports whether a parameter has a say in the walk.
func (s Source) Takes(p Parameter) bool { return s.Family != nil && s.Family.Takes&p != 0 }

// IsReflected reports whether s names the whole reflected code.
func (s Source) IsReflected() bool { return s.Family == Reflected && s.Positions == 0 }

// IsBlank reports whether s names a walk of the user's own that they have yet to make.
func (s Source) IsBlank() bool { return s.Work != nil && s.Work.IsBlank() }

// Exists reports whether [Source.Build] would give a result. It does no search.
func (s Source) Exists() bool {
	return s.Family.Has(s.N) && (s.Family.Check == nil || s.Family.Check(s) == nil)
}

// Choose makes s name the whole walk of a family. The work is nil unless the family needs some.
func (s *Source) Choose(f *Family, work Work) {
	s.Family, s.Work, s.Positions = f, work, 0
	s.keepEndsOnCube()
}

// Copy makes s name the same walk as another source. Work that has a walk at every size keeps the size of s.
func (s *Source) Copy(from Source) {
	if !from.Family.EverySize {
		s.N = from.N
	}
	s.Choose(from.Family, from.Work)
}

// Resize goes to n bits in the same family, which may then have no walk.
func (s *Source) Resize(n int) {
	if n != s.N {
		s.N, s.Positions = n, 0
		s.keepEndsOnCube()
	}
}

// Fit goes to n bits, and to the reflected code if the family lacks that size.
func (s *Source) Fit(n int) {
	if s.Resize(n); !s.Exists() {
		s.Choose(Reflected, nil)
	}
}

// Trim chooses a code with an even number of positions. It is the reflected one, unless s names
// another that can be trimmed.
func (s *Source) Trim(positions int) {
	if !s.Takes(Positions) {
		s.Choose(Reflected, nil)
	}
	if s.N, s.Positions = bits.Len(uint(positions-1)), positions; positions == 1<<s.N {
		s.Positions = 0
	}
}

// Build makes the walk. An error says whether there is no such walk or it is only not offered,
// or else is [walk.ErrStopped].
func (s Source) Build(pace walk.Pace) (walk.Walk, error) {
	f := s.Family
	if s.N > f.Most {
		return walk.Walk{}, phrase.Error("{code} is not offered for n = {n}: Graywalk goes up to n = {most} for this code",
			f.Noun, s.N, f.Most)
	}
	w, err := f.Build(s, pace)
	if errors.Is(err, walk.ErrImpossible) {
		err = phrase.Error("{code} does not exist for n = {n}: the search tried every possibility", f.Noun, s.N)
	} else if errors.Is(err, walk.ErrGaveUp) {
		err = phrase.Error("the search for {code} gave up at n = {n}", f.Noun, s.N)
	}
	return w, err
}
