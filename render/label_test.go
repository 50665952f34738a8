package render_test

import (
	"strings"
	"testing"
	"unicode"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/width"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/svg"
)

func bounds(text string, mono bool) render.Rect {
	return render.Label{Text: text, Size: 1, Mono: mono}.Bounds()
}

func TestWhatUnicodeCallsWideIsMeasuredAsWide(t *testing.T) {
	const wideSinceUnicode16 = "☰☱☲☳☴☵☶☷⚊⚋⚌⚍⚎⚏"
	for r := range rune(0x32000) {
		if !unicode.In(r, unicode.L, unicode.N, unicode.P, unicode.S, unicode.Zs) {
			continue
		}
		proportional, mono := bounds(string(r), false).Dx(), bounds(string(r), true).Dx()
		switch kind := width.LookupRune(r).Kind(); {
		case kind == width.EastAsianWide, kind == width.EastAsianFullwidth:
			require.True(t, proportional >= 1 && mono >= 1.2, "%U is wide", r)
		case kind == width.EastAsianHalfwidth, r < 0x3000 && !strings.ContainsRune(wideSinceUnicode16, r):
			require.True(t, proportional < 1 && mono < 1, "%U is narrow", r)
		}
	}
}

func TestAnEmojiHasRoomHoweverItIsSpelt(t *testing.T) {
	const inNotoColorEmoji = 2550.0 / 2048
	for _, emoji := range []string{"🎲", "✅", "❤\ufe0f", "🇨🇿"} {
		assert.InDelta(t, inNotoColorEmoji+0.05, bounds(emoji, false).Dx(), 0.05, emoji)
	}
}

func TestMathsIsMeasuredAsItIsSet(t *testing.T) {
	assert.InDelta(t, bounds("12", false).Dx(), bounds("$1 2$", false).Dx(), 1e-9)
	assert.Less(t, bounds("$Q_{nnn}$", false).Dx(), bounds("Qnnn", false).Dx())
	assert.InDelta(t, bounds("$2^{10}$", false).Dx(), bounds("$2_1^{10}$", false).Dx(), 1e-9, "scripts stand one over the other")
	assert.Greater(t, bounds("$Q_n$", false).Dy(), bounds("Qn", false).Dy())
	assert.Equal(t, bounds("05 or 010", true), bounds("$5 or $10", true))
}

func TestBoundsAllocatesNothingInASteadyFrame(t *testing.T) {
	for _, text := range []string{"0110", "立方体", "$Q_{n-1}$"} {
		assert.Zero(t, testing.AllocsPerRun(10, func() { bounds(text, false) }), text)
	}
}

func BenchmarkLabel(b *testing.B) {
	for name, l := range map[string]render.Label{
		"word":     {Text: "01101001", Size: 12, Mono: true},
		"sentence": {Text: "the edge that closes the cycle", Size: 12},
		"maths":    {Text: "a copy of $Q_{n-1}$", Size: 12},
	} {
		b.Run(name+"/bounds", func(b *testing.B) {
			for b.Loop() {
				l.Bounds()
			}
		})
		b.Run(name+"/svg", func(b *testing.B) {
			var buf []byte
			for b.Loop() {
				buf = svg.Options{Themed: true}.AppendLabels(buf[:0], []render.Label{l})
			}
		})
	}
}
