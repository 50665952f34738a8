package views_test

import (
	"fmt"
	"slices"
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

// These links have constraints and no drawing. Release 3 showed them over an empty one, and they now come with their answer.
var onlyAsking = []string{"code=balanced&forbid=0000,0001", "view=compare&code=reflected&versus=solved&flips=4,4,4,4"}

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
			if slices.Contains(onlyAsking, sample.Link.Fragment) && document.Set["view"] == "draw" {
				assert.NotNil(t, u.find("ask"), sample.Link)
				delete(document.State, "code")
				delete(document.State, "positions")
				document.Unanswered = true
			}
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
