package learn

import (
	_ "embed"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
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

var tourView = &ui.View{
	Name: "tour", Label: "Tour", Panels: ui.Editing[tourPanel](tourKeys), Moves: true, Cursorless: true,
	Keys:      link.Table{chapterKey(), finishedKey()},
	Shortcuts: []ui.Shortcut{{Keys: "← / →", Does: "Turn a disc, while it has the focus"}},
	Still:     true,
	Script:    messages(chapters),
}

type tourPanel struct{ displays map[string]display }

func (t *tourPanel) Render(a *app.Handle[tour]) ui.Content {
	index := a.Get().chapter
	c := chapters[index]
	shown := t.display(c.picture).show(a)
	var intro []*html.Node
	for _, paragraph := range c.intro {
		intro = append(intro, el("p", styled(translated(paragraph, nil))))
	}
	title := translated(c.title, nil)
	if a.Looks().Controls {
		title = say("{number}. {title}", index+1, title)
	}
	doing := el("div.doing", shown.work, el("div.row.actions", ui.ScreenOnly, shown.actions))
	answers := says(c, a.Get(), shown.note)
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
func (t *tourPanel) Steps(a *app.Handle[tour]) ui.Steps {
	steps := ui.Steps{ID: "tour", Label: "Chapters", At: a.Get().chapter, Last: len(chapters) - 1}
	for i, c := range chapters {
		steps.Titles = append(steps.Titles, translated(c.title, nil))
		steps.Outcomes = append(steps.Outcomes, map[bool]ui.Outcome{true: ui.Done}[isFinished(a.Get().finished, i)])
	}
	c := chapters[steps.At]
	steps.Says = lang.Join(say("Chapter {number} of {all}: {title}.", steps.At+1, len(chapters), steps.Titles[steps.At]), c.spoken())
	steps.Go = func(to int) {
		a.Cursor.Pause()
		a.Edit(func(t *tour) { t.chapter = to })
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
func (c chapter) progress(t tour) (met int) {
	for met < len(c.goals) && exhibits[c.picture].goals[c.goals[met].name](t) {
		met++
	}
	return met
}

// says answers the last goal that was met, and asks for the next. A note takes the place
// of an answer that the reader has moved on from.
func says(c chapter, t tour, n note) *html.Node {
	var answer, request, remark *html.Node
	met := c.progress(t)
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

func linkList(links []pointer) *html.Node {
	var items []*html.Node
	for _, l := range links {
		before, rest, _ := strings.Cut(translated(l.text, nil), "[")
		linked, after, _ := strings.Cut(rest, "]")
		items = append(items, el("li", styled(before), ui.Link(linked, l.keys), styled(after)))
	}
	return html.If(items != nil, el("ul#tour-links", items))
}
