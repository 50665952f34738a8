package views_test

import (
	"cmp"
	"fmt"
	"math/bits"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/views"
)

// flipsAndRun counts each bit's flips in a cycle, and the fewest steps between two of one bit.
func flipsAndRun(w walk.Walk) (flips []int, run int) {
	flips, run = make([]int, w.Bits), w.Len()
	last := map[int]int{}
	for step := 1; step <= 2*w.Len(); step++ {
		bit := bits.TrailingZeros32(w.Words[step%w.Len()] ^ w.Words[(step-1)%w.Len()])
		if before, seen := last[bit]; seen {
			run = min(run, step-before)
		}
		if last[bit] = step; step <= w.Len() {
			flips[bit]++
		}
	}
	return flips, run
}

// hasReflectedPattern reports whether the flips are the ruler sequence under some naming of the bits, from any start.
func hasReflectedPattern(w walk.Walk) bool {
	flip := func(i int) uint32 { return w.Words[i%w.Len()] ^ w.Words[(i+1)%w.Len()] }
	for start := 0; start < w.Len() && w.Len() == 1<<w.Bits; start++ {
		names, fits := map[int]uint32{}, true
		for i := 1; i < w.Len() && fits; i++ {
			ruler := bits.TrailingZeros(uint(i))
			names[ruler] = cmp.Or(names[ruler], flip(start+i-1))
			fits = names[ruler] == flip(start+i-1) && bits.OnesCount32(names[ruler]) == 1
		}
		if fits {
			return true
		}
	}
	return false
}

func TestEveryFamilysCaptionIsTrueAtEverySize(t *testing.T) {
	t.Parallel()
	for _, f := range codes.Families {
		for n := 1; n <= codes.Bits.Max; n++ {
			slow := n > 6 && f.Trait == view.Aloof || n > 11 && f.Name == "middle-levels"
			if !f.Has(n) || slow && testing.Short() {
				continue
			}
			u := open(t, fmt.Sprintf("view=families,cube&code=%s&n=%d", f.Name, n))
			for _, projection := range document.Projections {
				u.setState(map[string]any{"projection": projection})
				checkCaption(t, u.text("cube")+u.text("families"), u.App.Lead().Walk(), fmt.Sprint(f.Name, " ", n, " ", projection))
			}
		}
	}
}

func checkCaption(t *testing.T, caption string, w walk.Walk, name string) {
	oneFlip := func(i int) bool { return bits.OnesCount32(w.Words[i%w.Len()]^w.Words[(i+1)%w.Len()]) == 1 }
	visited, path, edges := map[uint32]bool{}, true, 0
	for i, word := range w.Words {
		visited[word], path = true, path && (i == w.Len()-1 || oneFlip(i))
	}
	for word := range visited {
		for bit := range w.Bits {
			if word>>bit&1 == 0 && visited[word|1<<bit] {
				edges++
			}
		}
	}
	hamiltonian, closes := path && len(visited) == 1<<w.Bits, oneFlip(w.Len()-1)
	claims := func(text string, holds func() bool) {
		if strings.Contains(caption, text) {
			assert.True(t, holds(), "%s claims %q", name, text)
		}
	}
	claims("The walk is a Hamiltonian cycle", func() bool { return hamiltonian && closes })
	claims("The walk is a Hamiltonian path", func() bool { return hamiltonian && !closes })
	claims("This walk is the reflected code", func() bool { return hasReflectedPattern(w) })
	claims("No symmetry of the cube turns this cycle", func() bool { return !hasReflectedPattern(w) })
	claims("a chord is an edge", func() bool { return edges > w.Len()-1 })
	claims("The chords fall", func() bool { return edges > w.Len() })
	claims("The ring has no chords", func() bool { return edges <= w.Len() && (closes || edges < w.Len()) })
	claims("their crosses turn red", func() bool { return len(visited) < 1<<w.Bits })
	claims("Every second step flips several", func() bool { return oneFlip(0) && !oneFlip(1) })
	claims("under the picture", func() bool { return false }) // A small picture has no legend.
	claims("Every bit flips ", func() bool {
		flips, _ := flipsAndRun(w)
		return slices.Min(flips) == slices.Max(flips) && strings.Contains(caption, "flips "+lang.Number(flips[0])+" times")
	})
	claims("they can be no closer", func() bool {
		flips, _ := flipsAndRun(w)
		least := slices.Min(flips)
		return slices.Max(flips) == least+2 && strings.Contains(caption, lang.Number(least)+" or "+lang.Number(least+2))
	})
	claims("steps apart", func() bool {
		_, run := flipsAndRun(w)
		return strings.Contains(caption, fmt.Sprint("at least ", run, " steps apart"))
	})
}

