package views_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
)

func TestKnockingOutVerticesShowsWhyACycleFails(t *testing.T) {
	u := open(t, "view=draw&n=5")
	u.click("mode-ask")
	assert.Contains(t, u.text("ask-status"), "Found: a cycle of 32 words")
	u.pick(0b00000, 0b00011)
	assert.Contains(t, u.text("ask-status"), "Here 14 are even and 16 are odd")
	assert.Subset(t, labelTexts(u.drawPictures(figureSize)[0]), []string{"even vertices left: 14", "odd vertices left: 16"})
	u.pick(0b00011, 0b00111)
	w := u.App.Lead().Walk()
	assert.True(t, w.IsGray() && w.Closes() && w.Len() == 30 && !slices.Contains(w.Words, 0) && !slices.Contains(w.Words, 7))
	assert.Equal(t, w, u.reopen().App.Lead().Walk())

	u.click("ask-another")
	assert.NotEqual(t, w.Edges(), u.App.Lead().Walk().Edges())
	u.click("undo")
	assert.Equal(t, w, u.App.Lead().Walk())
	u.click("tab-walk")
	assert.Equal(t, w, u.App.Lead().Walk(), "it is the current walk in the other views too")
	u.click("tab-explore", "ask-reshape")
	assert.Equal(t, w, u.App.Lead().Walk())
	assert.Contains(t, u.text("draw-status"), "meets the constraints")
	u.click("mode-ask", "undo")
	assert.Contains(t, u.text("ask-status"), "Impossible")
}

func TestALinkWithConstraintsIsAnswered(t *testing.T) {
	for link, says := range map[string]string{
		"require=0000-0001,1110-1111":                    "There are 378 in all",
		"flips=8,4,2,2":                                  "There are 4 in all",
		"complementary=1":                                "There are 48 in all",
		"run=3&require=0000-0001":                        "only for the following. Two flips of the same bit must be at least 3 steps apart",
		"forbid=0000-0100,0000-1000,0011-0111,0011-1011": "These vertices are trapped",
		"goal=path&from=0&to=3&forbid=111":               "a path of 7 words",
		"goal=path&ends=000,011":                         "are of the same kind",
		"forbid=0000000000,0000000111":                   "a cycle of 1,022 words",
		"n=8&run=6&forbid=00000000,00000111":             "Unknown",
		"flips=0,8,4,4":                                  "If bit 0 never flips",
		"n=3&flips=4,4,4,4":                              "kept, but left out",
	} {
		u := open(t, "view=draw&"+link)
		assert.Empty(t, u.App.Outbox.Alerts(), link)
		assert.Contains(t, u.text("ask-status"), says, link)
		assert.Equal(t, u.state(), u.reopen().state(), link)
	}
	assert.Contains(t, open(t, "view=draw&walk=0,1,3,7&forbid=0001,0011").text("draw-status"), "Dead end: vertex 0001 is forbidden")
	for link, problem := range map[string]string{"n=4&forbid=011": "with 4 bits each", "require=00>01": "is not a vertex, an edge", "flips=a": "flips"} {
		assert.Contains(t, strings.Join(open(t, "view=draw&"+link).App.Outbox.Alerts(), " "), problem)
	}
}

// A link has only the constraints and the variant, so the answer can never change.
func TestAQuestionKeepsItsAnswer(t *testing.T) {
	for link, words := range map[string]string{
		"forbid=0000,0111":        "0001 0101 1101 1111 1110 1100 0100 0110 0010 0011 1011 1010 1000 1001",
		"flips=4,4,4,4&variant=2": "0000 1000 1001 1011 1111 1110 1010 0010 0110 0100 1100 1101 0101 0111 0011 0001",
	} {
		assert.Equal(t, words, strings.Join(open(t, link).App.Lead().Walk().Strings(), " "), link)
	}
}

func TestTypedConstraints(t *testing.T) {
	u := open(t, "view=draw&forbid=0000,0001")
	for text, fault := range map[string]string{"4 4 6": "one count for each bit", "4, x": "a whole number"} {
		u.send("ask-flips-text", "input", text)
		assert.Contains(t, u.text("ask-more-constraints"), "Press Enter")
		u.send("ask-flips-text", "blur", text)
		assert.Contains(t, u.text("ask-more-constraints"), fault)
		assert.Equal(t, text, u.value("ask-flips-text"))
	}
	u.send("ask-flips-text", "input", "4 4 4 2")
	u.sendEvent("ask-flips-text", "keydown", &html.Event{Key: "Enter"})
	u.wait()
	assert.Equal(t, []int{4, 4, 4, 2}, u.App.Lead().Walk().Flips())
	u.click("more-bits")
	assert.Contains(t, u.Link.Fragment(), "forbid=00000,00001")
	assert.Empty(t, u.reopen().App.Outbox.Alerts())
}

