package check

import (
	"cmp"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/views/explore/constraint"
)

// A list is the words that the user last gave to Check, with the text in its field.
type list struct {
	document.Setting
	words codes.Words
	typed document.Typed
}

var listKind = &document.Kind[list]{
	Name: "list", Title: "your list", Codeless: true,
	Offer: document.Offer{Name: "list", Title: "Your list"},
	Walk: func(l list) codes.Source {
		return codes.Source{Family: codes.Custom, N: max(l.Code.N, l.words.Bits()), Work: l.words}
	},
	Settle: func(l *list) {
		if l.Code.Family == codes.Custom { // Until there is a list, the walk that was on the page stands for it.
			l.words.Drawn = cmp.Or(l.words.Drawn, l.Code.Words().Drawn)
			l.Code.Work = l.words
		}
	},
	Resized: func(l *list, from int) error {
		if needed := l.words.Bits(); l.Code.N < min(needed, from) {
			return phrase.Error("the words of your list need {bits}", lang.Bits(needed))
		}
		return nil
	},
	Bytes: func(l list) int {
		const perWord = 5 // for the word itself, and for its letter in a link
		return len(l.typed.Text) + perWord*len(l.words.Words())
	},
}

// show has the pictures show some words as the list, on the n-cube and at one of their steps.
func (l *list) show(words *codes.Drawn, n, step int) {
	l.words.Drawn, l.Step = words, step
	l.Code.Choose(codes.Custom, l.words)
	l.Code.Resize(n)
}

// isOnShow reports whether the pictures have the whole of the list.
func (l list) isOnShow() bool {
	return l.Code.Family == codes.Custom && l.words.Drawn != nil && l.words.Bits() <= l.Code.N
}

var listKeys = &link.Document[list]{
	Kind:    listKind,
	Content: []link.Binding[list]{link.Bind(link.Walk, func(l *list) **codes.Drawn { return &l.words.Drawn })},
	Options: []link.Binding[list]{link.Bind(link.Capture, func(l *list) *bool { return &l.words.Capture })},
	Rules: link.Rules{
		Foreign: func(s link.State, c link.Change) []link.Part {
			if constraint.IsList(s, c) || c.Kept(s, constraint.KeptList).IsList() {
				return nil
			}
			return []link.Part{link.Walk, link.Capture}
		},
		Aside: func(s *link.State, _ link.Change) {
			if words := link.Walk.Get(*s); words != nil && !s.Is(codes.Custom) {
				s.Choose(codes.Custom)
				s.N, s.Step = max(s.N, words.Bits()), 0
			}
		},
	},
}
