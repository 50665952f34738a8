package learn

import (
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/learn/quiz"
)

// mostOfAKind is as many as the menu offers. A link can ask for more.
const mostOfAKind = 8

// A change to the questions is one that the user has chosen from a menu.
type change struct {
	dropped int // first answers
	make    func()
}

// propose makes a change at once if it drops no answer, and otherwise asks first.
func (p *quizPanel) propose(a *app.Handle[practice], c change) {
	if p.change = &c; c.dropped == 0 {
		p.change = nil
		c.make()
		return
	}
	a.Outbox.Ask(app.Reveal{ID: "quiz-confirm"})
}

func (p *quizPanel) confirmation(a *app.Handle[practice]) *html.Node {
	c := p.change
	if c == nil {
		return nil
	}
	settle := func(action func()) func() {
		return func() {
			a.Outbox.Ask(app.Focus{ID: "quiz-bits"}) // These buttons go, and the focus must stay in the popover.
			p.change = nil
			action()
		}
	}
	return el("div#quiz-confirm.notice.stack",
		el("p", set("role", "alert"), lang.Count(c.dropped, "That would drop one answer and its mark.", "That would drop {count} answers and their marks.")),
		el("div.row",
			ui.Button("quiz-change", say("Change the questions"), settle(c.make)),
			ui.Button("quiz-leave", say("Keep them"), settle(func() {}))))
}

func (p *quizPanel) settings(a *app.Handle[practice]) *html.Node {
	d := current(a)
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
			p.chooseTasks(a, withCount(current(a).tasks, kind.Name, wanted))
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
		p.propose(a, change{current(a).answers.answered(), func() { a.Fit(n) }})
	}
	return ui.Popover("quiz-settings", say("Questions"),
		el("div.row", ui.Button("quiz-new", say("New questions"), another),
			ui.Menu("quiz-bits", say("Bits"), strconv.Itoa(d.Code.N), numbers(quiz.LeastBits, codes.Bits.Max), setBits)),
		p.confirmation(a),
		ui.Group("counts", say("How many of each"), menus))
}

func (p *quizPanel) chooseTasks(a *app.Handle[practice], list []string) {
	if _, err := tasksKey().Check(plain.Text(list)); err != nil {
		a.Outbox.Report(err)
		return
	}
	d := current(a)
	kept := d.answers.carried(d.tasks, list)
	p.propose(a, change{d.answers.answered() - kept.answered(), func() {
		a.Edit(func(d *practice) { d.tasks, d.answers, d.question = list, kept, min(d.question, len(list)-1) })
	}})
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
