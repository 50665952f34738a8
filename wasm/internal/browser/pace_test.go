package browser

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestThePainterIsSlowOnlyAfterSeveralSlowFrames(t *testing.T) {
	const quick, stall = 1.0 / 60, 1.0
	after := func(frames ...float64) *pace {
		p := &pace{words: 4096}
		for _, seconds := range frames {
			p.note(seconds)
		}
		return p
	}
	assert.False(t, after(stall).slow())
	assert.False(t, after(quick, 2*quick, quick, quick, 2*quick, quick).slow())
	assert.True(t, after(stall, stall).slow())
	assert.True(t, after(2*quick, 2*quick, 2*quick, 2*quick, 2*quick).slow())
	assert.False(t, after(stall, stall, quick, quick).slow())

	p := after(stall, stall)
	p.follow(4096)
	assert.True(t, p.slow())
	p.follow(16)
	assert.False(t, p.slow())
}

func TestSVGIsStrainedByJerkyStepsButNotByOneStall(t *testing.T) {
	var s strain
	frames := func(count int, seconds float64) {
		for range count {
			s.note(seconds)
		}
	}
	for range 10 {
		frames(1, 0.5)
		frames(60, 1.0/30)
	}
	assert.False(t, s.high())

	for range 2 {
		frames(3, 0.12)
		frames(30, 1.0/60)
	}
	assert.True(t, s.high(), "a pause between two steps does not hide them")
	frames(1000, 1.0/60)
	assert.True(t, s.high(), "the sketch's quick frames say nothing about the full picture")
}
