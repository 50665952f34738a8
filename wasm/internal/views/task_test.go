package views_test

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/homework/scorm/scormtest"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/page"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views"
)

// A sampleTask is a link, some work on it, and the keys that show that work.
type sampleTask struct {
	link string
	work func(user)
	keys []string
}

var tasksOfEveryKind = map[string]sampleTask{
	"a locked drawing":    {lockedStart, func(u user) { u.click("flip-0", "flip-2", "flip-0", "flip-1", "flip-0") }, []string{"walk"}},
	"an unlocked drawing": {"view=draw&n=3&walk=0,1&prompt=Draw.", func(u user) { u.click("flip-1") }, []string{"walk"}},
	"constraints":         {"view=draw&n=3&forbid=000,001&lock=1", func(u user) { u.click("finish") }, []string{"walk", "helped"}},
	"a quiz":              {fourConversions + "&lock=1", func(u user) { u.answerNextRight(3) }, []string{"answers"}},
	"an unlocked quiz":    {fourConversions + "&prompt=Go.", func(u user) { u.answerNextRight(1) }, []string{"answers"}},
	"the tour":            {"view=tour&prompt=Read.", func(u user) { u.click("tour-4", "tour-pull", "tour-pull") }, []string{"finished"}},
	"a map":               {"view=kmap&ones=5,12,13,14,15&output=own&lock=1&hints=0", func(u user) { u.setState(map[string]any{"groups": "11--"}) }, []string{"groups"}},
	"a game":              {"view=hanoi&n=3&play=0&prompt=Play.", func(u user) { u.setState(map[string]any{"moves": "ab,ac"}) }, []string{"moves"}},
}

func (s sampleTask) workIn(u user) map[string]any {
	state := u.state()
	maps.DeleteFunc(state, func(key string, _ any) bool { return !slices.Contains(s.keys, key) })
	return state
}

func (u user) readHandIns(text any) (read []map[string]any) {
	u.t.Helper()
	result, err := u.call("readHandIns", text)
	require.NoError(u.t, err)
	require.NoError(u.t, json.Unmarshal(result.(ui.Result), &read))
	return read
}

// marked returns what a teacher would learn from the user's hand-in.
func (u user) marked() map[string]any {
	u.t.Helper()
	result, err := u.call("handIn")
	require.NoError(u.t, err)
	var address string
	require.NoError(u.t, json.Unmarshal(result.(ui.Result), &address))
	read := u.readHandIns(address)
	require.Len(u.t, read, 1)
	require.Equal(u.t, address, read[0]["link"])
	delete(read[0], "link")
	delete(read[0], "time")
	return read[0]
}

func TestNoOtherViewChangesATaskItsWorkOrItsMark(t *testing.T) {
	for name, task := range tasksOfEveryKind {
		t.Run(name, func(t *testing.T) {
			untouched, worked := open(t, task.link), open(t, task.link)
			task.work(worked)
			assert.Equal(t, untouched.marked()["task"], worked.marked()["task"])
			for _, student := range []user{untouched, worked} {
				want, work := student.marked(), task.workIn(student)
				teacher := open(t, student.handIn())
				want["name"] = "Student A"
				notice := teacher.text("hand-in-notice")
				for _, v := range views.All.Views() {
					student.App.Lead().Show(v.Opening()...)
					teacher.App.Lead().Show(v.Opening()...)
					student.wait()
					teacher.wait()
					require.Equal(t, want, student.marked(), v.Name)
					require.Equal(t, notice, teacher.text("hand-in-notice"), v.Name)
				}
				student.click("tab-walk", "more-bits")
				student, teacher = student.reopen(), teacher.reopen()
				assert.Equal(t, want, student.marked(), "after a reload in another view")
				assert.Equal(t, notice, teacher.text("hand-in-notice"), "after a reload in another view")
				assert.Equal(t, work, task.workIn(open(t, student.handIn())))
				student.click("work-return")
				assert.Equal(t, work, task.workIn(student))
			}
		})
	}
}

func TestNoCallFromAnotherViewChangesTheLockedWords(t *testing.T) {
	for _, v := range views.All.Views() {
		for _, call := range []map[string]any{
			{"view": "ask"}, {"view": "draw", "code": "solved"}, {"view": "draw", "code": "binary"}, {"view": "draw", "walk": "0,4"}, {"walk": "0,4"},
		} {
			u := open(t, lockedStart)
			u.click("flip-2")
			u.App.Lead().Show(v.Opening()...)
			u.wait()
			u.call("setState", call) // It may be refused, or go to another document.
			u.App.Lead().Show("draw")
			assert.Equal(t, []any{0.0, 1.0, 3.0, 7.0}, u.state()["walk"], "%v from %s", call, v.Name)
		}
	}
}

