package constraint

import (
	"cmp"
	"slices"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/hypercube/hamilton"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
)

// DrawView names Draw. A link spells Ask as that view with the code [Solved].
const DrawView = "draw"

const checkView = "check"

// Release 3 had one document, “walk”, where there are now these three. They still share its keys.
var (
	KeptDrawing     = link.KeptField("walk")
	KeptList        = link.KeptField("list")
	KeptConstraints = link.KeptField("constraints")
)

// AreAsked reports whether the constraints in a change are a question for Ask, and not the rules of a drawing.
func AreAsked(s link.State, c link.Change) bool {
	switch {
	case s.Is(Solved):
		return true
	case s.Shows(DrawView) || c.Kept(s, KeptConstraints) == link.None:
		return false
	case KeptConstraints.Get(s) != link.None:
		return c.IsLink() || !s.Is(codes.Custom)
	}
	return link.Walk.Get(s) == nil && !s.Is(codes.Custom) && s.Lock == 0
}

// Foreign returns the keys that a document must leave to the other one, which has the constraints of this change.
// Both take the goal of a link, and one that has not been made takes that of a call too.
func Foreign(s link.State, c link.Change, kept link.Field[link.Kept]) (parts []link.Part) {
	for _, b := range Bindings {
		parts = append(parts, b.Part)
	}
	if !c.IsLink() && c.Kept(s, kept) == "" && kept.Get(s) != link.None {
		parts = append(parts, Goal)
	}
	return parts
}

// deriveQuestion has constraints that are given answered at once, on a cube of their own size.
func deriveQuestion(s *link.State, c link.Change) (problems []link.Problem) {
	given := In(*s).Any() && slices.ContainsFunc(Bindings, func(b link.Binding[Set]) bool { return c.Given(b.Name()) })
	// A link that the page wrote while they were put aside has another view's size and code.
	if given && !c.Given(KeptDrawing.Name()) && !c.Given(KeptConstraints.Name()) {
		problems = sizeQuestion(s, c)
		if c.Given(link.From.Name()) && !c.Given(Ends.Name()) && !c.Given("code") {
			takeEnds(s, c)
		}
		if !c.Given("code") && !c.Given(link.Walk.Name()) && c.Before.Lock == 0 {
			s.Choose(Solved)
			s.Play = s.Play && c.Given("play")
		}
	}
	if !c.IsLink() && s.N != c.Before.N && (s.Is(Solved) || s.Shows(DrawView)) {
		In(*s).Resized(s.N).put(s)
	}
	if !c.IsLink() && !c.Given(effort.Name()) && !In(*s).Equal(In(c.Before)) {
		effort.Set(s, 0)
	}
	if s.Lock > 0 && s.Shows(DrawView) {
		HandToStudent(s)
	}
	migrateKept(s, c)
	return problems
}

// migrateKept gives the constraints or the list a setting that release 3 kept for them under the name of the drawing.
func migrateKept(s *link.State, c link.Change) {
	switch old := c.Kept(*s, KeptDrawing); {
	case old.Has(link.Pair{Name: "code", Text: Solved.Name}), old == link.Shown && s.Is(Solved):
		if KeptConstraints.Set(s, old); link.Walk.Get(*s) == nil {
			KeptDrawing.Set(s, link.None)
		}
	case c.Kept(*s, KeptList) != "" || !IsList(*s, c):
	case old == link.Shown, old.IsList() && !old.Gives(link.Walk.Name()) && !s.Shows(checkView):
		KeptList.Set(s, old)
		KeptDrawing.Set(s, link.None)
	}
}

// sizeQuestion reports a constraint that is too short for the cube, since that is most likely a slip.
func sizeQuestion(s *link.State, c link.Change) (problems []link.Problem) {
	if !c.Given("n") && (c.IsLink() || !In(c.Before).Any() && (!c.Before.Is(Solved) || KeptConstraints.Get(c.Before) == link.None)) {
		n := len(Flips.Get(*s))
		for _, p := range slices.Concat(Require.Get(*s), Forbid.Get(*s), Ends.Get(*s)) {
			n = max(n, p.Bits)
		}
		s.N = cmp.Or(n, s.N)
	}
	for _, f := range []link.Field[[]hypercube.Part]{Require, Forbid, Ends} {
		isShort := func(p hypercube.Part) bool { return p.Bits < s.N }
		if i := slices.IndexFunc(f.Get(*s), isShort); i >= 0 && c.Given(f.Name()) && s.N <= hamilton.MaxBits {
			pair := link.Pair{Name: f.Name(), Text: f.Get(*s)[i].String()}
			problems = append(problems, link.Problem{Pair: pair, Accepts: phrase.New("vertices, edges and subcubes with {bits} each", lang.Bits(s.N))})
		}
	}
	return problems
}

// takeEnds lets the keys of a walk between two vertices fix the ends of a question too.
func takeEnds(s *link.State, c link.Change) {
	ends := []hypercube.Part{hypercube.VertexOf(s.N, uint32(link.From.Get(*s))).On(s.N)}
	if c.Given(link.To.Name()) {
		ends = append(ends, hypercube.VertexOf(s.N, uint32(link.To.Get(*s))).On(s.N))
	}
	Ends.Set(s, ends)
}

// HandToStudent replaces the answer to a question with only its first word.
func HandToStudent(s *link.State) {
	if !s.Is(Solved) || s.N > hamilton.MaxBits {
		return
	}
	q, start := In(*s).Question(s.N, Goal.Get(*s)), uint32(0)
	isForbidden := func(p hypercube.Part) bool { return p.Kind != hypercube.Chain && p.HasVertex(start) }
	if answer := GlanceAt(q); answer.Status == hamilton.Found {
		start = answer.Walk.Words[0]
	} else if q.From != nil {
		start = *q.From
	} else {
		for start < 1<<s.N-1 && slices.ContainsFunc(q.Forbid, isForbidden) {
			start++
		}
	}
	s.Choose(codes.Custom)
	link.Walk.Set(s, codes.NewDrawn([]uint32{start}))
	s.Step, s.Play = 0, false
}

// IsList reports whether the words in a change are a list for Check, and not a drawing.
func IsList(s link.State, c link.Change) bool {
	words := link.Walk.Get(s)
	switch kept := c.Kept(s, KeptList); {
	case s.Shows(DrawView) && !s.Is(Solved) || kept == link.None:
		return false
	case s.Shows(checkView) || kept != "":
		return true
	case s.Maker != "" && s.Is(codes.Custom):
		return link.KeptField(s.Maker) == KeptList
	}
	return link.Capture.Get(s) || words.Bits() > walk.MaxSearchBits || !words.On(words.Bits()).IsGray()
}
