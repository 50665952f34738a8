package codes

import (
	"errors"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/rule"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// Ruled is the family of the walks that the user's own expression makes.
const Ruled = "rule"

// Rule is that expression.
const Rule state.Field[string] = "rule"

var ruled = Family{
	Name: Ruled, Title: "Your rule", Most: walk.MaxBits, Partial: true, NotGray: true,
	About:  "An expression in i and n gives word i of a code with n bits. After “flip:” it gives the bit that step i flips.",
	Params: []state.Key{ruleKey()},
	Blank:  func(state.State) bool { return false },
	check: func(s state.State) error {
		_, err := FollowRule(Rule.Get(s), s.N, nil)
		return err
	},
	build: func(s state.State, pace walk.Pace) (walk.Walk, error) {
		w, err := FollowRule(Rule.Get(s), s.N, pace)
		if fault, is := errors.AsType[*rule.Error](err); is {
			err = phrase.Error("your rule fails with {bits}: {problem}", lang.Bits(s.N), fault)
		}
		return w, err
	},
}

// FollowRule returns the n-bit walk of an expression.
func FollowRule(text string, n int, pace walk.Pace) (walk.Walk, error) {
	r, err := rule.Parse(text)
	if err != nil {
		return walk.Walk{}, err
	}
	return r.Walk(n, pace)
}

func ruleKey() state.Key {
	k := state.NewKey(Rule, "i^(i>>1)", phrase.New("an expression in i and n"), func(text string) (string, bool) {
		_, err := rule.Parse(text)
		return text, err == nil
	})
	k.Punctuation = ":"
	k.Why = func(text string) phrase.Phrase {
		_, err := rule.Parse(text)
		return phrase.New("{problem}", err)
	}
	k.Derive = func(s *state.State, c state.Change) []state.Problem {
		if c.Given(k.Name) && !c.Given("code") {
			Choose(s, Ruled)
		}
		return nil
	}
	return k
}
