package svg

import (
	"encoding/xml"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render"
)

func written(o Options, draw func(*render.Scene)) string {
	var s render.Scene
	draw(&s)
	return string(o.AppendScene(nil, &s))
}

func TestNumbersAreShortAndRounded(t *testing.T) {
	for v, want := range map[float64]string{0: "0", 12: "12", -0.001: "0", 1.5: "1.5", 0.05: "0.05", -3.456: "-3.46", 9.999: "10"} {
		var w writer
		w.number(v)
		assert.Equal(t, want, string(w.buf))
	}
}

func TestLikeLinesShareAPath(t *testing.T) {
	got := written(Options{}, func(s *render.Scene) {
		s.Line(render.Pt(0, 0), render.Pt(1, 1), 2, render.Bit(0).Solid())
		s.Line(render.Pt(1, 1), render.Pt(2, 0), 2, render.Bit(0).Solid())
		s.Line(render.Pt(2, 0), render.Pt(3, 3), 2, render.Bit(1).Fade(0.5))
	})
	assert.Contains(t, got, `d="M0 0L1 1L2 0" fill="none" stroke-linejoin="round" stroke="#0072b2" stroke-width="2"`)
	assert.Contains(t, got, `stroke-opacity="0.5"`)
	assert.Equal(t, 2, strings.Count(got, "<path"))
}

func TestASectorIsAClosedPathOfTrueArcs(t *testing.T) {
	got := written(Options{Themed: true}, func(s *render.Scene) {
		s.Sector(render.Pt(10, 10), 5, 10, 0, 0.25, render.Bit(2).Solid())
	})
	assert.Contains(t, got, `<path d="M10 0A10 10 0 0 1 20 10L15 10A5 5 0 0 0 10 5Z" fill="var(--bit2)"/>`)
}

func TestTextStaysText(t *testing.T) {
	const hostile = `</text><script>"&amp;`
	var parsed struct {
		Text string `xml:"text"`
	}
	got := written(Options{}, func(s *render.Scene) { s.Label(render.Label{Text: hostile + "\x00"}) })
	require.NoError(t, xml.Unmarshal([]byte(got), &parsed))
	assert.Equal(t, hostile+" ", parsed.Text)
}

func TestAMarkedBitIsUnderlinedInItsColour(t *testing.T) {
	got := written(Options{Themed: true}, func(s *render.Scene) { s.Label(render.Label{Text: "0100", Marked: 0b100}) })
	assert.Contains(t, got, `>0<tspan text-decoration="underline" stroke="none" fill="var(--bit2-text)"><tspan>1</tspan></tspan>00</text>`)
}

func TestASketchHasLoneLinesOrOneLongPath(t *testing.T) {
	for lines, paths := range map[int]int{3: 3, longRun - 1: longRun - 1, longRun: 1, 1000: 1} {
		got := written(Options{Sketch: true}, func(s *render.Scene) {
			for i := range lines {
				s.Line(render.Pt(float64(i), 0), render.Pt(float64(i), 9), 1, render.Text.Solid())
			}
		})
		assert.Equal(t, paths, strings.Count(got, "<path"))
		assert.Equal(t, lines, strings.Count(got, " 9"))
		assert.NotContains(t, got, "linecap")
	}
}

func TestASketchKeepsOnlyTheArcsThatShow(t *testing.T) {
	sector := func(turns float64) string {
		return written(Options{Sketch: true}, func(s *render.Scene) {
			s.Sector(render.Pt(100, 100), 80, 100, 0, turns, render.Text.Solid())
		})
	}
	assert.Contains(t, sector(1), `<circle cx="100" cy="100" r="90" fill="none" stroke="#1d2330" stroke-width="20"/>`)
	assert.Contains(t, sector(0.25), `d="M100 10A90 90 0 0 1 190 100" fill="none" stroke="#1d2330" stroke-width="20"`)
	assert.Contains(t, sector(0.01), `d="M100 0L106.28 0.2L105.02 20.16L100 20Z"`)
}

func TestAFilesHaloIsAPlateUnderItsLabel(t *testing.T) {
	got := written(Options{}, func(s *render.Scene) { s.Label(render.Label{Text: "0100", Size: 10, Halo: true, Marked: 1}) })
	assert.Regexp(t, `<rect .*<text `, got)
	assert.NotRegexp(t, `paint-order|<text.*stroke="#`, got)
}
