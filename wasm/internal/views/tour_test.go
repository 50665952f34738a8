package views_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTheWelcomeLeadsToTheTourAndIsOnlyAtHome(t *testing.T) {
	u := open(t, "")
	u.click("welcome")
	assert.Equal(t, "view=tour", u.Link.Fragment())
	assert.Nil(t, u.find("welcome"))
	assert.Nil(t, open(t, "embed=1").find("welcome"))
}

func TestEachChapterAsksBeforeItTellsAndHasALink(t *testing.T) {
	u := open(t, "view=tour")
	for chapter := range 7 {
		assert.Nil(t, u.find("tour-answer"), "chapter %d", chapter)
		assert.Equal(t, u.text("tour"), u.reopen().text("tour"))
		assert.Contains(t, u.text("announcement"), fmt.Sprintf("Chapter %d of 7", chapter+1))

		alone := open(t, fmt.Sprint("view=tour&embed=1&controls=0&chapter=", chapter))
		assert.Equal(t, u.text("tour-task"), alone.text("tour-task"))
		assert.Nil(t, alone.find("tour-next"))
		assert.Contains(t, alone.export("svg", "tour"), "<text")
		u.click("tour-next")
	}
	assert.Equal(t, "view=tour&chapter=6", u.Link.Fragment())
}

func TestTheTourWalksTheReadersOwnOrderAndLeavesTheirWalkAlone(t *testing.T) {
	u := open(t, "view=tour&chapter=1&n=5&code=custom&walk=0,1,3")
	before := u.App.Lead().Walk()
	u.click("tour-word-11")
	assert.Equal(t, "From 00 to 11, 2 bits would flip. Pick a word that differs in one.", u.text("tour-note"))
	u.click("tour-word-10", "tour-word-11", "tour-word-01")
	u.click("tour-word-100", "tour-word-110", "tour-word-010", "tour-word-011", "tour-word-001")
	u.click("tour-word-101", "tour-word-111")
	assert.Contains(t, u.text("tour-note"), "yours jumps")

	u.click("tab-walk", "tab-learn", "tour-next")
	assert.Equal(t, "00"+"10"+"11"+"01", u.text("tour-order"))
	u.click("tour-step", "tour-step", "tour-step", "tour-step")
	assert.Equal(t, "000"+"100"+"110"+"010"+"011"+"001"+"101"+"111", u.text("tour-order"))
	assert.Equal(t, before, u.App.Lead().Walk())
}

func TestTheToursLinksAllOpen(t *testing.T) {
	links := 0
	for _, n := range elements(open(t, "view=tour&chapter=6&embed=1").must("tour-links")) {
		if href, isLink := n.Attr("href"); isLink {
			links++
			target, _ := n.Attr("target")
			assert.Equal(t, "_blank", target)
			there := open(t, href[len("https://example.org/"):])
			assert.Empty(t, there.App.Outbox.Alerts())
			assert.False(t, there.Link.State().Embed || there.Link.State().Shows("tour"))
		}
	}
	require.Equal(t, 6, links)
}

func TestBuildHasOneStepperAndItsHeadlineIsAboutTheStage(t *testing.T) {
	u := open(t, "view=build&n=3&stage=4")
	assert.Nil(t, u.find("forward"))
	assert.Equal(t, "10", u.text("word"))
	u.click("build-next")
	assert.Equal(t, "110", u.text("word"))
	assert.Contains(t, u.text("sentence"), "Adding 4 sets bit 2")
	assert.Contains(t, u.text("announcement"), "Stage 5 of 7")
	assert.NotContains(t, open(t, "view=build&n=1").text("build"), "2 to n = 1")
}

func TestPraiseDoesNotStandBesideALaterMistake(t *testing.T) {
	u := open(t, "view=tour&chapter=4")
	u.click("tour-backwards", "tour-backwards", "tour-restart", "tour-forwards")
	assert.Nil(t, u.find("tour-answer"))
	assert.Contains(t, u.text("tour-task"), "Which way round")

	u = open(t, "view=tour&chapter=1")
	for _, word := range strings.Fields("01 11 10 001 011 010 110 111 101 100 - - - - - 111 110 100 101") {
		u.click(strings.Replace("tour-word-"+word, "word--", "undo", 1))
	}
	assert.Contains(t, u.text("tour-note"), "a dead end")
	assert.Nil(t, u.find("tour-answer"))
}

func TestAWildReadingIsToldWithTheTruePosition(t *testing.T) {
	u := open(t, "view=tour")
	u.click("tour-turn", "tour-turn", "tour-turn")
	assert.Equal(t, "Reads 10, but it is at 8", u.text("tour-reading"))
}

func TestADrawingThatHasTakenOverATabOffersTheWayBack(t *testing.T) {
	for _, tab := range []string{"tab-walk", "tab-encoder"} {
		u := open(t, "view=draw")
		u.click("flip-0", "flip-1", tab, "welcome-back")
		assert.Equal(t, 16, u.App.Lead().Walk().Len(), tab)
		assert.Contains(t, u.Link.Fragment(), "walk=0,1,3", "the drawing is kept")
	}
}
