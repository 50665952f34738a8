package walk

import (
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/markup"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/views/explore/draw"
)

const (
	marks = markup.FigureMarks
	// beside is off where the marks are only kept, and the cube is a companion that must not show them.
	beside link.Field[bool] = "marks-beside"
)

var figureKeys = &link.Document[figure]{
	Kind:    figureKind,
	Content: []link.Binding[figure]{link.Bind(marks, func(f *figure) *[]markup.Mark { return &f.marks })},
	Options: []link.Binding[figure]{{Part: beside, Put: putBeside, Get: getBeside}},
	Rules:   link.Rules{Private: true},
}

func putBeside(s *link.State, f figure) {
	beside.Set(s, len(f.marks) == 0 || !s.Shows(cubeName) || hostOf(s.Views) == "" || s.Shows(f.beside))
}

func getBeside(f *figure, s link.State) {
	if f.beside = ""; beside.Get(s) && s.Shows(cubeName) && len(f.marks) > 0 {
		f.beside = hostOf(s.Views)
	}
}

func besideKey() link.Key {
	k := link.Flag(beside, true)
	k.Role = link.Looks
	k.Derive = func(s *link.State, c link.Change) []link.Problem {
		if c.Given(marks.Name()) && !c.Given(k.Name) {
			beside.Set(s, true)
		}
		// Marks that come with a setting of their own are only being kept.
		if c.Given(marks.Name()) && beside.Get(*s) && !c.Given(link.KeptField(figureKind.Name).Name()) {
			draw.OfferMarks(s, c, marks.Get(*s))
		}
		return nil
	}
	return k
}

func marksKey() link.Key {
	k := markup.Key(marks)
	k.Punctuation, k.Derive = ":*", fitMarks
	return k
}

// fitMarks gives a cube the size of the marks that come without one, and otherwise writes the marks
// with the cube's number of bits.
func fitMarks(s *link.State, c link.Change) []link.Problem {
	list, kept := marks.Get(*s), link.KeptField(figureKind.Name)
	// Release 3 kept the size of a figure that had been cleared.
	if c.IsLink() && len(list) == 0 && kept.Get(*s).IsList() && isAtHome(s.Views) && link.KeptField("page").Get(*s) != link.Shown {
		kept.Set(s, link.None)
	}
	onShow := isAtHome(s.Views) && (len(list) > 0 || kept.Get(*s) == link.Shown)
	if c.Given(marks.Name()) && !c.Given(kept.Name()) && (onShow || c.IsLink()) {
		if n := markup.Width(list); n > 0 && n != s.N && !c.Given("n") && !c.Given(link.Positions.Name()) {
			c.Resize(s, n)
		}
		if err := markup.CheckWidths(list, s.N); err != nil {
			if c.IsLink() {
				marks.Set(s, nil)
			}
			pair := link.Pair{Name: marks.Name(), Text: plain.Text(markup.Texts(list))}
			return []link.Problem{{Pair: pair, Accepts: phrase.New("parts of the {n}-cube", s.N), Why: phrase.New("{problem}", err)}}
		}
	}
	if onShow && s.N != c.Before.N && !c.IsLink() {
		marks.Set(s, markup.On(list, s.N))
	}
	return nil
}
