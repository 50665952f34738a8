package class

import (
	"cmp"
	"math"
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// taskTitle names a task by its view and its prompt.
func taskTitle(h homework.Marked) string {
	if h.Prompt == "" {
		return h.Title.String()
	}
	return say("{title}: {part}", h.Title, homework.Isolated(plain.Excerpt(h.Prompt)))
}

// taskLine offers a choice if the hand-ins are for several tasks.
func (p *panel) taskLine(t *homework.Table) *html.Node {
	if len(t.Tasks) < 2 {
		return html.If(t.Tasks != nil, el("h3#class-title", taskTitle(t.Task)))
	}
	titles := map[string]int{}
	for _, task := range t.Tasks {
		titles[taskTitle(task.Marked)]++
	}
	var options []ui.Option
	for _, task := range t.Tasks {
		title, count := taskTitle(task.Marked), lang.Count(task.Count, "one hand-in", "{count} hand-ins")
		if titles[title] > 1 && task.Name() != "" {
			title = say("{title}, as {name} has it", title, homework.Isolated(task.Name()))
		}
		options = append(options, ui.Option{Value: task.Task, Label: title + " (" + count + ")"})
	}
	return ui.Menu("class-task", say("Task"), t.Task.Task, options, p.class.ChooseTask)
}

func summary(t *homework.Table) *html.Node {
	sentences, uncounted := []string{lang.Count(len(t.Rows), "There is one student.", "There are {count} students.")}, 0
	if mean, marks := t.Mean(); marks > 0 {
		sentences = append(sentences, say("The mean mark is {mark} out of {full}.", plain.Text(math.Round(10*mean)/10), homework.FullMarks))
	} else if t.Tasks != nil {
		sentences = append(sentences, say("This task cannot mark itself, so open each row to see the work."))
	}
	for _, r := range t.Rows {
		if !r.Counts {
			uncounted++
		}
	}
	if uncounted > 0 {
		sentences = append(sentences, lang.Count(uncounted, "The figures leave out one student, who has no intact hand-in for this task.",
			"The figures leave out {count} students, who have no intact hand-in for this task."))
	}
	if t.Task.Unlocked {
		sentences = append(sentences, say("The task was not locked, so students could change it."))
	}
	return el("p#class-summary", lang.Join(sentences...))
}

// hardest lists the questions that the most students got wrong, or else left.
func hardest(t *homework.Table) *html.Node {
	const most = 8
	tallies := slices.DeleteFunc(t.Tallies(), func(q homework.Tally) bool { return q.Wrong+q.Unanswered == 0 })
	slices.SortStableFunc(tallies, func(a, b homework.Tally) int { return cmp.Or(b.Wrong-a.Wrong, b.Unanswered-a.Unanswered) })
	var items []*html.Node
	for _, q := range tallies[:min(most, len(tallies))] {
		share := func(count int) float64 { return float64(count) / float64(q.Right+q.Wrong+q.Unanswered) }
		items = append(items, el("li",
			el("span", say("{number}. {title}", q.Number, q.Title)),
			el("span.share", set("--wrong", share(q.Wrong)), set("--left", share(q.Unanswered)), "\u00a0"),
			el("span.hint", say("{wrong} wrong, {left} not answered, {right} right", q.Wrong, q.Unanswered, q.Right))))
	}
	return html.If(items != nil, el("section#class-hardest.hardest", el("h3", say("Most often wrong")), el("ul", items)))
}