func TestConstraintsAsALockedTask(t *testing.T) {
	teacher := open(t, "view=draw&require=010-110&forbid=000,001")
	teacher.click("share")
	teacher.tick("share-lock", true)
	_, link, _ := strings.Cut(teacher.value("share-link"), "#")
	for _, link := range []string{link, "view=draw&require=010-110&forbid=000,001&lock=1"} {
		u := open(t, link)
		require.Equal(t, []uint32{0b010}, u.App.Lead().Walk().Words, link)
		assert.Nil(t, u.find("draw-or-ask"))
		assert.Contains(t, u.text("draw-given"), "must use 010-110")
		_, err := u.call("setState", map[string]any{"forbid": ""})
		assert.ErrorContains(t, err, "a lock on the constraints")
		u.click("flip-1")
		assert.Contains(t, u.text("draw-status"), "vertex 000 is forbidden")
		u.click("flip-0", "flip-2", "flip-1", "flip-0", "flip-1")
		assert.Contains(t, u.text("draw-status"), "✓ Solved: a walk of 6 words")

		u = open(t, link)
		u.click("flip-2", "flip-0")
		u.click("hint")
		assert.Contains(t, u.text("draw-status"), "cannot be reached")
		u.click("retreat", "finish")
		assert.Contains(t, u.text("draw-status"), "Solved with help")
	}
}

func TestAStudentIsToldWhichConstraintIsNotMet(t *testing.T) {
	const reflected = "view=draw&n=3&lock=1&walk=0,1,3,2,6,7,5,4&"
	for link, says := range map[string]string{
		reflected + "require=000-001,000-010":               "must use 000-010.",
		reflected + "forbid=000-100":                        "must avoid 000-100.",
		reflected + "require=000-001&ends=000,010":          "must end at 010.",
		reflected + "forbid=000-010&flips=2,2,4":            "must flip 2, 2 and 4 times.",
		reflected + "run=3":                                 "at least 3 steps apart.",
		"view=draw&lock=1&walk=0,1,3,2,6,4,5,7&flips=2,2,4": "111, is not next to the start.",
	} {
		assert.Contains(t, open(t, link).text("draw-status"), says, link)
	}
}

func TestATeacherIsWarnedOfATaskThatIsNone(t *testing.T) {
	u := open(t, "view=draw&forbid=0000,0011")
	u.click("share")
	u.tick("share-lock", true)
	assert.Contains(t, u.text("share-task-warning"), "could not finish")
	assert.Contains(t, u.value("share-link"), "walk=1")

	u = open(t, "view=draw&forbid=000000000,000000001")
	u.click("share")
	u.tick("share-lock", true)
	assert.Contains(t, u.text("share-task-warning"), "up to 8 bits")

	u = open(t, "view=draw&forbid=0000,0001")
	u.click("share")
	u.send("share-prompt", "input", "Find it.")
	assert.Contains(t, u.text("share-task-warning"), "finds the walk for your students")
	u.tick("share-lock", true)
	assert.Nil(t, u.find("share-task-warning"))
}

func TestNoViewShowsAWalkThatWasNotFound(t *testing.T) {
	u := open(t, "view=draw&forbid=0000")
	u.click("tab-walk")
	assert.Equal(t, "There is no walk to show.", u.text("sentence"))
	assert.Empty(t, u.drawPictures(figureSize))
	u.click("cube-fit")
	assert.Equal(t, walk.Reflected(4), u.App.Lead().Walk())
	u.click("tab-explore")
	assert.Contains(t, u.text("ask-status"), "Impossible")
}

func TestSolveCall(t *testing.T) {
	u := open(t, "")
	before := u.state()
	found := u.object("solve", map[string]any{"n": 3.0, "goal": "path", "from": "000", "to": 7.0, "require": "000-100"})
	assert.Equal(t, "found", found["status"])
	words := found["words"].([]any)
	assert.Equal(t, []any{"000", "100", "111"}, []any{words[0], words[1], words[7]})
	none := u.object("solve", map[string]any{"n": 4.0, "flips": "5,3,4,4"})
	assert.Equal(t, []any{"impossible", []any{}}, []any{none["status"], none["words"]})
	assert.Contains(t, none["reason"], "odd number of times")
	for problem, arg := range map[string]map[string]any{
		"from 1 to 10": {"n": 11.0}, "no field “rnu”": {"n": 3.0, "rnu": 3.0}, "must be a vertex": {"n": 3.0, "from": "11"},
		"of the 3-cube": {"n": 3.0, "forbid": "0000"}, "“goal” accepts": {"n": 3.0, "goal": "snake"},
	} {
		_, err := u.call("solve", arg)
		assert.ErrorContains(t, err, problem)
	}
	assert.Equal(t, before, u.state())
}

