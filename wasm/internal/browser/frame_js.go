package browser

import "time"

// A stage is the first thing that the next frame has to do. Each leads to the one
// declared before it.
type stage int

const (
	upToDate  stage = iota
	drawing         // make the scenes, and show them
	rendering       // patch the document
)

const (
	// After a longer wait than this, in seconds, the walk goes on from where it was.
	longestFrame = 1
	// A large new walk makes both stages slow, so after this long drawing waits a frame.
	slowRendering = 20 * time.Millisecond
)

// need has the next frame start from a stage, if it would not have already.
func (p *program) need(s stage) {
	p.stage = max(p.stage, s)
	p.wake()
}

func (p *program) wake() {
	if !p.frameAsked {
		p.frameAsked = true
		window.Call("requestAnimationFrame", p.onFrame)
	}
	if !p.sliceAsked && p.page.App.Jobs.Current() != nil {
		p.sliceAsked = true
		host.Call("soon", p.onSlice)
	}
}

// slice does a little long work, and lets the browser in before the next.
func (p *program) slice() {
	p.sliceAsked = false
	defer p.wake()
	a := p.page.App
	a.Jobs.Work()
	if !p.notifier.opened && !a.Opening() {
		p.render() // a hidden frame has no animation frames, but its calls should be answered
	}
}

// frame asks for another only while something is under way, so a still page costs nothing.
func (p *program) frame(now float64) {
	a, s := p.page.App, &p.screen
	p.frameAsked = false
	seconds := 0.0
	if p.lastFrame > 0 {
		seconds = min((now-p.lastFrame)/1000, longestFrame)
	}
	s.painter.collect(seconds)
	s.noteFrame(seconds, p.moving())
	p.advance(seconds)
	p.catchUp()
	if s.wantsPainter(a.Workspace().Looks) {
		s.painter.start()
	}

	p.lastFrame = 0
	if p.moving() || s.painter.busy() {
		p.lastFrame = now
	}
	unfinished := p.stage != upToDate || !a.Moving() && s.any((*surface).resting)
	if unfinished || p.lastFrame > 0 || a.Jobs.Current() != nil && !p.sliceAsked {
		p.wake()
	}
}

func (p *program) moving() bool { return p.page.App.Moving() && !p.screen.hidden }

// advance lets time pass, and notes what that has put out of date.
func (p *program) advance(seconds float64) {
	a := p.page.App
	var changed bool
	if p.moving() {
		p.screen.stir()
		changed = a.Advance(seconds)
	} else {
		changed = !a.Moving() && p.screen.any((*surface).rested)
	}
	if changed {
		p.stage = max(p.stage, drawing)
	}
	if p.rendered != a.Revision() {
		p.stage = max(p.stage, rendering)
	}
}

func (p *program) catchUp() {
	a, start, overdue := p.page.App, time.Now(), p.overdue
	p.overdue = false
	// Overdue pictures come first, unless the state has moved on from what they draw.
	if p.stage == rendering && (!overdue || p.rendered != a.Revision()) {
		p.render()
	}
	if !overdue && p.notifier.shown && time.Since(start) > slowRendering {
		p.overdue = true
		return
	}
	if p.stage == upToDate || p.screen.painter.full() {
		return
	}
	if p.stage == drawing {
		p.stage = upToDate
	}
	if !p.screen.draw(a.Workspace().Looks, a.Lead().Walk().Len(), a.Moving()) {
		p.stage = max(p.stage, drawing)
	}
	p.screen.show()
	p.notifier.painted(p.page.Link)
}

func (p *program) render() {
	a := p.page.App
	p.patching = true
	defer func() { p.patching = false }()
	p.followLanguage()
	changed := p.rendered != a.Revision()
	p.stage, p.rendered = drawing, a.Revision()
	p.screen.setTheme(a.Workspace().Looks.Theme)
	p.screen.setHall(p.page.InHall())
	p.tree.update(p.page.Render())
	p.screen.resized = true
	if changed && !a.Opening() {
		p.address.update()
		p.notifier.changed(p.page.Link)
	}
	if changed && p.handout.open {
		p.handout.show(p.page)
	}
	p.carryOutRequests()
}