func TestASolvedDrawingIsNotMarkedByTheViewOnShow(t *testing.T) {
	for score, moves := range map[float64][]string{0: nil, 100: {"flip-0", "flip-2", "flip-0", "flip-1", "flip-0"}} {
		u := open(t, lockedStart)
		u.click(moves...)
		u.setState(map[string]any{"view": "quiz", "answers": "1,1"})
		assert.Equal(t, score, u.marked()["score"])
		assert.NotContains(t, u.handIn(), "answers", "the work is one document")
	}
}

func TestWorkIsKeptForEveryKindOfTask(t *testing.T) {
	for name, task := range tasksOfEveryKind {
		for _, framing := range []string{"", "&embed=1"} {
			device := scormtest.Device{}
			u := openOn(t, device, task.link+framing)
			blank := task.workIn(u)
			if framing == "" {
				u = openOn(t, device, u.Link.Fragment()) // A reload must not part the address from its task.
			}
			task.work(u)
			u.handIn()
			back := openOn(t, device, task.link+framing)
			assert.Equal(t, task.workIn(u), task.workIn(back), name+framing)
			assert.Equal(t, u.marked(), back.marked(), name+framing)
			back.click("work-afresh")
			assert.Empty(t, back.state()["name"], name+framing)
			assert.Equal(t, blank, task.workIn(openOn(t, device, task.link+framing)), name+framing)
		}
	}
}

func TestTasksThatDifferAreToldApart(t *testing.T) {
	links := []string{lockedStart + "&goal=path", "view=draw&n=3&walk=0,1,5&lock=3", fourConversions + "&lock=1&seed=2", "view=hanoi&n=4&play=0&prompt=Play."}
	for _, task := range tasksOfEveryKind {
		links = append(links, task.link)
	}
	seen := map[any]string{}
	for _, link := range links {
		task := open(t, link).marked()["task"]
		assert.Empty(t, seen[task], link)
		seen[task] = link
		assert.Equal(t, task, open(t, link+"&name=A").marked()["task"], "a name makes no other task of %s", link)
	}
}

func TestATeacherWhoTriesHerTaskGivesOutNoneOfHerWords(t *testing.T) {
	fromForm := open(t, "view=draw&n=3&walk=0,1,3")
	fromForm.click("share")
	fromForm.tick("share-lock", true)
	fromForm.sendEvent("share-dialog", "close", nil)
	for _, u := range []user{fromForm, open(t, lockedStart)} {
		u.click("flip-2", "flip-1")
		for _, v := range views.All.Views() {
			u.App.Lead().Show(v.Opening()...)
			u.click("share")
			if v.Name == "draw" {
				assert.Equal(t, "https://example.org/#"+lockedStart, u.value("share-link"))
			} else {
				shared := u.follow("share-link")
				assert.Zero(t, shared.state()["lock"], v.Name)
				assert.NotContains(t, u.value("share-link"), "7,5", v.Name)
				assert.NotNil(t, u.find("share-elsewhere"), v.Name)
			}
			u.sendEvent("share-dialog", "close", nil)
		}
	}
}

func TestATeachersTaskOutlastsAReloadAndALookAtAHandIn(t *testing.T) {
	for start, try := range map[string]func(user){
		"view=draw&n=3&walk=0,1,3":     func(u user) { u.click("flip-2", "flip-1") },
		"view=ask&n=3&require=000-010": func(user) {},
		fourConversions:                func(u user) { u.answerNextRight(1) },
	} {
		site := page.Site{Hosts: homework.Hosts{Storage: scormtest.Device{}, Tab: scormtest.Device{}}}
		inTab := func(fragment string) user { return openAt(t, link.Address{Fragment: fragment}, site) }
		shared := func(u user) string {
			u.click("share")
			defer u.sendEvent("share-dialog", "close", nil)
			return u.value("share-link")
		}
		u := inTab(start)
		untouched := shared(u)
		u.click("share")
		u.typeIn("share-prompt", "Go on & finish.")
		u.tick("share-lock", true)
		task := u.value("share-link")
		trial, _ := u.must("share-trial").Attr("href")
		assert.Equal(t, task, trial)
		assert.NotContains(t, task, "task-draft")
		u.sendEvent("share-dialog", "close", nil)
		try(u)

		u = inTab(u.Link.Fragment())
		assert.Equal(t, task, shared(u), "after a reload")
		own := u.App.Workspace().Views
		u.click("share", "share-class")
		u.sendEvent("share-dialog", "close", nil)
		u.paste(handInOf(t, classTask, "A", "r", 0))
		u.visit(u.must("class-table").Children[1].Children[0].Children[0].Children[0])
		u.visit(u.must("hand-in-class"))
		assert.NotContains(t, shared(u), "7,5")
		u.App.Lead().Show(own...)
		u.wait()
		assert.Equal(t, task, shared(u), "after a hand-in")
		assert.Equal(t, untouched, shared(inTab(start)), "another link has no task")

		u.App.Lead().Show("tour")
		for _, other := range []user{u, inTab("view=draw&n=4&walk=0,8")} {
			other.click("share")
			other.typeIn("share-prompt", "Another.")
			other.sendEvent("share-dialog", "close", nil)
		}
		u = inTab(u.Link.Fragment())
		assert.Contains(t, shared(u), "Another.")
		u.App.Lead().Show(own...)
		u.wait()
		assert.Equal(t, task, shared(u), "after other tasks have been set")
	}
}

