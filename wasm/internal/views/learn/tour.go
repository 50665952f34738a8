package learn

import (
	_ "embed"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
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
	Shortcuts: []ui.Shortcut{{Keys: "← / →", Does: "Turn a disc, while it has the focus"}},
	Opens:     pause,
	Script:    messages(chapters),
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
		intro = append(intro, el("p", styled(translated(paragraph, nil))))
	}
	title := translated(c.title, nil)
	if a.State().Controls {
		title = say("{number}. {title}", index+1, title)
	}
	doing := el("div.doing", shown.work, el("div.row.actions", ui.ScreenOnly, shown.actions))
	answers := says(c, a.State(), shown.note)
	return ui.Content{
		Title: title, Beside: []*html.Node{answers, doing},
		Body: el("div.tour", el("div.chapter", html.Identity(c.picture),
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
	steps := ui.Steps{ID: "tour", Label: "Chapters", At: place.Get(a.State()), Last: len(chapters) - 1}
	for i, c := range chapters {
		steps.Titles = append(steps.Titles, translated(c.title, nil))
		steps.Outcomes = append(steps.Outcomes, map[bool]ui.Outcome{true: ui.Done}[isFinished(a.State(), i)])
	}
	c := chapters[steps.At]
	steps.Says = lang.Join(say("Chapter {number} of {all}: {title}.", steps.At+1, len(chapters), steps.Titles[steps.At]), c.spoken())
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
	var text string
	for _, paragraph := range c.intro {
		text = lang.Join(text, translated(paragraph, nil))
	}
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
	var answer, request, remark *html.Node
	met := c.progress(s)
	if met > 0 && (n.name == "" || n.aside) {
		answer = el("p#tour-answer", styled(translated(c.goals[met-1].then, nil)))
	}
	if met < len(c.goals) {
		request = el("p#tour-task", el("strong", say("Try it.")), " ", styled(translated(c.goals[met].try, nil)))
	}
	if n.name != "" {
		remark = el("p#tour-note", styled(translated(c.notes[n.name], n.values)))
	}
	return el("div#tour-says", set("role", "status"), set("aria-atomic", false), answer, request, remark)
}

func linkList(links []link) *html.Node {
	var items []*html.Node
	for _, l := range links {
		before, rest, _ := strings.Cut(translated(l.text, nil), "[")
		linked, after, _ := strings.Cut(rest, "]")
		items = append(items, el("li", styled(before), ui.Link(linked, l.keys), styled(after)))
	}
	return html.If(items != nil, el("ul#tour-links", items))
}
