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
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A game has no moves of its own while the user keeps to the shortest way. It is then only
// a step of the reflected code.
type game struct {
	document.Setting
	moves moves
}

var gameKind = &document.Kind[game]{
	Name: "game", Title: "your game",
	Walk: func(g game) codes.Source { return codes.Source{Family: played, N: g.Code.N, Work: g.moves} },
	Settle: func(g *game) {
		if g.Code.Family == played {
			g.Code.Work = g.moves
		}
	},
	// The old moves would be another game on a tower of another size.
	Resized: func(g *game, _ int) error {
		g.followSolution(0)
		return nil
	},
}

// followSolution goes to a step of the shortest way.
func (g *game) followSolution(step int) {
	g.Code.Choose(codes.Reflected, nil)
	g.moves, g.Step = nil, step
}

// follow goes to the end of some moves.
func (g *game) follow(m moves) {
	g.Code.Choose(played, m)
	g.moves, g.Step = m, len(m)
}

// A board is the moves on show: the user's own, or else the shortest solution.
type board struct {
	moves    []hanoi.Move
	walk     walk.Walk // of all of them
	made     int
	position hanoi.Position // after those
	agreed   int            // the moves at the start that are the solution's
}

func boardOf(a *app.Handle[game]) board {
	solution := hanoi.Solution(a.N())
	g := board{moves: solution, made: rank(a.Scope), walk: a.Walk()}
	if a.Code().Family == played {
		g.moves, g.made = a.Code().Work.(moves), a.Step()
	} else if !a.Code().IsReflected() {
		g.walk = walk.Reflected(a.N())
	}
	_, g.position, _ = hanoi.Walk(a.N(), g.moves[:g.made]) // A game has no move that breaks a rule.
	for g.agreed < min(len(g.moves), len(solution)) && g.moves[g.agreed] == solution[g.agreed] {
		g.agreed++
	}
	return g
}

// play makes a move at the cursor, in place of any that followed. While the user keeps to
// the shortest way, their walk is the reflected code itself.
func play(a *app.Handle[game], m hanoi.Move) error {
	g := boardOf(a)
	_, err := g.position.Play(m)
	if fault, is := errors.AsType[*hanoi.MoveError](err); is {
		return brokenRule(fault)
	}
	if g.made == mostMoves {
		return phrase.Error("a game has at most {moves}", moveCount(mostMoves))
	}
	made, solution := append(slices.Clip(g.moves[:g.made]), m), hanoi.Solution(len(g.position))
	a.Edit(func(g *game) {
		if slices.Equal(made, solution[:min(len(made), len(solution))]) {
			g.followSolution(len(made))
		} else {
			g.follow(made)
		}
	})
	return nil
}

func moveCount(count int) phrase.Phrase { return phrase.Count(count, "{count} move", "{count} moves") }

// standing says how the game is going.
func (g board) standing() string {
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

// resumeButton is nil unless a game has been put aside that fits this tower.
func resumeButton(a *app.Handle[game]) *html.Node {
	moves := a.Get().moves
	_, _, err := hanoi.Walk(a.N(), moves)
	resume := func() {
		a.Cursor.Pause()
		a.Edit(func(g *game) { g.follow(moves) })
		a.Outbox.Ask(app.Focus{ID: "peg-a"})
	}
	return html.If(moves != nil && err == nil && a.Code().Family != played,
		ui.Button("hanoi-resume", say("Back to my moves"), resume))
}
