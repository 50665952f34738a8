package homework

import (
	"slices"
	"time"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// The longer names keep clear of the keys that a host may add to the query.
const (
	// handIn says that a link is a student's work, and not a task to work on.
	handIn   link.Field[string] = "handin"
	handedAt link.Field[string] = "handin-time"
	// classRow names the entry of the class table that a hand-in was opened from.
	classRow link.Field[string] = "handin-row"
	// packaged is PackageFormat among the built-in keys of a package's page. A link that leads out
	// of the package sets it back, so that the same file opens as an ordinary page.
	packaged link.Field[string] = "package"
	// topGrade is the score that a package sends for full marks.
	topGrade link.Field[int] = "package-grade"

	// draftName is the name under which the tab keeps the tasks that are being set on this page.
	draftName link.Field[string] = "task-draft"

	// justHanded says that a link or a call has brought a hand-in which the desk has yet to see. It has no key.
	justHanded link.Field[bool] = "just handed"
)

// These are the values of handIn.
const (
	notHandedIn = "0"
	handedIn    = "1"
	altered     = "changed" // since it was opened, so it is no longer what the student gave
	damaged     = "damaged" // on its way to the teacher
)

// timeLayout is the basic format of ISO 8601, which a link need not escape.
const timeLayout = "20060102T150405Z"

// An envelope is what a link says of the work in it, beside that work.
type envelope struct {
	handIn, time, row, packaged, draft string
	topGrade                           int
	justHanded                         bool
}

var envelopeKeys = &link.Document[envelope]{
	Kind: &document.Kind[envelope]{Name: "envelope", Initial: envelope{handIn: notHandedIn, packaged: "none", topGrade: FullMarks}},
	Options: []link.Binding[envelope]{
		link.Bind(handIn, func(e *envelope) *string { return &e.handIn }),
		link.Bind(handedAt, func(e *envelope) *string { return &e.time }),
		link.Bind(classRow, func(e *envelope) *string { return &e.row }),
		link.Bind(packaged, func(e *envelope) *string { return &e.packaged }),
		link.Bind(topGrade, func(e *envelope) *int { return &e.topGrade }),
		link.Bind(draftName, func(e *envelope) *string { return &e.draft }),
		link.Bind(justHanded, func(e *envelope) *bool { return &e.justHanded }),
	},
}

func (r *rules) keys() link.Table {
	return link.Table{
		timeKey(), handInKey(), tokenKey(classRow, link.Work), packageKey(), topGradeKey,
		r.taskViewKey(), taskIDKey(), tokenKey(draftName, link.Aside),
	}
}

func handInKey() link.Key {
	values := []string{handedIn, notHandedIn, altered, damaged}
	k := link.NewKey(handIn, notHandedIn, phrase.Or(values...), func(text string) (string, bool) {
		if flag, isFlag := map[string]string{"true": handedIn, "false": notHandedIn}[plain.Tidy(text)]; isFlag {
			return flag, true
		}
		return plain.Tidy(text), slices.Contains(values, plain.Tidy(text))
	})
	k.Role = link.Work
	k.Derive = func(s *link.State, c link.Change) []link.Problem {
		if c.Given(k.Name) {
			justHanded.Set(s, isHandIn(*s))
		}
		return nil
	}
	return k
}

func timeKey() link.Key {
	k := link.NewKey(handedAt, "", phrase.New("a time such as 20270115T093000Z"), func(text string) (string, bool) {
		_, err := time.Parse(timeLayout, text)
		return text, text == "" || err == nil
	})
	k.Role = link.Work
	return k
}

// tokenKey returns the key for a name that the page has made up.
func tokenKey(p link.Place[string], role link.Role) link.Key {
	const longest = 32
	k := link.NewKey(p, "", phrase.New("text of up to {limit} characters", longest), func(text string) (string, bool) {
		return plain.Tidy(text), len(text) <= longest
	})
	k.Role = role
	return k
}

// packageKey takes any value, since a host may have a key of that name for itself.
func packageKey() link.Key {
	k := link.NewKey(packaged, "none", phrase.New("any text"), func(text string) (string, bool) {
		if plain.Tidy(text) == PackageFormat {
			return PackageFormat, true
		}
		return "none", true
	})
	k.Role = link.Aside
	return k
}

// SCORM 1.2 has no score above 100.
var topGradeKey = func() link.Key {
	k := link.Whole(topGrade, plain.Text(FullMarks), plain.Range[int]{Min: 1, Max: FullMarks})
	k.Role = link.Aside
	return k
}()

// setsAnotherTask reports whether a call gives a task in the place of the one that the page has.
func setsAnotherTask(s link.State, c link.Change) bool {
	return !c.IsLink() && (s.Lock != c.Before.Lock || s.Prompt != c.Before.Prompt)
}

// taskViewKey follows from the views on show when a task is set, so a link has it only while others are.
func (r *rules) taskViewKey() link.Key {
	names := r.views.Names()
	k := link.NewKey(link.TaskView, "", phrase.New("a list of {options}", phrase.Or(names...)), func(text string) (string, bool) {
		list := plain.Items(plain.Tidy(text))
		return plain.Text(list), !slices.ContainsFunc(list, func(name string) bool { return !slices.Contains(names, name) })
	})
	k.Derive = func(s *link.State, c link.Change) []link.Problem {
		sets := c.Given("lock") || c.Given(link.PromptKey.Name) || c.Given("personal") || c.Given(handIn.Name())
		// A program may well pass back all that getState gave it, with a new task among it.
		named := c.Given(k.Name) && !(setsAnotherTask(*s, c) && s.View == c.Before.View && !slices.Equal(s.Views, c.Before.Views))
		if s.View == "" || sets && !named || !s.IsSet() && !isHandIn(*s) {
			*s = r.setHere(*s)
		}
		return nil
	}
	return k
}

func taskIDKey() link.Key {
	k := tokenKey(link.TaskID, link.Aside)
	k.Derive = func(s *link.State, c link.Change) []link.Problem {
		if setsAnotherTask(*s, c) && s.ID == c.Before.ID {
			s.ID = ""
		}
		return nil
	}
	return k
}

// IsHandIn reports whether a workspace is a student's work as their teacher sees it.
func IsHandIn(w document.Workspace) bool { return envelopeKeys.Kind.Get(w).handIn != notHandedIn }

// IsWorkIn reports whether a view holds a student's work on a task that has yet to be handed in.
func IsWorkIn(w document.Workspace, view string) bool {
	return slices.Contains(w.Task.Where(), view) && !IsHandIn(w)
}

func isHandIn(s link.State) bool { return handIn.Get(s) != notHandedIn }
