package views_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// sampled is what wires with these delays, in hundredths, say at a time.
func sampled(words []uint32, delays []int, step, phase int) (word uint32) {
	for bit, delay := range delays {
		source := words[step]
		if phase < delay {
			source = words[(step+len(words)-1)%len(words)]
		}
		word |= source & (1 << bit)
	}
	return word
}

func TestSamplesAgainstANaiveCounter(t *testing.T) {
	delays, counting := []int{60, 10, 30}, []uint32{0, 1, 2, 3, 4, 5, 6, 7}
	u := open(t, "view=clocks&n=3&delays=0.6,0.1,0.3")
	for step := range 8 {
		for phase := 5; phase < 100; phase += 15 {
			u.setState(map[string]any{"step": step, "phase": float64(phase) / 100})
			old, binary := (step+7)%8, int(sampled(counting, delays, step, phase))
			coded := int(gray.Rank(uint64(sampled(gray.Code(3), delays, step, phase))))
			require.Contains(t, []int{old, step}, coded)
			neither := map[bool]string{true: ", which is wrong"}[binary != old && binary != step]
			want := fmt.Sprintf("The counter is going from %d to %d. Sampled now, the binary counter reads %d%s. The Gray counter reads %d.",
				old, step, binary, neither, coded)
			require.Equal(t, want, u.text("sentence"))
		}
	}
	// Two steps are false for 0.5 of a count, and two more from 0.1 to 0.6.
	assert.Contains(t, u.text("clocks-binary"), "wrong 25% of the time")
}

func TestOnlyANaiveTrimBreaksTheWrap(t *testing.T) {
	for count := 10; count <= 14; count += 2 {
		u := open(t, "view=clocks&step=5")
		u.choose("clocks-counts", fmt.Sprint(count))
		assert.Contains(t, u.text("clocks-wrap"), "is not cyclic")
		u.click("forward", "false-count")
		assert.True(t, strings.HasPrefix(u.text("sentence"), fmt.Sprintf("The counter is going from %d to 0", count-1)), u.text("sentence"))
		assert.True(t, strings.HasSuffix(u.reopen().text("sentence"), "which is wrong."))
		u.click("trim-both")
		assert.Contains(t, u.text("clocks-gray"), "never wrong")
	}
}

func TestASchemeAndTheBitsFollowEachOtherOnlyInTheirView(t *testing.T) {
	u := open(t, "view=signal&code=beckett&n=5")
	assert.Equal(t, "32-psk", u.value("scheme"))
	u.choose("scheme", "8-psk")
	assert.Equal(t, 8, u.App.Lead().Walk().Len())
	u.click("more-bits")
	assert.Equal(t, "16-qam", u.value("scheme"))
	assert.Equal(t, 6, open(t, "view=signal&scheme=64-qam").Link.State().N)
	assert.Equal(t, 4, open(t, "scheme=64-qam").Link.State().N)
}

func TestBitErrorRateCall(t *testing.T) {
	u := open(t, "")
	rate, err := u.call("bitErrorRate", "8-PSK", "binary", 6.0)
	require.NoError(t, err)
	assert.Regexp(t, `^0\.035839`, string(rate.(ui.Result)))
	for want, args := range map[string][]any{
		"the scheme must": {"9-psk", "binary", 6.0}, "the code must": {"8-psk", "snake", 6.0}, "finite": {"8-psk", "binary", "6"},
	} {
		_, err := u.call("bitErrorRate", args...)
		assert.ErrorContains(t, err, want)
	}
}

func (u user) move(pegs string) {
	for _, peg := range strings.ReplaceAll(pegs, " ", "") {
		u.click("peg-" + string(peg))
	}
}

func TestTheWalkFollowsTheDiscs(t *testing.T) {
	u := open(t, "view=hanoi&n=2")
	u.move("ab ab")
	assert.Contains(t, u.text("hanoi-status"), "disc 1 cannot go on disc 0")
	assert.Equal(t, "view=hanoi&n=2&step=1&play=0&kept-page=n:2", u.Link.Fragment())

	u.move("bc ab")
	assert.Equal(t, []uint32{0, 1, 0, 2}, u.App.Lead().Walk().Words)
	assert.Contains(t, u.reopen().text("hanoi-status"), "Move 2 was a wrong turn")
	u.move("ca bc ac")
	assert.Contains(t, u.text("hanoi-status"), "Solved in 6 moves. The reflected code takes 3")

	u.click("tab-walk", "tab-uses", "hanoi-return")
	u.move("ac bc")
	assert.Contains(t, u.text("hanoi-status"), "Solved in 3 moves, the fewest")
	assert.Equal(t, "reflected", u.Link.State().Code)
}

func TestMovesBelongToTheirTower(t *testing.T) {
	u := open(t, "view=hanoi&n=3&moves=ab,ac,bc,ab&step=4")
	own := u.App.Lead().Walk()
	u.click("fewer-bits")
	assert.Empty(t, u.App.Outbox.Alerts())
	assert.Equal(t, "reflected", u.Link.State().Code)
	assert.Zero(t, u.Link.State().Step)
	u.click("more-bits")
	assert.Zero(t, u.Link.State().Step, "each size is a new game")
	u.click("undo", "undo")
	assert.Equal(t, own, u.App.Lead().Walk())
	u.click("mode-clocks")
	assert.Equal(t, 8, u.App.Lead().Walk().Len())
	u.click("mode-hanoi")
	assert.Equal(t, own, u.App.Lead().Walk())
	assert.Contains(t, open(t, "view=hanoi&moves=ab,ab").App.Outbox.Alerts()[0], "in move 2, disc 1 cannot")
}

func TestRandomUseOfTheUses(t *testing.T) {
	for seed, link := range []string{"view=clocks", "view=signal", "view=hanoi", ownMap, "view=quiz&tasks=minimise"} {
		u := open(t, link+"&embed=1")
		useAtRandom(u, uint64(seed), 450, func() {
			requireRenderingChangesNothing(u)
			requireStateComesBack(u)
		})
	}
}
