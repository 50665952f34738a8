package explore

import (
	"errors"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/rule"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
)

// An expression gives the words of a code, or its flips, at any size.
type expression string

const usualRule = "i^(i>>1)"

func (e expression) Identity() any { return e }

func (expression) IsBlank() bool { return false }

func (e expression) walk(n int, pace walk.Pace) (walk.Walk, error) {
	r, err := rule.Parse(string(e))
	if err != nil {
		return walk.Walk{}, err
	}
	return r.Walk(n, pace)
}

func (e expression) faultAt(n int) error {
	_, err := e.walk(n, nil)
	return err
}

var ruled = &codes.Family{
	Name: "rule", Title: "Your rule", Most: walk.MaxBits, Partial: true, NotGray: true, Fallible: true, EverySize: true,
	About: "An expression gives word i of a code with n bits, and may be pasted from a program. After “flip:” it gives the bit that step i flips.",
	Check: func(s codes.Source) error { return s.Work.(expression).faultAt(s.N) },
	Build: func(s codes.Source, pace walk.Pace) (walk.Walk, error) {
		w, err := s.Work.(expression).walk(s.N, pace)
		if fault, is := errors.AsType[*rule.Error](err); is {
			err = phrase.Error("your rule, which you can edit under Families, fails with {bits}: {problem}", lang.Bits(s.N), fault)
		}
		return w, err
	},
}

// An ownRule is the user's expression. It needs no setting, since it has a walk at whatever size shows it.
type ownRule struct {
	expression expression
	typed      document.Typed // which may not be an expression yet
}

var ruleKind = &document.Kind[ownRule]{
	Name: "rule", Title: "your rule", Initial: ownRule{expression: usualRule},
	Offer: document.Offer{Name: ruled.Name, Title: ruled.Title},
	Walk:  func(r ownRule) codes.Source { return codes.Source{Family: ruled, Work: r.expression} },
	Shown: func(_ ownRule, on document.Surroundings) bool { return on.Page.Code.Family == ruled },
}

const ruleField link.Field[expression] = "rule"

var ruleKeys = &link.Document[ownRule]{
	Kind:    ruleKind,
	Content: []link.Binding[ownRule]{link.Bind(ruleField, func(r *ownRule) *expression { return &r.expression })},
}

func ruleFamily() link.Family {
	k := link.NewKey(ruleField, usualRule, phrase.New("an expression in i and n"), func(text string) (expression, bool) {
		_, err := rule.Parse(text)
		return expression(text), err == nil
	})
	k.Value, k.Punctuation = func(s link.State) any { return string(ruleField.Get(s)) }, ":"
	k.Why = func(text string) phrase.Phrase {
		_, err := rule.Parse(text)
		return phrase.New("{problem}", err)
	}
	k.Derive = func(s *link.State, c link.Change) []link.Problem {
		if c.Given(k.Name) && !c.Given("code") {
			s.Choose(ruled)
		}
		return nil
	}
	return link.WithWork(link.Family{Family: ruled, Keys: link.Table{k}}, link.Bind(ruleField, func(e *expression) *expression { return e }))
}