func TestASmallFamilyOwnsUpToBeingTheReflectedCode(t *testing.T) {
	for link, want := range map[string]string{
		"code=long-run&n=4": "This walk is the reflected code, up to a symmetry of the cube. Two flips of the same bit are at least 2 steps apart.",
		"code=random&n=3":   "This walk is the reflected code",
		"code=balanced&n=3": "Each bit flips 2 or 4 times.",
		"code=balanced&n=4": "Every bit flips 4 times.",
	} {
		assert.Contains(t, open(t, "view=cube&"+link).text("cube"), want, link)
	}
}

func TestTheFirstScreenAndTheTourUseTheStandardTerms(t *testing.T) {
	first := textOf(open(t, "").Render())
	for _, term := range []string{"Hamiltonian cycle", "hypercube", "vertices", "Algorithm", "Logic"} {
		assert.Contains(t, first, term)
	}
	tour := fmt.Sprint(views.All.Named("tour").Script)
	for _, term := range []string{"Hamming distance", "vertex", "edge", "Hamiltonian path", "hypercube", "Hamiltonian cycle", "bipartite"} {
		assert.Equal(t, strings.Index(tour, "**"+term+"**")+2, regexp.MustCompile(`\b` + term + `\b`).FindStringIndex(tour)[0], "%s is explained first", term)
	}
}

func TestTheCircuitsHeadlineIsAboutTheCircuit(t *testing.T) {
	u := open(t, "view=circuit&code=balanced&step=5")
	assert.Equal(t, "0111", u.text("word"))
	assert.Contains(t, u.text("sentence"), "the count 0101")
}

func TestTheEndsOfAPathAreTypedInBinary(t *testing.T) {
	u := open(t, "view=families,cube&code=between&from=5")
	assert.Equal(t, "0101", u.value("from"))
	u.choose("to", "0011")
	assert.Equal(t, uint32(3), u.App.Lead().Walk().At(-1))
	for _, text := range []string{"12", "10000"} {
		u.choose("to", text)
		assert.Equal(t, []string{"“" + text + "” is not a vertex of the 4-cube: type its bits, such as 0001."}, u.App.Outbox.Alerts())
	}
	u.choose("to", "")
	assert.Equal(t, []string{"Type the bits of a vertex, such as 0001."}, u.App.Outbox.Alerts())
	assert.Contains(t, u.Link.Fragment(), "to=3")
}

func TestTheSingleTrackDiscCanBeMadeSound(t *testing.T) {
	u := open(t, "view=make&code=single-track&n=9")
	assert.NotContains(t, u.text("make"), "ewer positions")
	u.click("make-sound")
	assert.NotContains(t, u.text("make-cutting"), "Warning")
	assert.Equal(t, 360, u.App.Lead().Walk().Len())
}

func TestTheDiscMarksEachJumpAndTheExportedTableEachRepeat(t *testing.T) {
	lines := func(link string) (count int) {
		open(t, "view=disc&"+link).drawPictures(render.Pt(600, 500))[0].EachGroup(func(name string, shapes []render.Shape) {
			for _, shape := range shapes {
				if name == "seam" && (shape.Paint.Ink == render.Paper || len(shapes) == 16 && shape.Paint.Ink == render.Alarm) {
					count++
				}
			}
		})
		return count
	}
	for link, want := range map[string]int{
		"": 0, "code=custom&n=3&walk=0,1,2,6,4": 1, "code=custom&n=3&walk=0,1,2,6,7": 2, "code=binary&n=3": 4, "code=binary&n=5": 16,
	} {
		assert.Equal(t, want, lines(link), link)
	}
	u := open(t, "view=check,table&code=custom&n=2&walk=0,1,3,1,2")
	table := u.export("csv", "table")
	assert.Contains(t, table, "3,0b011,0b01,1,1 (same word as step 1)\r\n")
	assert.Equal(t, []any{"00", "01", "11", "01", "10"}, u.object("check", table)["words"])
}
