package views_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views"
)

func (u user) handout() ui.Printout { return u.Handout(ui.MostPrintedRows) }

func countTags(n *html.Node, tag string) int {
	return len(slices.DeleteFunc(elements(n), func(e *html.Node) bool { return e.Tag != tag }))
}

func TestNoHandoutHasOrSpeaksOfAControl(t *testing.T) {
	for _, v := range views.All.Views() {
		for _, keys := range []string{"n=1", "n=4", "n=8&code=binary", "n=16", "code=custom&walk=0,1,3,2,6,4"} {
			u := open(t, keys+"&view="+plain.Text(v.Opening()))
			before, printout := outline(u.Render()), u.handout()
			for _, n := range elements(printout.Root) {
				assert.NotContains(t, []string{"button", "input", "select", "textarea", "details", "a"}, n.Tag, v.Name)
				assert.Empty(t, n.Handlers, v.Name)
				_, hasID := n.Attr("id")
				assert.False(t, hasID, v.Name)
			}
			assert.NotRegexp(t, `Click|Drag|[Pp]ress |Type in|Undo|Choose`, textOf(printout.Root), v.Name)
			// Measure has only bare axes so far, and a worksheet has every question.
			if v.Name != "measure" && v.Name != "quiz" {
				assert.Len(t, printout.Pictures, len(u.Render().Pictures()), v.Name)
			}
			assert.Equal(t, before, outline(u.Render()), v.Name)
		}
	}
}

func TestWhatScrollsOrTurnsPagesIsPrintedWhole(t *testing.T) {
	const headings = 1024 / 32
	for _, c := range []struct {
		link, tag string
		count     int
		note      string
	}{
		{"view=table&n=6", "tr", 64 + 4, ""},
		{"view=table&n=10", "tr", 1024 + headings, ""},
		{"view=table&n=11", "tr", 1024 + headings, "Only the first 1,024 rows of 2,048 are printed. Export"},
		{"view=convert&value=" + strings.Repeat("10", 50), "tr", 2 * 100, ""},
		{"view=convert&value=" + strings.Repeat("10", 600), "tr", 2 * 1024, "1,024 rows of 1,200"},
		{"view=check&code=custom&walk=0" + strings.Repeat(",0", 20), "li", 20, ""},
	} {
		root := open(t, c.link).handout().Root
		assert.Equal(t, c.count, countTags(root, c.tag), c.link)
		assert.Equal(t, c.note != "", strings.Contains(textOf(root), "Only the first"), c.link)
		assert.Contains(t, textOf(root), c.note)
	}
	assert.Contains(t, textOf(open(t, "view=table&n=7").Handout(32).Root), "32 rows of 128 are printed. No more fit")
	assert.NotContains(t, textOf(open(t, "view=properties&n=8").handout().Root), "Transitions 1 to")
}

func TestAHandoutHasTheValuesOfFieldsAndMenus(t *testing.T) {
	for link, want := range map[string]string{
		"view=make&hub=24&direction=ccw": "Hub diameter (mm)24.*Anticlockwise",
		"view=convert&value=110110":      "Binary110110Gray101101Decimal54",
		"view=draw&goal=snake":           "GoalSnake",
		"view=misread&skew=0.25":         "bit 00.25",
		"code=balanced&n=5":              "Balanced, 5 bits",
	} {
		assert.Regexp(t, strings.NewReplacer("(", `\(`, ")", `\)`).Replace(want), textOf(open(t, link).handout().Root))
	}
}

func TestAHandoutDoesNotShowTheStandInForACodeThatIsStillSought(t *testing.T) {
	u := open(t, "")
	u.Link.Open(link.Address{Fragment: "code=snake&n=8"})
	require.True(t, u.App.Opening())
	assert.Contains(t, textOf(u.handout().Root), "still searching")
	assert.Empty(t, u.handout().Pictures)
}
