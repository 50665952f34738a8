package quiz

import (
	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
)

func init() {
	register(Kind{Name: "extend", Title: "Avoid the failed vertices", Extra: true, order: 9, ask: askExtension})
}

// askExtension cuts a corner off a cycle, and gives some of the edges that are left. So it can always be done.
func askExtension(n int, roll dice) Question {
	n = max(3, min(n, 4))
	cycle, _ := walk.Random(n, int64(roll.below(1<<30)), nil) // Only a pace can stop it.
	origin, turn := roll.word(n), roll.below(cycle.Len())
	// Every cycle of these two cubes goes round three sides of a square somewhere.
	for hypercube.Distance(cycle.At(turn), cycle.At(turn+3)) != 1 {
		turn++
	}
	var words []uint32
	for i := range cycle.Len() {
		words = append(words, cycle.At(turn+3+i)^origin)
	}
	kept := len(words) - 2
	q := drawing{width: width(n), start: words[:1], rest: words[1:kept], failed: words[kept:]}
	for part := range n - 1 {
		from := 1 + part*(kept-2)/(n-1) + roll.below((kept-2)/(n-1))
		q.required = append(q.required, hypercube.Part{Kind: hypercube.Chain, Bits: n, Words: words[from : from+2]})
	}
	return extension{q}
}

// An extension is a drawing that has failed vertices and required edges.
type extension struct{ drawing }

func (q extension) Prompt() string {
	return say("Vertices {failed} of the {n}-cube have failed. From {start}, draw a cycle through all the others that uses the edges {edges}.",
		phrase.And(q.formatAll(q.failed)...), int(q.width), q.format(q.start[0]), phrase.And(q.required...))
}

func (q extension) Given() any {
	var edges []string
	for _, edge := range q.required {
		edges = append(edges, edge.String())
	}
	return map[string]any{"start": q.format(q.start[0]), "require": edges, "forbid": q.formatAll(q.failed)}
}
