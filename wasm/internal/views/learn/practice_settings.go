package learn

import (
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/learn/quiz"
)

// mostOfAKind is as many as the menu offers. A link can ask for more.
const mostOfAKind = 8

func settings(a *app.Handle[practice]) *html.Node {
	d := a.Get()
	another := func() {
		a.Edit(func(d *practice) {
			codes.NextSeed(&d.Code)
			d.question, d.answers = 0, nil
		})
	}
	var menus []*html.Node
	for _, kind := range quiz.Kinds() {
		have := count(d.tasks, kind.Name)
		choose := func(text string) {
			wanted, _ := strconv.Atoi(text) // The menu has only numbers.
			chooseTasks(a, withCount(a.Get().tasks, kind.Name, wanted))
		}
		least := 0
		if have == len(d.tasks) { // There has to be a question.
			least = 1
		}
		menus = append(menus,
			ui.Menu("quiz-count-"+kind.Name, kind.Title.String(), strconv.Itoa(have),
				numbers(least, max(have, mostOfAKind)), choose))
	}
	setBits := func(text string) {
		n, _ := strconv.Atoi(text)
		a.Fit(n)
	}
	return ui.Popover("quiz-settings", say("Questions"),
		el("div.row", ui.Button("quiz-new", say("New questions"), another),
			ui.Menu("quiz-bits", say("Bits"), strconv.Itoa(d.Code.N), numbers(quiz.LeastBits, codes.Bits.Max), setBits)),
		ui.Group("counts", say("How many of each"), menus))
}

func chooseTasks(a *app.Handle[practice], list []string) {
	if _, err := tasksKey().Check(plain.Text(list)); err != nil {
		a.Outbox.Report(err)
	} else if !slices.Equal(list, a.Get().tasks) {
		a.Edit(func(d *practice) { d.tasks, d.answers, d.question = list, nil, min(d.question, len(list)-1) })
	}
}

func numbers(least, most int) (options []ui.Option) {
	for i := least; i <= most; i++ {
		options = append(options, ui.Option{Value: strconv.Itoa(i), Label: strconv.Itoa(i)})
	}
	return options
}

// withCount returns the tasks by kind, with that many of one.
func withCount(list []string, name string, wanted int) (changed []string) {
	for _, kind := range quiz.Kinds() {
		times := count(list, kind.Name)
		if kind.Name == name {
			times = wanted
		}
		changed = append(changed, slices.Repeat([]string{kind.Name}, times)...)
	}
	return changed
}
