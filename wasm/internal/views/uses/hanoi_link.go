package uses

import (
	"strings"

	"github.com/graywalk/graywalk/gray/hanoi"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

const movesMade link.Field[moves] = "moves"

var gameKeys = &link.Document[game]{
	Kind:    gameKind,
	Content: []link.Binding[game]{link.Bind(movesMade, func(g *game) *moves { return &g.moves })},
	Rules:   link.Rules{Begun: func(s link.State, c link.Change) bool { return c.IsLink() && s.Step > 0 }},
}

func playedFamily() link.Family {
	derive := func(s *link.State, c link.Change) {
		if c.Given("n") && !c.Given("code") && s.N != c.Before.N {
			s.Choose(codes.Reflected) // The moves were for another tower.
		}
	}
	return link.WithWork(link.Family{Family: played, Keys: link.Table{movesKey()}, Derive: derive},
		link.Bind(movesMade, func(m *moves) *moves { return m }))
}

func movesKey() link.Key {
	accepts := phrase.New("up to {limit} moves between the pegs a, b and c, such as ab,ac", mostMoves)
	k := link.NewKey(movesMade, "", accepts, func(text string) (list moves, ok bool) {
		for _, item := range plain.Items(plain.Tidy(text)) {
			if len(item) != 2 || strings.Trim(item, "abc") != "" || len(list) == mostMoves {
				return nil, false
			}
			list = append(list, hanoi.Move{From: hanoi.Peg(item[0] - 'a'), To: hanoi.Peg(item[1] - 'a')})
		}
		return list, true
	})
	k.Derive = deriveGame
	k.Value = func(s link.State) any {
		var items []string
		for _, m := range movesMade.Get(s) {
			items = append(items, string([]byte{'a' + byte(m.From), 'a' + byte(m.To)}))
		}
		return items
	}
	return k
}

// deriveGame shows the moves that are given. A call that gives the game only another size starts a new one.
func deriveGame(s *link.State, c link.Change) []link.Problem {
	switch {
	case c.Given(movesMade.Name()):
		if !c.Given("code") && movesMade.Get(*s) != nil {
			s.Choose(played)
		}
	case !c.IsLink() && s.N != c.Before.N && !s.Is(played) && link.KeptField(gameKind.Name).Get(c.Before) == link.Shown:
		if movesMade.Set(s, nil); !c.Given("step") {
			s.Step = 0
		}
	}
	return nil
}
