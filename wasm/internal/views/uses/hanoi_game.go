package uses

import (
	"errors"
	"slices"

	"github.com/graywalk/graywalk/gray/hanoi"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// ownGame has no moves of its own while the user keeps to the shortest way: it is then only
// a step of the reflected code.
var ownGame = &document.Kind{
	Name: "game", Title: "your game",
	Content: []state.Part{codes.Moves},
	Family:  codes.Played,
	Begun:   func(s state.State, c state.Change) bool { return c.IsLink() && s.Step > 0 },
}

// A game is the moves on show: the user's own, or else the shortest solution.
type game struct {
	moves    []hanoi.Move
	walk     walk.Walk // of all of them
	made     int
	position hanoi.Position // after those
	agreed   int            // the moves at the start that are the solution's
}

func gameOf(a *app.App) game {
	s := a.State()
	solution := hanoi.Solution(s.N)
	g := game{moves: solution, made: rank(a), walk: a.Walk()}
	if s.Code == codes.Played {
		g.moves, g.made = codes.Moves.Get(s), s.Step
	} else if !codes.IsReflected(s) {
		g.walk = walk.Reflected(s.N)
	}
	_, g.position, _ = hanoi.Walk(s.N, g.moves[:g.made]) // The state has no move that breaks a rule.
	for g.agreed < min(len(g.moves), len(solution)) && g.moves[g.agreed] == solution[g.agreed] {
		g.agreed++
	}
	return g
}

// play makes a move at the cursor, in place of any that followed. While the user keeps to
// the shortest way, their walk is the reflected code itself.
func play(a *app.App, m hanoi.Move) error {
	g := gameOf(a)
	_, err := g.position.Play(m)
	if fault, is := errors.AsType[*hanoi.MoveError](err); is {
		return codes.BrokenRule(fault)
	}
	if g.made == codes.MostMoves {
		return phrase.Error("a game has at most {moves}", moveCount(codes.MostMoves))
	}
	moves, solution := append(slices.Clip(g.moves[:g.made]), m), hanoi.Solution(len(g.position))
	a.Edit(ownGame, func(s *state.State) {
		s.Step, s.Play = len(moves), false
		if slices.Equal(moves, solution[:min(len(moves), len(solution))]) {
			backToSolution(s)
		} else {
			codes.Choose(s, codes.Played)
			codes.Moves.Set(s, moves)
		}
	})
	return nil
}

func backToSolution(s *state.State) {
	codes.Choose(s, codes.Reflected)
	codes.Moves.Set(s, nil)
}

func moveCount(count int) phrase.Phrase { return phrase.Count(count, "{count} move", "{count} moves") }

// standing says how the game is going.
func (g game) standing() string {
	shortest, left := 1<<len(g.position)-1, g.position.Remaining()
	switch {
	case left == 0 && g.made == shortest:
		return say("✓ Solved in {moves}, the fewest possible. The walk was a Hamiltonian path: it visited every vertex once.", moveCount(g.made))
	case left == 0:
		return say("✓ Solved in {moves}. The reflected code takes {fewest}.", moveCount(g.made), shortest)
	case g.made <= g.agreed:
		return say("You are on the shortest way, with {moves} to go.", moveCount(left))
	}
	text := say("Move {number} was a wrong turn. The best from here is {left} more, which makes {total} in all, not {fewest}.",
		g.agreed+1, lang.Number(left), g.made+left, shortest)
	if g.made == g.agreed+1 && g.walk.Changed(g.made) == 1 && g.made%2 == 1 {
		text = lang.Join(text, say("Disc 0 went round the other way, which flips the same bit."))
	}
	return text
}

// putGameAside is for the tab's other views, which have no use for a game's walk. Its moves stay.
func putGameAside(s *state.State, c state.Change) {
	if s.Code == codes.Played && !c.Given("code") && !s.Shows(hanoiName) {
		codes.Choose(s, codes.Reflected)
	}
}

// resumeButton is nil unless a game has been put aside that fits this tower.
func resumeButton(a *app.App) *html.Node {
	moves := codes.Moves.Get(a.State())
	_, _, err := hanoi.Walk(a.State().N, moves)
	resume := func() {
		a.Edit(ownGame, func(s *state.State) {
			codes.Choose(s, codes.Played)
			s.Step, s.Play = len(moves), false
		})
		a.Outbox.Ask(app.Focus{ID: "peg-a"})
	}
	return html.If(moves != nil && err == nil && a.State().Code != codes.Played,
		ui.Button("hanoi-resume", say("Back to my moves"), resume))
}
