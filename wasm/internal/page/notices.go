package page

import (
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

func alerts(a *app.App) *html.Node {
	var messages []*html.Node
	for _, text := range a.Outbox.Alerts() {
		messages = append(messages, el("p", text))
	}
	if len(messages) == 0 {
		return nil
	}
	return el("div.alerts",
		el("div", set("role", "alert"), messages),
		ui.IconButton("dismiss", say("Dismiss"), ui.CloseIcon, func() { a.Outbox.Report(nil) }))
}

// remark keeps its place while it is empty, so that a screen reader hears what comes into it.
func remark(a *app.App) *html.Node {
	text := a.Outbox.Remark()
	return el("div#remark", set("role", "status"), html.If(!text.IsZero(), el("div.alerts.calm", el("p", text),
		ui.IconButton("remark-dismiss", say("Dismiss"), ui.CloseIcon, func() { a.Outbox.Report(nil) }))))
}

func progress(a *app.App) *html.Node {
	const whole = 1000
	t := a.Jobs.Current()
	if t == nil {
		return nil
	}
	return el("div.job",
		el("p#job-title", set("role", "status"), t.Title),
		el("progress", set("aria-labelledby", "job-title"),
			set("max", whole), set("value", int(whole*t.Progress))),
		ui.Button("cancel", say("Cancel"), func() { a.Jobs.Stop(t) }),
	)
}
