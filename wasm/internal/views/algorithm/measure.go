package algorithm

import (
	"errors"
	"math"
	"time"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/measure"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var measureView = &ui.View{Name: "measure", Label: "Measure", Panels: ui.Editing[measurePanel](lastRun), Cursorless: true}

const (
	leastMeasured = 2
	paperMeasured = 10 // The paper stops here.
	mostMeasured  = 20
	claimedSaving = 0.25

	measuring = "measuring"
)

// The last run is in the workspace so that an export has it, but it is in no link.
var lastRun = &link.Document[run]{Kind: &document.Kind[run]{Name: "run"}}

type run struct {
	results   []measure.Result
	last      int // the most bits that it set out to measure
	cancelled bool
}

type measurePanel struct {
	running *run // whose results are shown as they come
}

func (m *measurePanel) Render(a *app.Handle[run]) ui.Content {
	r := a.Get()
	verdict := []any{r.verdict()}
	if m.running != nil {
		r, verdict = *m.running, []any{say("Measuring…")}
	} else if len(r.results) == 0 {
		verdict = append(verdict, ui.OnScreen(say("Press Measure. It takes a few seconds.")))
	}
	button := func(id, label string, last int, parts ...any) *html.Node {
		return ui.Button(id, label, func() { m.start(a, last) }, parts...)
	}
	return ui.Content{
		Title: say("Is it faster? Is it smaller?"),
		About: say("This repeats the experiment of Ahmad and Bait Suwailam (2008) in your browser. "+
			"Each time is the best of {samples} samples, and a sample repeats its method for at least {time} ms, "+
			"because a browser's clock is coarse. Bytes are what Go allocated for each method's tables.",
			measure.Samples, measure.SampleTime.Milliseconds()),
		Tools: []*html.Node{
			button("measure-run", say("Measure n = {least} to {most}", leastMeasured, paperMeasured), paperMeasured, ui.Primary),
			button("measure-more", say("Up to {most}", mostMeasured), mostMeasured),
		},
		Body: el("div.stack.measurements",
			el("div.columns.verdicts",
				el("div.stack", el("h3", say("What Ahmad and Bait Suwailam found in 2008")),
					el("p", say("In MATLAB, for 2 to 10 bits, reflect and add was faster than storing a "+
						"binary count and then passing it through XOR, and took about 25% less memory."))),
				el("div.stack", el("h3", say("In this browser")),
					el("p#measure-verdict", set("role", "status"), verdict))),
			el("div.columns", html.If(len(r.results) == 0, ui.ScreenOnly), r.plots()),
			html.If(len(r.results) > 0, el("div.columns", resultTable(r.results), explanation())),
		),
	}
}

// forFigures is the run of an export for which the user had made none. It is kept, so
// that the next export shows the same.
var forFigures run

// Illustrate measures for itself if the user has not, since bare axes are no figure.
func (m *measurePanel) Illustrate(a *app.Handle[run], rendered []*html.Node, pace job.Pace) ([]*html.Node, error) {
	if len(a.Get().results) > 0 {
		return rendered, nil
	}
	if forFigures.results == nil {
		r := run{last: paperMeasured}
		if _, err := r.measure(pace); err != nil {
			return nil, err
		}
		forFigures = r
	}
	return forFigures.plots(), nil
}

func (m *measurePanel) start(a *app.Handle[run], last int) {
	a.Jobs.Cancel(measuring)
	r := &run{last: last}
	m.running = r
	job.Start(a.Jobs, measuring, "Measuring…", r.measure, func(_ struct{}, err error) {
		m.running, r.cancelled = nil, errors.Is(err, job.ErrCancelled)
		if err != nil && !r.cancelled {
			a.Outbox.Report(err)
			return
		}
		a.Edit(func(last *run) { *last = *r })
	})
}

func (r *run) measure(pace job.Pace) (none struct{}, err error) {
	sizes := r.last - leastMeasured + 1
	for i := range sizes {
		result, finished := measure.Run(leastMeasured+i, time.Now, job.Part(pace, i, sizes))
		if !finished {
			return none, job.ErrCancelled
		}
		r.results = append(r.results, result)
	}
	return none, nil
}

func (r run) verdict() string {
	if len(r.results) == 0 {
		return say("Nothing has been measured yet.")
	}
	var againstTwoStage, againstOneLine, memory float64
	count := float64(len(r.results))
	for _, result := range r.results {
		seconds := result.Seconds
		againstTwoStage += math.Log(seconds[measure.Paper]/seconds[measure.TwoStage]) / count
		againstOneLine += math.Log(seconds[measure.Paper]/seconds[measure.OneLine]) / count
		memory += measure.Saving(result.Bytes) / count
	}
	text := lang.Join(
		say("These are averages over {least} to {most} bits.", leastMeasured, r.results[len(r.results)-1].Bits),
		timeComparison(math.Exp(againstTwoStage),
			"Reflect and add took {share} less time than counting and then XOR.",
			"Reflect and add took {share} more time than counting and then XOR.",
			"Reflect and add took about the same time as counting and then XOR."),
		say("It needed {saving} less memory.", percent(memory)),
		timeComparison(math.Exp(againstOneLine),
			"It took {share} less time than the one-line formula.",
			"It took {share} more time than the one-line formula.",
			"It took about the same time as the one-line formula."))
	if r.cancelled {
		return lang.Join(say("The run was stopped early."), text)
	}
	return text
}

func timeComparison(ratio float64, less, more, same lang.Message) string {
	const noise = 0.05
	switch {
	case ratio < 1-noise:
		return say(less, percent(1-ratio))
	case ratio > 1+noise:
		return say(more, percent(ratio-1))
	}
	return same.String()
}

func explanation() *html.Node {
	return el("div.stack.verdicts", el("h3", say("Why")),
		el("p", say("Counting first takes more memory because it keeps two tables of words, where the other methods keep one. "+
			"Ahmad and Bait Suwailam's figure depends on which arrays their MATLAB scripts kept, "+
			"and they do not list them.")),
		el("p", say("Counting first also writes each word twice and reads it once. "+
			"Reflect and add reads once and writes once, but starts a new loop for each bit, "+
			"which matters when the list is short. The formula writes once and reads nothing, "+
			"since XOR on a whole word is a single instruction. "+
			"So what reflect and add saves is the stored count, and the formula saves that too.")))
}
