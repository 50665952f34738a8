package views_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/lang/gettext"
	"github.com/graywalk/graywalk/wasm/internal/views"
)

const moduleRoot = "../../.."

var allMessages = sync.OnceValues(func() ([]gettext.Message, error) { return gettext.Extract(moduleRoot, views.All) })

// inPseudoLanguage lasts for a test, which therefore must not be parallel.
func inPseudoLanguage(t *testing.T) {
	messages, err := allMessages()
	require.NoError(t, err)
	c, err := gettext.Read(gettext.Pseudo(messages))
	require.NoError(t, err)
	require.NoError(t, c.Compare(messages))
	lang.Use(lang.Parse(c.Compile()))
	t.Cleanup(func() { lang.Use(nil) })
}

func TestTheTemplateHasMessagesOfEveryKindOfSource(t *testing.T) {
	messages, err := allMessages()
	require.NoError(t, err)
	for _, want := range []gettext.Message{
		{Text: "{count} bit", Plural: "{count} bits", Places: []string{"wasm/internal/lang/counts.go"}},
		{Text: "Tower of Hanoi", Places: []string{"wasm/internal/views/uses/hanoi.go"}},
		{Text: "Fibonacci", Places: []string{"wasm/internal/codes/families.go"}},
		{Text: "sensors read", Places: []string{"render/view/disc_readout.go"}},
		{Text: "the coil is already closed", Places: []string{"gray/walk/goal.go"}},
		{Text: "Loading Graywalk", Places: []string{"assets/loading.js"}},
		{Text: "A wheel that lies", Places: []string{"tour"}},
	} {
		assert.Contains(t, messages, want)
	}
}

var (
	latinWord = regexp.MustCompile(`[A-Za-z]{3,}`)
	// These are names, or are the same in every language.
	sameEverywhere = regexp.MustCompile(`^(Graywalk|SVG|PNG|GIF|CSV|Markdown|LaTeX|PSK|QAM|UTF|flip|ctz|reverse|[a-hA-H]+)$`)
)

// untranslated returns the Latin words in what a tree says and draws.
func untranslated(root *html.Node, scenes []*render.Scene) (found []string) {
	var texts []string
	for _, n := range elements(root) {
		texts = append(texts, n.Text)
		for _, name := range []string{"aria-label", "aria-valuetext", "title", "placeholder", "data-disc"} {
			text, _ := n.Attr(name)
			texts = append(texts, text)
		}
		if n.Picture != nil {
			texts = append(texts, n.Picture.Caption)
		}
	}
	for _, scene := range scenes {
		for _, label := range scene.Labels {
			texts = append(texts, label.Text)
		}
	}
	for _, text := range texts {
		for _, word := range latinWord.FindAllString(text, -1) {
			if !sameEverywhere.MatchString(word) {
				found = append(found, word+" in "+text)
			}
		}
	}
	return found
}

func TestNoTextBypassesTheCatalogue(t *testing.T) {
	inPseudoLanguage(t)
	links := []string{
		"n=1", "n=3&projection=layers", "n=5&code=binary&step=2&projection=ring", "n=4&walk=0,1,3,0,1&code=custom&step=3",
		"n=4&output=own&ones=0,1,5,7&any=2&projection=petrie", "n=4&output=g1&prompt=…&lock=1&handin=1", "n=3&enlarge=1&embed=1",
	}
	for _, v := range views.All.Views() {
		for _, link := range links {
			u := open(t, link+"&view="+v.Name)
			assert.Empty(t, untranslated(u.Render(), u.drawPictures(render.Pt(600, 500))), "%s at %s", v.Name, link)
			assert.Empty(t, untranslated(u.Handout(64).Root, nil), "%s at %s, on paper", v.Name, link)
		}
	}
	for _, f := range codes.Families {
		u := open(t, fmt.Sprintf("view=families,cube,properties&code=%s&n=%d", f.Name, codes.NearestSize(4, f)))
		assert.Empty(t, untranslated(u.Render(), u.drawPictures(render.Pt(600, 500))), f.Name)
	}
}

// Alerts are left out, since they quote a link's keys and values.
func TestNoFeedbackBypassesTheCatalogue(t *testing.T) {
	inPseudoLanguage(t)
	typed := regexp.MustCompile(`^(binary|custom|random|single|track|snake|layers) in `)
	for seed, v := range views.All.Views() {
		u := open(t, "embed=1&output=own&view="+v.Name)
		useAtRandom(u, uint64(seed), 300, func() {
			u.App.Outbox.Report(nil)
			assert.Empty(t, slices.DeleteFunc(untranslated(u.Render(), nil), typed.MatchString), u.Link.Fragment())
		})
	}
}

func TestAnAlertIsTranslatedButTheAPIsErrorIsNot(t *testing.T) {
	inPseudoLanguage(t)
	for link, quoted := range map[string][]string{
		"n=99": {}, "positions=7": {"positions", "positions"}, "code=beckett&n=3": {"code"}, "moves=ab,ab": {"code"}, "diameter=1,200": {"diameter"},
	} {
		alerts := open(t, link).App.Outbox.Alerts()
		require.NotEmpty(t, alerts, link)
		assert.Subset(t, quoted, latinWord.FindAllString(strings.Join(alerts, " "), -1), link)
	}
	_, err := open(t, "").call("setState", map[string]any{"n": 99.0})
	assert.EqualError(t, err, "“n” accepts a whole number from 1 to 16, not “99”")
}
