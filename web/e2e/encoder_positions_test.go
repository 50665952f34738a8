package e2e

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// middleOfReflected returns the Gray-excess code: count words from the middle of n bits.
func middleOfReflected(n, count int) (words []string) {
	for i := (1<<n - count) / 2; len(words) < count; i++ {
		words = append(words, fmt.Sprintf("%0*b", n, i^i>>1))
	}
	return words
}

// singleTrackRing is Hiltgen, Paterson and Brandestini's, for five sensors six positions apart.
const singleTrackRing = "111111000000000110011100001111"

func TestRealDiscs(t *testing.T) {
	t.Parallel()
	const tab = "view=positions,disc,cube"
	p := open(t, "#"+tab, reducedMotion())
	words := func() []string { return eval[[]string](p, `graywalk.words()`) }
	p.subtestAt(tab, "each preset gives the middle of the reflected code, as a cycle", func(t *testing.T) {
		for count, n := range map[int]int{10: 4, 12: 4, 100: 7, 360: 9, 1000: 10} {
			p.Click(fmt.Sprint("#positions-", count))
			p.settle()
			want := middleOfReflected(n, count)
			assert.Equal(t, want, words())
			assert.Equal(t, want[p.state().Step], p.discReadout("disc", "sensors read"))
			assert.Equal(t, 1, p.Count("#cube .closing"))
			assert.Zero(t, p.Count("#disc .seam"))
		}
	})
	p.subtestAt(tab+"&positions=10", "an odd count is refused with the reason and its neighbours", func(t *testing.T) {
		p.enterInField("#position-count", "361")
		assert.Regexp(t, "even number of times.* 360 and 362", p.Text(alert))
		assert.Len(t, words(), 10)
		p.enterInField("#position-count", "362")
		assert.Equal(t, middleOfReflected(9, 362), words())
		assert.Empty(t, p.texts(alert))
	})
	for sensors, count := range map[int]int{5: 30, 9: 360} {
		p.subtestAt(tab, fmt.Sprint("one ring serves ", sensors, " sensors"), func(t *testing.T) {
			p.Click(fmt.Sprint("#single-track-", sensors))
			p.settle()
			assert.Equal(t, 1, p.Count(`#disc [class^="track-"]`))
			list := words()
			require.Len(t, list, count)
			for i, word := range list {
				assert.Equal(t, list[(i+count/sensors)%count][1:], word[:sensors-1], "each sensor reads what the last will, at %d", i)
			}
			assert.True(t, eval[bool](p, `graywalk.words().then(w => graywalk.check(w.join(" "))).then(r => r.gray && r.cyclic)`))
		})
	}
	p.subtestAt(tab+"&code=monotone&n=5&step=9", "a walk that does not close shows its seam", func(t *testing.T) {
		assert.NotEmpty(t, p.shoot().inked(p.Box("#disc .seam"), p.ink("alarm")))
		assert.Contains(t, p.Text("#disc"), "This list does not close")
	})
}
