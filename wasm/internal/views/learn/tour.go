package learn

import (
	_ "embed"
	"fmt"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

//go:embed tour.md
var script string

var chapters = mustParse(script)

func mustParse(script string) []chapter {
	chapters, err := parseScript(script)
	if err != nil {
		panic("learn: tour.md: " + err.Error())
	}
	return chapters
}

const place state.Field[int] = "chapter"

var tourView = &ui.View{
	Name: "tour", Label: "Tour", New: ui.New[tourPanel], Moves: true, Cursorless: true,
	Keys:      []state.Key{chapterKey(), finishedKey()},
	Shortcuts: []ui.Shortcut{{Keys: "←, →", Does: "Turn a disc, while it has the focus"}},
	Opens:     pause,
}

func chapterKey() state.Key {
	k := state.Whole(place, "0", state.Range[int]{Max: len(chapters) - 1})
	k.Place = true
	return k
}

type tourPanel struct{ displays map[string]display }

func (t *tourPanel) Render(a *app.App) ui.Content {
	index := place.Get(a.State())
	c := chapters[index]
	shown := t.display(c.picture).show(a)
	var intro []*html.Node
	for _, paragraph := range c.intro {
		intro = append(intro, el("p", styled(paragraph)))
	}
	title := c.title
	if a.State().Controls {
		title = fmt.Sprint(index+1, ". ", title)
	}
	doing := el("div.doing", shown.work, el("div.row.actions", ui.ScreenOnly, shown.actions))
	answers := says(c, a.State(), shown.note)
	return ui.Content{
		Title: title, Beside: []*html.Node{answers, doing},
		Body: el("div.tour", el("div.chapter", html.Key(c.picture),
			el("div.intro", intro, linkList(c.links)), shown.picture, doing, answers)),
	}
}

func (t *tourPanel) display(picture string) display {
	if t.displays == nil {
		t.displays = map[string]display{}
	}
	if t.displays[picture] == nil {
		t.displays[picture] = exhibits[picture].newDisplay()
	}
	return t.displays[picture]
}

// Steps gives the bar and a clicker's keys to the chapters.
func (t *tourPanel) Steps(a *app.App) ui.Steps {
	steps := ui.Steps{ID: "tour", Noun: "chapter", At: place.Get(a.State()), Last: len(chapters) - 1}
	for i, c := range chapters {
		steps.Titles = append(steps.Titles, c.title)
		steps.Outcomes = append(steps.Outcomes, map[bool]ui.Outcome{true: ui.Done}[isFinished(a.State(), i)])
	}
	c := chapters[steps.At]
	steps.Says = fmt.Sprintf("Chapter %d of %d: %s. %s", steps.At+1, len(chapters), c.title, c.spoken())
	steps.Go = func(to int) {
		a.Update(func(s *state.State) {
			place.Set(s, to)
			s.Play = false
		})
	}
	return steps
}

// spoken returns the opening of a chapter as plain text. It must not follow the reader's
// progress, which the status tells.
func (c chapter) spoken() string {
	text := strings.Join(c.intro, " ")
	return strings.NewReplacer("`", "", "*", "").Replace(text)
}

// progress returns how many of the goals have been met, counting from the first.
func (c chapter) progress(s state.State) (met int) {
	for met < len(c.goals) && exhibits[c.picture].goals[c.goals[met].name](s) {
		met++
	}
	return met
}

// says answers the last goal that was met, and asks for the next. A note takes the place
// of an answer that the reader has moved on from.
func says(c chapter, s state.State, n note) *html.Node {
	var answer, task, remark *html.Node
	met := c.progress(s)
	if met > 0 && (n.name == "" || n.aside) {
		answer = el("p#tour-answer", styled(c.goals[met-1].then))
	}
	if met < len(c.goals) {
		task = el("p#tour-task", el("strong", "Try it. "), styled(c.goals[met].try))
	}
	if n.name != "" {
		remark = el("p#tour-note", styled(strings.NewReplacer(n.values...).Replace(c.notes[n.name])))
	}
	return el("div#tour-says", set("role", "status"), set("aria-atomic", false), answer, task, remark)
}

func linkList(links []link) *html.Node {
	var items []*html.Node
	for _, l := range links {
		items = append(items, el("li", ui.Link(l.text, l.keys), styled(l.more)))
	}
	return html.If(items != nil, el("ul#tour-links", items))
}
