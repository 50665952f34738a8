package svg

import (
	"encoding/xml"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render"
)

type span struct {
	Text  string  `xml:",chardata"`
	Style string  `xml:"font-style,attr"`
	Size  float64 `xml:"font-size,attr"`
	Right float64 `xml:"dx,attr"`
	Down  float64 `xml:"dy,attr"`
}

func spansOf(t *testing.T, text string) (spans []span, texts []string) {
	var parsed struct {
		Spans []span `xml:"text>tspan"`
	}
	got := Options{Themed: true}.AppendLabels(nil, []render.Label{{Text: text, Size: 10}})
	require.NoError(t, xml.Unmarshal(got, &parsed))
	for _, s := range parsed.Spans {
		texts = append(texts, s.Text)
	}
	return parsed.Spans, texts
}

func TestMathsHasItalicsAndScriptsAndComesBackToTheBaseline(t *testing.T) {
	spans, texts := spansOf(t, `$Q_{n-1}^2\text{<b>}$ & so on`)
	require.Equal(t, []string{"Q", "2", "n", "−1", "<b>", " & so on"}, texts)
	var styles []string
	var sizes, depths []float64
	depth := 0.0
	for _, s := range spans {
		depth += s.Down
		styles, sizes, depths = append(styles, s.Style), append(sizes, s.Size), append(depths, depth)
	}
	assert.Equal(t, []string{"italic", "", "italic", "", "", ""}, styles)
	assert.Equal(t, []float64{0, 7, 7, 7, 0, 0}, sizes)
	assert.InDeltaSlice(t, []float64{0, -4, 2.8, 2.8, 0, 0}, depths, 0.01)
	const digitInHelvetica = 0.556
	assert.InDelta(t, -7*digitInHelvetica, spans[1].Right+spans[2].Right, 0.2, "the subscript starts under the superscript")
}

func TestAFormulaRunsFromLeftToRightWithinArabic(t *testing.T) {
	_, texts := spansOf(t, "أ $2^n$ ب")
	assert.Equal(t, []string{"\u200e\u202b ب\u202c\u200e", "2", "n", "\u200e\u202bأ \u202c\u200e"}, texts)
}
