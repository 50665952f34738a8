package judge

import (
	"math/bits"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/scan"
)

// bestContest returns that of the text as it stands, or in a dialect.
func bestContest(text, id string, m *scan.Meter) (*contest, error) {
	best, err := contestIn(nil, text, "", m)
	for _, dialect := range scan.Dialects {
		if err == nil && slices.ContainsFunc(dialect.Signs, func(sign string) bool { return strings.Contains(text, sign) }) {
			if other, err := contestIn(dialect, text, "", m); err == nil && other.beats(best) {
				best = other
			}
		}
	}
	if err == nil && best.clicked(id) >= 0 { // That token's series may be too short to have been tried.
		return contestIn(best.Dialect, text, id, m)
	}
	return best, err
}

// beats reports whether a dialect's list is the longer code, or else is most of the text and has no
// code against it. Words of one bit each are likelier to be numbers in brackets.
func (c *contest) beats(other *contest) bool {
	steps := func(r *result) int {
		switch {
		case r.walk.IsRevolvingDoor():
			return r.walk.Len() - 1
		case !r.inferred && (r.isGray() || r.standing() >= likeTrace && r.good >= scan.LongRun):
			return r.good
		}
		return 0
	}
	has := func(r *result, ones func(int) bool) bool {
		return slices.ContainsFunc(r.walk.Words, func(w uint32) bool { return ones(bits.OnesCount32(w)) })
	}
	spelt := c.results.where(func(r *result) bool {
		return r.dialect != "" && r.walk.Len() >= scan.RealLength-1 && has(r, func(ones int) bool { return ones > 1 })
	})
	good, rival := spelt.most(steps), other.results.most(steps)
	most := spelt.any(func(r *result) bool {
		return 2*len(r.Tokens) >= len(c.Tokens) && has(r, func(ones int) bool { return ones <= 1 })
	})
	return good >= scan.RealLength-1 && good > rival || most && rival < scan.RealLength
}

func goodSteps(r *result) int { return r.good }
