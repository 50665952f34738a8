package render

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestContrastMatchesWCAGsWorkedValues(t *testing.T) {
	assert.InDelta(t, 21, contrast(0x000000, 0xffffff), 1e-9)
	assert.InDelta(t, 4.54, contrast(0x767676, 0xffffff), 0.005)
}

func TestEveryInkIsLegibleInBothPalettes(t *testing.T) {
	inks := []Ink{Text, Muted, Alarm}
	for b := range bitInks {
		inks = append(inks, Bit(b))
	}
	for _, p := range []Palette{Light, Dark} {
		seen := map[RGB]bool{}
		for _, ink := range inks {
			assert.GreaterOrEqual(t, contrast(p.Colour(ink), p.Colour(Paper)), 3.0, "%v shapes", ink)
			assert.GreaterOrEqual(t, contrast(p.TextColour(ink), p.Colour(Paper)), 4.5, "%v on paper", ink)
			assert.GreaterOrEqual(t, contrast(p.TextColour(ink), p.Colour(Wash)), 4.5, "%v on wash", ink)
			seen[p.Colour(ink)] = true
		}
		assert.Len(t, seen, len(inks))
	}
}

func TestStyleSheetNamesEachInk(t *testing.T) {
	assert.Contains(t, StyleSheet(), "--bit0:#0072b2;")
	assert.Contains(t, StyleSheet(), ".ink-bit15{--ink:var(--bit15);--ink-text:var(--bit15-text)}")
}

func TestPolarRunsClockwiseFromTheTop(t *testing.T) {
	right := Point{}.Polar(2, 0.25)
	assert.InDelta(t, 0, right.Sub(Pt(2, 0)).Len(), 1e-12)
	assert.InDelta(t, 0.25, right.Turns(), 1e-12)
	assert.Equal(t, Pt(0, -2), Point{}.Polar(2, 0))
}

func TestEachGroupSkipsEmptyGroupsAndKeepsLooseShapes(t *testing.T) {
	var s Scene
	s.Dot(Point{}, 1, Text.Solid())
	s.Group("empty")
	s.Group("two")
	s.Dot(Point{}, 1, Text.Solid())
	s.Dot(Point{}, 1, Text.Solid())
	sizes := map[string]int{}
	s.EachGroup(func(name string, shapes []Shape) { sizes[name] = len(shapes) })
	assert.Equal(t, map[string]int{"": 1, "two": 2}, sizes)
}

func TestALabelFitsOnlyInsideTheSceneAndClearOfOthers(t *testing.T) {
	s := Scene{Size: Pt(100, 100)}
	at := func(x, y float64) Label { return Label{At: Pt(x, y), Text: "0101", Size: 10, Mono: true} }
	assert.True(t, s.LabelIfFits(at(50, 50)))
	assert.False(t, s.LabelIfFits(at(60, 55)))
	assert.False(t, s.LabelIfFits(at(95, 10)))
	assert.True(t, s.LabelIfFits(at(50, 70)))
	assert.Len(t, s.Labels, 2)
}

// oklab is Björn Ottosson's colour space, in which distance is close to what the eye sees.
func oklab(c RGB) (lab [3]float64) {
	r, g, b := c.Channels()
	r, g, b = math.Pow(r, 2.2), math.Pow(g, 2.2), math.Pow(b, 2.2)
	l := math.Cbrt(0.4122*r + 0.5363*g + 0.0514*b)
	m := math.Cbrt(0.2119*r + 0.6807*g + 0.1074*b)
	s := math.Cbrt(0.0883*r + 0.2817*g + 0.6300*b)
	return [3]float64{0.2105*l + 0.7936*m - 0.0041*s, 1.9780*l - 2.4286*m + 0.4506*s, 0.0259*l + 0.7828*m - 0.8087*s}
}

func TestTheFirstEightBitsCanBeToldApart(t *testing.T) {
	for _, p := range []Palette{Light, Dark} {
		gap := func(i, j int) float64 {
			a, b := oklab(p.Colour(Bit(i))), oklab(p.Colour(Bit(j)))
			return math.Hypot(a[0]-b[0], math.Hypot(a[1]-b[1], a[2]-b[2]))
		}
		for i := range 8 {
			for j := range i {
				assert.Greater(t, gap(i, j), 0.1, "palette %d, bits %d and %d", p, j, i)
			}
		}
		assert.Greater(t, min(gap(0, 6), gap(1, 5)), 0.17, "palette %d", p)
	}
}

func TestBitAtFindsTheUppermostShapeOfABit(t *testing.T) {
	var s Scene
	s.Sector(Pt(50, 50), 20, 40, -0.1, 0.3, Bit(1).Solid())
	s.Box(XYWH(100, 0, 20, 20), 0, Bit(2).Fade(0.2))
	s.Line(Pt(100, 10), Pt(200, 10), 1, Bit(3).Solid())
	s.Dot(Pt(110, 10), 30, Text.Solid())
	for at, want := range map[Point]int{
		{45, 20}: 1, {80, 50}: 1, {20, 50}: -1, {50, 45}: -1, {110, 1}: 2, {110, 12}: 3, {150, 20}: -1, {210, 10}: -1,
	} {
		bit, found := s.BitAt(at)
		assert.Equal(t, want >= 0, found, at)
		assert.Equal(t, max(0, want), bit, at)
	}
}
