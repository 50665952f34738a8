package walk

import (
	"slices"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

const (
	marks   state.Field[[]mark] = "marks"
	labels  state.Field[string] = "labels"
	marking state.Field[bool]   = "marking" // The tools are open. That is not in the link.
)

// namings is indexed by [view.Naming].
var namings = []string{"auto", "binary", "decimal", "subset", "step", "none"}

const figureName = "figure"

// figure is the cube as the user has marked it up.
var figure = &document.Kind{
	Name: figureName, Title: "your figure",
	Content:  []state.Part{marks},
	Options:  []state.Part{labels, state.Hide, state.Split},
	Shown:    isFigure,
	Pictured: isFigure,
}

// isFigure is false where the cube is only a companion to a view of another tab, which has a size of its own.
func isFigure(s state.State) bool {
	isOfAnotherTab := func(name string) bool { return !slices.Contains([]string{cubeName, "disc", "table", "tracks"}, name) }
	begun := marking.Get(s) || len(marks.Get(s)) > 0 || document.IsInPlace(s, figureName)
	return begun && s.Shows(cubeName) && !slices.ContainsFunc(s.Views, isOfAnotherTab)
}

func marksKey() state.Key {
	k := state.NewKey(marks, "", phrase.New("a list of part, part:colour or part:colour:text"), func(text string) ([]mark, bool) {
		list, err := parseMarks(text)
		return list, err == nil
	})
	k.Value = func(s state.State) any { return markTexts(marks.Get(s)) }
	k.Punctuation, k.Derive = ":*", fitMarks
	k.Why = func(text string) phrase.Phrase {
		_, err := parseMarks(text)
		return phrase.New("{problem}", err)
	}
	return k
}

// fitMarks gives a cube the size of the marks that come without one, and otherwise writes the marks
// with the cube's number of bits. One that needs more keeps them, and is not drawn.
func fitMarks(s *state.State, c state.Change) []state.Problem {
	list := marks.Get(*s)
	if c.Given(marks.Name()) && !c.Given("kept-"+figureName) && (isFigure(*s) || c.IsLink()) {
		if n := widthOf(list); n > 0 && n != s.N && !c.Given("n") && !c.Given(codes.Positions.Name()) {
			codes.Resize(s, n)
		}
		if err := checkWidths(list, s.N); err != nil {
			if c.IsLink() {
				marks.Set(s, nil)
			}
			pair := state.Pair{Name: marks.Name(), Text: state.Text(markTexts(list))}
			return []state.Problem{{Pair: pair, Accepts: phrase.New("parts of the {n}-cube", s.N), Why: phrase.New("{problem}", err)}}
		}
	}
	if isFigure(*s) && s.N != c.Before.N && !c.IsLink() {
		list = slices.Clone(list)
		for i, m := range list {
			list[i].part = m.part.On(min(s.N, mostMarkBits))
		}
		marks.Set(s, list)
	}
	return nil
}

func widthOf(list []mark) (widest int) {
	for _, m := range list {
		widest = max(widest, m.part.Bits)
	}
	return widest
}

// checkWidths refuses a part that is short of digits, since that is more likely a slip than a wish for leading zeros.
func checkWidths(list []mark, n int) error {
	for _, m := range list {
		if 0 < m.part.Bits && m.part.Bits < min(n, mostMarkBits) {
			return wrongWidth(m, n)
		}
	}
	return nil
}

func wrongWidth(m mark, n int) error {
	return phrase.Error("the mark {mark} has {own}, and the cube has {n}", state.Excerpt(m.part.String()), lang.Bits(m.part.Bits), n)
}

// shownMarks returns none for a cube that is beside another view, and has that view's size.
func shownMarks(a *app.App) []mark {
	if s := a.State(); isFigure(s) || a.Documents.Bits(s, figure) == s.N {
		return marks.Get(s)
	}
	return nil
}

// undrawn says why some of the marks are not in the picture. It is nil if all are.
func undrawn(a *app.App) error {
	list, n := shownMarks(a), a.State().N
	if len(list) > 0 && n > mostMarkBits {
		return phrase.Error("marks are drawn on cubes of up to {bits}", lang.Bits(mostMarkBits))
	}
	if i := slices.IndexFunc(list, func(m mark) bool { return m.part.Bits > n }); i >= 0 {
		return wrongWidth(list[i], n)
	}
	return nil
}

// dress gives a picture of the cube the marks, the labels and what is to be hidden.
func dress(a *app.App) func(*view.Cube) {
	s := a.State()
	var notes []view.Note
	for _, m := range shownMarks(a) {
		if s.N <= mostMarkBits {
			notes = append(notes, m.note())
		}
	}
	var hidden view.Elements
	for i, name := range state.Hideable[:4] { // They are in the order of the elements.
		if s.Hides(name) {
			hidden |= 1 << i
		}
	}
	naming := view.Naming(slices.Index(namings, labels.Get(s)))
	return func(c *view.Cube) { c.Notes, c.Naming, c.Hidden = notes, naming, hidden }
}
