package figure_test

import (
	"fmt"
	"regexp"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/figure"
)

var textElements, tags = regexp.MustCompile(`(?s)<text.*?</text>`), regexp.MustCompile(`<.*?>|[\x{2066}-\x{2069}]`)

// textsOf returns every piece of text that a link's figure shows.
func textsOf(t *testing.T, link string) (texts []string) {
	t.Helper()
	for _, element := range textElements.FindAll(draw(t, link, figure.Options{Format: "svg"}), -1) {
		texts = append(texts, string(tags.ReplaceAll(element, nil)))
	}
	return texts
}

func words(n int) (list []string) {
	for word := range 1 << n {
		list = append(list, fmt.Sprintf("%0*b", n, word))
	}
	return list
}

func TestALinkChoosesItsPictures(t *testing.T) {
	svg := figure.Options{Format: "svg"}
	assert.Equal(t, draw(t, "#view=cube", svg), draw(t, "#pictures=1", svg))
	assert.Equal(t, draw(t, "#view=disc", svg), draw(t, "#pictures=2", svg))
	both := textsOf(t, "#pictures=all")
	assert.Subset(t, both, words(4))
	assert.Contains(t, both, "angle")
	assert.Less(t, len(textsOf(t, "#view=kmap&output=own&pictures=1")), len(textsOf(t, "#view=kmap&output=own")))
}

func TestEveryVertexThatIsAskedForHasItsLabel(t *testing.T) {
	for n := 1; n <= 7; n++ {
		assert.Subset(t, textsOf(t, "#labels=binary&n="+strconv.Itoa(n)), words(n))
	}
	_, err := figure.Draw("#labels=binary&n=6", figure.Options{Format: "svg", Size: render.Pt(300, 300)})
	assert.ErrorContains(t, err, "at 300 by 300 pixels some of the figure would be left out")
}

func TestTheTableHasEveryRow(t *testing.T) {
	for _, n := range []int{1, 4, 8} {
		assert.Subset(t, textsOf(t, "#view=table&n="+strconv.Itoa(n)), words(n))
	}
}

func TestTracksGoOnToTheLastStep(t *testing.T) {
	for _, n := range []int{7, 10, 16} {
		last := 0
		for _, text := range textsOf(t, "#view=tracks&hide=readout&n="+strconv.Itoa(n)) {
			if step, err := strconv.Atoi(regexp.MustCompile(",").ReplaceAllString(text, "")); err == nil && step < 1<<n {
				last = max(last, step)
			}
		}
		assert.Greater(t, last, 3<<n/4, "the axis of %d bits", n)
	}
}

func TestAFigureWithoutItsCursorAndReadoutIsTheSameAtEveryStep(t *testing.T) {
	svg, description := figure.Options{Format: "svg"}, regexp.MustCompile(`(?s)<desc.*?</desc>`)
	picture := func(link string) string { return string(description.ReplaceAll(draw(t, link, svg), nil)) }
	for _, name := range []string{"tracks", "table"} {
		link := "#hide=cursor,readout&view=" + name
		assert.True(t, picture(link+"&step=3") == picture(link+"&step=9"), name)
	}
	for _, name := range []string{"cube", "disc", "tracks", "table", "kmap"} {
		assert.False(t, picture("#view="+name) == picture("#hide=cursor&view="+name), name)
	}
	for _, name := range []string{"disc", "tracks"} {
		assert.Less(t, len(textsOf(t, "#hide=readout&view="+name)), len(textsOf(t, "#view="+name)), name)
	}
}

func TestConstraintsWithNoAnswerGiveTheReason(t *testing.T) {
	texts := fmt.Sprint(textsOf(t, "#n=3&code=solved&forbid=000"))
	assert.Contains(t, texts, "even")
	assert.Contains(t, texts, "odd")
}
