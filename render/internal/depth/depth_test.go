package depth

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render"
)

// crossingOf solves for where two rods' middle lines meet, by Cramer's rule.
func crossingOf(a, b Rod) (onA, onB float64, found bool) {
	ax, ay, bx, by := a.Near.X-a.Far.X, a.Near.Y-a.Far.Y, b.Near.X-b.Far.X, b.Near.Y-b.Far.Y
	dx, dy, determinant := b.Far.X-a.Far.X, b.Far.Y-a.Far.Y, bx*ay-ax*by
	onA, onB = (bx*dy-dx*by)/determinant, (ax*dy-dx*ay)/determinant
	return onA, onB, 0 < onA && onA < 1 && 0 < onB && onB < 1
}

func TestTheNearerRodIsPaintedLaterAtEveryCrossing(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var sorter Sorter
	crossings, cuts := 0, 0
	for range 200 {
		rods := make([]Rod, 12)
		for i := range rods {
			point := func() render.Point { return render.Pt(500*random.Float64(), 500*random.Float64()) }
			a, b := 500*random.Float64(), 500*random.Float64()
			rods[i] = Rod{point(), point(), min(a, b), max(a, b), 0.001}
		}
		pieces := slices.Collect(sorter.Sort(rods))
		cuts += len(pieces) - len(rods)
		painted := make([]float64, len(rods))
		for _, p := range pieces {
			require.Equal(t, painted[p.Rod], p.From, "each piece goes on from the last")
			painted[p.Rod] = p.To
		}
		require.Equal(t, slices.Repeat([]float64{1}, len(rods)), painted)

		turn := func(rod int, place float64) int {
			return slices.IndexFunc(pieces, func(p Piece) bool { return p.Rod == rod && place <= p.To })
		}
		for i, a := range rods {
			for j, b := range rods[:i] {
				if onA, onB, found := crossingOf(a, b); found {
					crossings++
					require.Equal(t, a.z(onA) > b.z(onB), turn(i, onA) > turn(j, onB))
				}
			}
		}
	}
	assert.Greater(t, crossings, 2000)
	assert.Less(t, cuts, crossings/5)
}

func TestOfThreeWovenRodsOnlyOneIsCut(t *testing.T) {
	var rods []Rod
	for i := range 3 {
		a, b := render.Point{}.Polar(100, float64(i)/3), render.Point{}.Polar(100, float64(i+1)/3)
		rods = append(rods, Rod{a.Lerp(b, -0.2), a.Lerp(b, 1.2), 0, 40, 4})
	}
	assert.Len(t, slices.Collect(new(Sorter).Sort(rods)), 4)
}

func TestABallAndARodThatLieOnEachOther(t *testing.T) {
	rod := Rod{render.Pt(0, 0), render.Pt(100, 0), -50, 50, 3}
	for _, x := range []float64{10, 90} {
		for _, lift := range []float64{-15, 15} {
			at, z := render.Pt(x, 2), x-50+lift
			pieces := slices.Collect(new(Sorter).Sort([]Rod{rod, {at, at, z, z, 5}}))
			under := slices.IndexFunc(pieces, func(p Piece) bool { return p.Rod == 0 && x/100 <= p.To })
			ball := slices.IndexFunc(pieces, func(p Piece) bool { return p.Rod == 1 })
			assert.Equal(t, lift > 0, ball > under, "at %v, lifted by %v", x, lift)
			assert.False(t, slices.ContainsFunc(pieces, func(p Piece) bool { return math.IsNaN(p.From + p.To) }))
		}
	}
}
