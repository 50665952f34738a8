package page

import (
	"errors"
	"strconv"
	"time"

	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/scorm"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/store"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A course is the course system that has launched the page from a package.
type course struct {
	*scorm.Session
	keys     state.Table
	link     state.Link  // the task, with this student's seed
	set      state.State // what that asks for
	marking  *ui.Marking // nil if the view cannot mark itself
	handedIn bool
	retries  int // since the host last took the work
}

// joinCourse starts the session. The address has no say in a package, since the host
// adds keys to it and a student could.
func (p *Page) joinCourse(keys state.Table, link state.Link) (*course, error) {
	session, err := scorm.Start(p.site.Course, link.BuiltIn, p.store, time.Now)
	if err != nil {
		return nil, err
	}
	link.Query, link.Fragment = "", ""
	shared, _ := keys.Read(link)
	seed := variant(codes.Seed.Get(shared), session.Student)
	link.BuiltIn += "&" + codes.Seed.Name() + "=" + strconv.FormatInt(seed, 10)
	lead, _ := p.Views.Lead(shared.Views)
	c := &course{Session: session, keys: keys, link: link, marking: lead.Marking}
	c.set, _ = keys.Read(link)
	c.Resume(func(work string) scorm.Grade {
		s, _ := keys.Read(c.linkTo(work))
		return c.gradeOf(s)
	})
	return c, nil
}

// variant returns a student's own seed. Work in course systems relies on it.
func variant(seed int64, student string) int64 {
	const exactBits = 53 // that JavaScript holds
	return int64(store.Hash(strconv.FormatInt(seed, 10)+" "+student) % (1 << exactBits))
}

func (c *course) linkTo(work string) state.Link {
	link := c.link
	link.Fragment = work
	return link
}

func (c *course) record(s state.State, urgent bool) {
	if _, problem := c.Problem(); problem == nil {
		c.retries = 0
	}
	c.Record(workOn(c.keys, c.set, s, c.link), c.gradeOf(s), urgent)
}

func (c *course) gradeOf(s state.State) scorm.Grade {
	switch {
	case c.marking != nil:
		return c.marking.Grade(s)
	case c.handedIn:
		work := scorm.Answer{ID: "work", Response: workOn(c.keys, c.set, s, c.link), Correct: true}
		return scorm.Grade{Score: scorm.FullMarks, Done: true, Answers: []scorm.Answer{work}}
	}
	return scorm.Grade{}
}

// InCourse reports whether a course system is recording the work.
func (p *Page) InCourse() bool { return p.course != nil }

// Leave is for when the page goes out of sight, or goes for good. It may have no other chance.
func (p *Page) Leave(forGood bool) {
	switch {
	case p.course == nil:
	case forGood:
		p.course.Abandon()
	default:
		p.course.Commit()
	}
}

// finishButton ends the session while the page is sure to be heard. Brightspace takes
// no mark before that.
func (p *Page) finishButton() *html.Node {
	c, label := p.course, "Save and close"
	if c.marking == nil || c.Grade().Done {
		label = "Hand in"
	}
	finish := func() {
		c.handedIn = true
		c.record(p.App.State(), false)
		c.Finish()
		c.retries++
	}
	return ui.Button("hand-in", label, finish, html.If(c.Grade().Done, ui.Primary))
}

func (p *Page) courseNotice() *html.Node {
	kept, err := !p.keeper.refused, p.noCourse
	if p.course != nil {
		kept, err = p.course.Problem()
	}
	var advice string
	switch {
	case err == nil:
		return nil
	case errors.Is(err, scorm.ErrReviewing):
	case errors.Is(err, scorm.ErrNoAPI) && kept:
		advice = "No marks will be recorded. Your work is kept in this browser, and you can copy a link to it."
	case errors.Is(err, scorm.ErrNoAPI):
		advice = "No marks will be recorded. To keep your work, copy a link to it before you leave."
	case !kept:
		advice = "It is kept only while this page stays open."
	case errors.Is(err, scorm.ErrTooLong):
		advice = "It is kept in this browser."
	default:
		advice = "It is kept in this browser, and will be sent when you try again or come back."
	}
	if errors.Is(err, scorm.ErrNotSaved) && p.course.retries > 0 {
		advice += " Tried " + ui.Counted(p.course.retries, "more time") + "."
	}
	retry := ui.Button("course-retry", "Try again", func() {
		p.course.Commit()
		p.course.retries++
	})
	return el("div#course-notice.alerts",
		el("p", set("role", "alert"), ui.Capitalised(err.Error())+". "+advice),
		html.If(errors.Is(err, scorm.ErrNotSaved), retry))
}

// farewell takes the place of the page, where more work would no longer be recorded.
func (c *course) farewell() *html.Node {
	g := c.Grade()
	mark, onward := "your mark so far: ", "Open this again from your course to go on where you left off."
	if g.Done {
		mark, onward = "your mark: ", "You can close this page."
	}
	return el("div.page.embedded", el("main.vacant",
		el("h1#farewell", set("tabindex", -1), set("focus", 1), "Your work is saved"),
		el("p", "The course has ", mark, state.Text(g.Score), " out of ", state.Text(scorm.FullMarks), "."),
		el("p", onward)))
}