func TestATeacherIsWarnedOfATaskThatIsNotLocked(t *testing.T) {
	u := open(t, "view=draw&n=3&walk=0,1,3,2,6,7,5,4")
	u.click("share")
	u.typeIn("share-prompt", "Draw.")
	assert.Contains(t, u.text("share-unlocked"), "make it easier")
	assert.Contains(t, u.text("share-finished"), "finished already")
}

func TestAStudentIsToldOfEachKindOfHelpBeforeTakingIt(t *testing.T) {
	u := open(t, "view=draw&n=3&walk=0&lock=1&require=000-010")
	u.click("flip-0", "flip-1", "flip-0", "flip-2", "flip-0", "flip-1", "flip-0")
	assert.Contains(t, u.text("retreat-cost"), "halves your mark")
	assert.Nil(t, u.find("help-cost"))
	u.click("tab-walk")
	assert.Contains(t, u.text("help-cost"), "halves your mark")

	u = open(t, "view=kmap&ones=5,12,13&output=own&prompt=Group.")
	u.tick("own-grouping", true)
	assert.Contains(t, u.text("grouping-cost"), "counts as help")
	assert.Equal(t, false, u.marked()["helped"])
	u.tick("own-grouping", false)
	assert.Equal(t, true, u.marked()["helped"])
}

func TestPersonalQuestionsFollowFromTheName(t *testing.T) {
	teacher := open(t, fourConversions)
	teacher.click("share")
	teacher.tick("share-lock", true)
	teacher.tick("share-personal", true)
	_, task, _ := strings.Cut(teacher.value("share-link"), "#")

	device := scormtest.Device{}
	sit := func(name string) user {
		u := openOn(t, device, task)
		assert.Nil(t, u.find("quiz-answer"))
		_, err := u.call("answer", "0")
		assert.ErrorContains(t, err, "set “name” first")
		u.typeIn("gate-name", name)
		u.click("gate-start")
		return u
	}
	a, b := sit("Student A"), sit("Student B")
	assert.NotEqual(t, a.object("question"), b.object("question"))
	assert.Equal(t, a.object("question"), sit("  student   a ").object("question"))
	assert.Equal(t, open(t, fourConversions+"&seed=7851829307535956").object("question"), a.object("question"), "for ever")
	assert.Equal(t, open(t, fourConversions).object("question"), open(t, fourConversions+"&name=A").object("question"))

	a.answerNextRight(3)
	b.answerNextRight(1)
	assert.Equal(t, []any{75.0, 25.0}, []any{a.marked()["score"], b.marked()["score"]})
	assert.Equal(t, a.marked()["task"], b.marked()["task"])
	_, err := a.call("setState", map[string]any{"name": "Student B"})
	assert.ErrorContains(t, err, "only the name whose questions have been answered")
	assert.Contains(t, sit("student a").text("quiz-tally"), "3 right")
	assert.Contains(t, sit("Student C").text("quiz-tally"), "4 to go")
}

func TestALinkThatIsTooLongForAQRCodeSaysSo(t *testing.T) {
	for letters, notice := range map[int]string{10: "", 100: "may not scan from the back", 500: "too long for a QR code"} {
		u := open(t, "prompt="+strings.Repeat("é", letters))
		u.click("share", "share-qr")
		assert.Equal(t, letters < 500, u.find("qr-code") != nil)
		assert.Contains(t, textOf(u.find("qr-notice")), notice)
		assert.Equal(t, notice == "", u.find("qr-notice") == nil)
	}
}

func TestAViewBesideTheTaskTakesNoMarkAway(t *testing.T) {
	u := open(t, lockedStart+"&view=draw,kmap")
	u.click("finish")
	u.App.Scope("kmap").Choose(func(s *document.Setting) { s.Code.Choose(codes.Binary, nil) })
	require.NotEqual(t, "custom", u.state()["code"])
	assert.Equal(t, 50.0, u.marked()["score"])
	assert.Equal(t, "Mark: 50 out of 100", u.reopen().text("work-mark"))
}