func TestARuleIsFollowedAsItIsTyped(t *testing.T) {
	u := open(t, "view=families,cube&n=3")
	u.click("family-rule")
	const text = "i ^ (i >> 2)"
	for end := 1; end <= len(text); end++ {
		u.send("rule", "input", text[:end])
		u.wait()
		assert.Equal(t, text[:end], u.value("rule"))
		assert.Equal(t, 2 < end && end < len(text), u.text("rule-fault") != "", text[:end])
	}
	assert.Equal(t, []uint32{0, 1, 2, 3, 5, 4, 7, 6}, u.reopen().App.Lead().Walk().Words)
	assert.Contains(t, u.text("rule-verdict"), "Not a binary Gray code")
	u.send("rule", "input", "i + 1")
	assert.Contains(t, u.text("rule-fault"), "Word 7 would be 8")
	assert.Equal(t, "The pictures still show i ^ (i >> 2).", u.text("rule-kept"))
	assert.Empty(t, u.App.Outbox.Alerts())
	assert.Equal(t, walk.Reflected(5), open(t, "n=5&rule=flip:ctz(i)").App.Lead().Walk())

	u = open(t, "view=check")
	u.typeIn("list", "def gray(i):\n    return i ^ (i >> 1)")
	u.click("check-list")
	assert.Contains(t, u.text("check-rule"), "write it as a rule")
	u.typeIn("list", "def mine(i):\n    return i ^ (i >> 2)")
	u.click("check-list")
	href, _ := u.must("check-rule").Children[1].Attr("href")
	assert.Equal(t, "def mine(i):\n    return i ^ (i >> 2)", open(t, href[strings.Index(href, "#"):]).value("rule"))
}

func TestAnotherFamilyIsReshapedWithoutTheConstraints(t *testing.T) {
	u := open(t, "view=draw&forbid=0001,0011")
	u.click("mode-families", "family-balanced", "take")
	assert.Contains(t, u.text("draw-status"), "✓ Solved: a Hamiltonian cycle")
	assert.Nil(t, u.find("draw-constraints"))
	u.click("mode-ask")
	assert.Contains(t, u.text("ask-applied"), "0001")
}

func TestTheOldAnswerGoesWhileASearchRuns(t *testing.T) {
	u := open(t, "view=draw&forbid=00000000,00000111")
	u.send("ask-run", "change", "6")
	assert.Equal(t, "Searching…", u.text("ask-status"))
	u.App.Jobs.Stop(u.App.Jobs.Current())
	assert.Contains(t, u.text("ask-status"), "Found")
}

func TestTheBitThatCannotFlipSoOftenIsPickedOut(t *testing.T) {
	inks := map[render.Ink]int{}
	for _, shape := range open(t, "view=draw&flips=4,3,5,4").drawPictures(figureSize)[0].Shapes {
		inks[shape.Paint.Ink]++
	}
	assert.Equal(t, []int{0, 8, 0}, []int{inks[render.Bit(0)], inks[render.Bit(1)], inks[render.Bit(2)]})
}

func TestCopyingAWalk(t *testing.T) {
	for _, view := range []string{"properties", "table", "count", "draw"} {
		u := open(t, "n=2&walk=0,1,3,2&view="+view)
		for button, want := range map[string]string{"words": "00\n01\n11\n10", "transitions": "0 1 0 1"} {
			u.click(view + "-copy-" + button)
			request := u.App.Outbox.TakeRequests()[0].(app.CopyText)
			assert.Equal(t, want, request.Text)
			request.Done(nil)
			assert.Equal(t, "Copied.", u.text(view+"-copied"))
		}
	}
}

func TestARuleSaysWhichVariableIsItsIndex(t *testing.T) {
	u := open(t, "view=families,cube&n=3&code=rule")
	u.send("rule", "input", "return n ^ (n >> 1);")
	u.wait()
	assert.Equal(t, "Here n is the index, from 0. ", u.text("rule-read"))
	assert.Equal(t, walk.Reflected(3), u.reopen().App.Lead().Walk())
	u.send("rule", "input", "n shr 1")
	assert.Contains(t, u.text("rule-fault"), "Write a >> b instead")
	assert.Nil(t, u.find("rule-verdict"))
}

func TestARulesEditorOpensAtASizeWhereItFails(t *testing.T) {
	u := open(t, "view=families,cube&n=4&rule=flip:i%254")
	u.click("family-balanced")
	u.setState(map[string]any{"n": 3.0})
	u.click("family-rule")
	assert.Empty(t, u.App.Outbox.Alerts())
	assert.Contains(t, u.text("rule-fault"), "Step 3 would flip bit 3")
	assert.Nil(t, u.find("rule-verdict"))
	assert.Contains(t, open(t, "view=families&n=3&rule=i^8").text("rule-fault"), "Word 0 would be 8")
	u.send("rule", "input", "flip:i%5")
	assert.Equal(t, "flip:i%5", u.value("rule"))
	u.send("rule", "input", "flip:ctz(i)")
	u.wait()
	assert.Contains(t, u.text("rule-verdict"), "a Hamiltonian cycle")
	assert.Equal(t, walk.Reflected(3), u.App.Lead().Walk())
}
