package homework

import (
	"github.com/graywalk/graywalk/wasm/internal/homework/scorm"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const courseNotice = "course-notice"

var aboutModes = map[scorm.Mode]lang.Message{
	scorm.Review:   "The course system has opened this attempt for review. Nothing that you do here counts.",
	scorm.Preview:  "This is a preview, with questions of its own. Nothing that you do here counts or is recorded.",
	scorm.NoCredit: "The course system has opened this without credit. Nothing that you do here counts or is recorded.",
}

func (c *courseKeeper) notice() *html.Node {
	switch {
	case c.closed:
		return remark(courseNotice, say("Nothing that you do here counts. To go on, open the activity again from your course."))
	case c.session == nil:
		return warning(courseNotice, lang.Join(say("The connection to the course system was lost when this frame was reloaded. "+
			"Open the activity again from your course to send your work."), c.aboutCopy()))
	case c.session.Mode == scorm.Review && c.replaced:
		return remark(courseNotice, lang.Join(
			say("Your teacher has changed this task since you last worked on it, so your answers cannot be shown."),
			aboutModes[scorm.Review].String()))
	case c.session.Mode != scorm.Graded:
		return remark(courseNotice, aboutModes[c.session.Mode].String())
	case c.doubtful && c.failures > 0:
		return c.failureNotice()
	case c.attempt.forHost() != c.attempt:
		return warning(courseNotice, lang.Join(say("Your work is too long for the course system to keep in full."), c.aboutCopy()))
	case c.replaced:
		return remark(courseNotice, say("Your teacher has changed this task since you last worked on it, so it starts afresh."),
			ui.IconButton("course-dismiss", say("Dismiss"), ui.CloseIcon, func() { c.replaced = false }))
	}
	return nil
}

func (c *courseKeeper) aboutCopy() string {
	if c.lasting {
		return say("It is kept in this browser.")
	}
	return say("It is kept only while this page stays open.")
}

func (c *courseKeeper) failureNotice() *html.Node {
	text := lang.Join(say("Your latest work may not have reached the course system."), c.aboutCopy(),
		say("This page will keep trying."))
	if c.retries > 0 {
		text = lang.Join(text, lang.Count(c.retries, "It has been sent again once.", "It has been sent again {count} times."))
	}
	retry := func() {
		c.retries++
		c.send(again, nil)
	}
	return warning(courseNotice, text, ui.Button("course-retry", say("Try again"), retry))
}

func (c *courseKeeper) aboutMarks() *html.Node {
	m := c.marking(c.set)
	if m == nil || !c.counts() {
		return nil
	}
	return el("p#marking.hint", m.About)
}

// finishButton is nil where there is nothing to hand in to.
func (c *courseKeeper) finishButton() *html.Node {
	label := say("Save and close")
	if c.marking(c.set) == nil || c.attempt.done {
		label = say("Hand in")
	}
	return html.If(c.session != nil && c.counts(),
		ui.Button("hand-in", label, c.finish, html.If(c.attempt.done, ui.Primary), ui.DisabledIf(c.finishing)))
}

// farewell says that the work was sent, and not that it was saved, which the page cannot know.
func (c *courseKeeper) farewell() *html.Node {
	score, full := plain.Text(c.graded(c.attempt.score)), topGrade.Get(c.set)
	mark := say("Your mark so far is {mark} out of {full}.", score, full)
	onward := say("Open this again from your course to go on where you left off.")
	if c.attempt.done {
		mark = say("Your mark is {mark} out of {full}.", score, full)
		onward = say("You can close this page, and check that the mark is in the grade book.")
	}
	if c.attempt.done && c.lasting {
		onward = lang.Join(onward, say("If it is not, open this again in this browser, and it will be sent again."))
	}
	return el("div.session.embedded", el("main.vacant",
		el("h1#farewell", set("tabindex", -1), set("focus", 1), say("Your work has been sent")),
		el("p", mark),
		html.If(c.finishRefused, el("p.fault", say("The course system reported an error as the session ended."))),
		el("p", onward)))
}
