package views_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/page"
)

func TestReleasedLinksOpenAsTheyDid(t *testing.T) {
	forEachRelease(t, func(t *testing.T, r release) {
		for _, sample := range released[[]struct {
			Link link.Address
			showing
		}](t, r, "links") {
			openAt(t, sample.Link, page.Site{}).assertShowsAsIn(r, sample.showing, fmt.Sprintf("%+v", sample.Link))
		}
	})
}

func TestReleasedLinksKeepEachOfTheirDocuments(t *testing.T) {
	for _, sample := range released[[]struct {
		Link      link.Address
		Documents []struct {
			Set map[string]any // the keys that bring it on show
			showing
		}
	}](t, release3, "links") {
		for _, document := range sample.Documents {
			u := openAt(t, sample.Link, page.Site{})
			u.setState(document.Set)
			u.assertShows(document.showing, fmt.Sprintf("%v after %+v", document.Set, sample.Link))
		}
	}
}

func TestReleasedConstraintsHaveTheSameAnswers(t *testing.T) {
	for _, sample := range released[[]struct{ Link, Words string }](t, release3, "answers") {
		assert.Equal(t, sample.Words, open(t, sample.Link).wordsDigest(), sample.Link)
	}
}

func TestReleasedQuizzesAskTheSameQuestionsAndTakeTheSameAnswers(t *testing.T) {
	forEachRelease(t, func(t *testing.T, r release) {
		for _, sample := range released[[]struct {
			Link     string
			Given    any
			Solution string
		}](t, r, "questions") {
			u := open(t, sample.Link)
			assert.Equal(t, sample.Given, u.object("question")["given"], sample.Link)
			assert.Equal(t, true, u.object("answer", sample.Solution)["correct"], sample.Link)
		}
	})
}
