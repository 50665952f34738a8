package homework

import (
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A browserKeeper keeps work in the browser's storage. A view with a [Marking.Record] has its own part
// kept under its task, whichever link led to that. Any other task, and one whose address cannot follow
// the work, has all of the work kept under the teacher's link.
type browserKeeper struct {
	*Desk
	linked *linkedWork // nil if the address and a record hold the work, or there is no task
	record record

	refused bool        // the device would not take the latest work
	earlier string      // the substance of work that came from the device, while that is on show
	cleared *link.State // earlier work that has just been cleared
}

// A linkedWork is the work on the task that a link sets.
type linkedWork struct {
	slot     slot
	from     link.Address // as the teacher gave it
	task     link.State   // what that asks for
	stored   string
	seen     string // the substance of the work at the last change
	restored bool   // and not yet shown
	resumed  bool   // the link had work in it already, so the task's own start is not known
}

// A record is a view's work on its task.
type record struct {
	of     *Marking
	name   string
	work   string // as the page last had it
	known  string // the stored work that the page's includes
	behind bool   // the stored work has answers that the page lacks
	apart  bool   // the stored work is someone else's, and is left alone
}

// forgetIfLeft is for while another view leads. A change of size there takes the work off the
// page, which must not later be mistaken for the student's having cleared it.
func (r *record) forgetIfLeft(s link.State) {
	if r.of == nil {
		return
	}
	if name, _ := r.of.Record(s); name != r.name {
		*r = record{}
	}
}

// open returns the link to open in place of the one given.
func (k *browserKeeper) open(d *Desk, from link.Address) link.Address {
	*k = browserKeeper{Desk: d}
	task, problems := d.border.Read(from)
	// A plain figure must open as the teacher made it.
	if isTask := task.IsSet() || d.joinErr != nil || d.isFinal(task); !isTask || isHandIn(task) {
		return from
	}
	if task.ID != "" {
		k.linked = &linkedWork{slot: slotOf(task.ID), from: from, task: task, resumed: true}
		return from
	}
	work, _ := d.workAt(from)
	needsID := task.IsSet() && d.recordName(work) == ""
	if !needsID && !task.Embed && !d.hosts.Framed {
		return from
	}
	unnamed := task // A teacher may send each student a link that has their name.
	unnamed.Student = ""
	id := idOf(d.border.Spelling(unnamed))
	l := &linkedWork{slot: slotOf(id), from: from, task: task}
	k.linked, l.stored = l, d.store.load(l.slot)
	// The teacher should go on hearing of a fault in the link.
	if l.stored != "" && len(problems) == 0 {
		from.Fragment, l.restored = link.Pair{Name: link.TaskView.Name(), Text: task.View}.String()+"&"+l.stored, true
	}
	if needsID {
		l.task.ID = id
		from.Fragment += "&" + link.Pair{Name: link.TaskID.Name(), Text: id}.String()
	}
	return from
}

func (k *browserKeeper) keep(bool) {
	k.keepRecord()
	s := k.live.State()
	if k.linked != nil && k.linked.task.ID != s.ID { // A call has set another task.
		k.linked = nil
	}
	if k.linked != nil {
		k.keepLinked(s)
	}
	if k.earlier != "" && k.earlier != k.substance(k.work()) {
		k.earlier = ""
	}
	if k.cleared != nil && k.hasWork(k.work()) {
		k.cleared = nil
	}
}

func (k *browserKeeper) keepLinked(s link.State) {
	l, before := k.linked, k.linked.seen
	if l.seen = k.substance(s); s.Play && l.seen == before { // Only the clock has moved the cursor.
		return
	}
	if l.restored && k.hasWork(k.work()) {
		k.earlier = k.substance(k.work())
	}
	l.restored = false
	work := k.workOn(l.task, l.from, s)
	if l.resumed && l.stored == "" { // Only a change is stored, so that opening someone else's link replaces nothing.
		l.stored = work
	}
	if !l.resumed && work == k.workOn(l.task, l.from, l.task) {
		work = ""
	}
	if work != l.stored {
		l.stored, k.refused = work, !k.store.save(l.slot, work)
	}
}

// keepRecord stores only a change, so that opening someone else's work replaces nothing.
func (k *browserKeeper) keepRecord() {
	s, r := k.live.State(), &k.record
	m := k.marking(s)
	if m == nil || m.Record == nil || k.isElsewhere(k.live.App.Workspace()) || k.isBeside(s) {
		r.forgetIfLeft(s)
		return
	}
	name, work := recordOf(m, s)
	if name == "" || name == r.name && (work == r.work || r.apart) {
		return
	}
	stored := k.store.load(slotFor(name))
	storedState := func() link.State {
		return k.border.After(s, link.Pairs(stored))
	}
	switch {
	case name != r.name && work == "" && stored != "":
		*r = record{of: m, name: name, work: stored, known: stored}
		k.live.Set(link.Pairs(stored), func(error) {}) // Any alerts stay.
		k.earlier = k.substance(k.live.State())
	case name != r.name:
		*r = record{of: m, name: name, work: work, apart: stored != "" && disagree(m.Grade(s), m.Grade(storedState()))}
		r.behind = stored != "" && !r.apart && m.Final && len(m.Grade(storedState()).Answers) > len(m.Grade(s).Answers)
		if stored == work {
			r.known = stored
		}
	case work != "" && stored != "" && stored != r.known && m.Merge != nil:
		// The link was an older one, or another tab has been at work. The change comes back here.
		r.known, r.behind = stored, false
		merged := s
		m.Merge(&merged, storedState())
		_, work = recordOf(m, merged)
		k.live.Set(link.Pairs(work), k.live.App.Outbox.Report)
	default:
		r.work, r.known = work, work
		k.store.save(slotFor(name), work)
	}
}

// isBeside reports whether the keys of s describe a document that stands beside the marked one.
func (k *browserKeeper) isBeside(s link.State) bool {
	w := k.live.App.Workspace()
	own := w.In(k.leadOf(s.Views).Name)
	return slices.Contains(w.OnShow(), own) && w.Lead() != own
}

// recordOf is as [Marking.Record], with the student's name beside any work.
func recordOf(m *Marking, s link.State) (name, work string) {
	if name, work = m.Record(s); work != "" && s.Student != "" {
		work += "&" + link.NameKey.Pair(s.Student)
	}
	return name, work
}

// disagree reports whether two pieces of work have different answers to one question.
func disagree(a, b Grade) bool {
	return slices.ContainsFunc(a.Answers, func(x Answer) bool {
		return slices.ContainsFunc(b.Answers, func(y Answer) bool { return x.ID == y.ID && x.Response != y.Response })
	})
}

// start returns the task with no work done.
func (k *browserKeeper) start(s link.State) link.State {
	if task, known := k.task(); known {
		return task
	}
	return k.withoutWork(s, s.Lock)
}

func (k *browserKeeper) hasWork(s link.State) bool { return k.substance(s) != k.substance(k.start(s)) }

func (*browserKeeper) leave(bool) {}

func (k *browserKeeper) task() (link.State, bool) {
	if k.linked == nil || k.linked.resumed {
		return link.State{}, false
	}
	return k.linked.task, true
}

func (k *browserKeeper) notice() *html.Node {
	var trouble *html.Node
	switch cannotReach := say("The course system cannot be reached. No marks will be recorded."); {
	case k.joinErr != nil && k.refused:
		trouble = warning("course-notice", lang.Join(cannotReach, say("To keep your work, copy a link to it before you leave.")))
	case k.joinErr != nil:
		trouble = warning("course-notice", lang.Join(cannotReach, say("Copy a link to your work to hand it in.")))
	case k.refused && (k.hosts.Framed || k.live.State().Embed): // Otherwise the address has the work.
		trouble = warning("unkept-notice", say("This browser will not keep your work here. Copy a link to it before you leave."),
			html.If(k.taskBar() == nil, k.workLinkButton()))
	}
	return el("div#work-notices", trouble, k.earlierNotice())
}

// earlierNotice is for a computer that is shared, where the work may be someone else's.
func (k *browserKeeper) earlierNotice() *html.Node {
	afresh := func() {
		earlier := k.work()
		goTo(k.live, k.start(earlier))
		k.cleared = &earlier
	}
	switch cleared := k.cleared; {
	case cleared != nil:
		return remark("earlier-notice", say("The earlier work has been cleared."),
			ui.Button("work-afresh", say("Bring it back"), func() { goTo(k.live, *cleared) }))
	case k.record.behind:
		catchUp := func() { k.live.Set(link.Pairs(k.store.load(slotFor(k.record.name))), k.live.App.Outbox.Report) }
		return remark("earlier-notice", say("This browser has earlier answers to these questions. If you go on, those are the ones that count."),
			ui.Button("work-catch-up", say("Show them"), catchUp))
	case k.earlier != "":
		return remark("earlier-notice", say("This is earlier work, kept in this browser."),
			ui.Button("work-afresh", say("Start afresh"), afresh),
			ui.IconButton("work-keep", say("Go on with it"), ui.CloseIcon, func() { k.earlier = "" }))
	}
	return nil
}
