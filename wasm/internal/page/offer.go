package page

import (
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const offerField = "offer-text"

// An offer is text to copy, in place of something that the host has blocked or may have.
type offer struct {
	message     string
	label, text string
	outcome     string // of copying it
}

// Saved is for when the browser has been given a file. It cannot say whether that was
// saved, so in a sandbox the user is offered another way.
func (p *Page) Saved(file app.Save, err error) {
	const mostBytes = 1 << 20 // that a text field takes without a stall
	doubt := say("If no file was saved, the host of this page blocks downloads.")
	asText := p.site.Sandboxed && file.IsText() && file.Size() <= mostBytes
	if p.share != nil && (err != nil || !asText) {
		p.share.asked(file.Name, err)
		return
	}
	p.App.Outbox.Report(err)
	switch {
	case err != nil || !p.site.Sandboxed:
	case asText:
		p.makeOffer(offer{
			message: lang.Join(doubt, say("Copy this text into a file named {name}.", file.Name)),
			label:   say("Text"), text: string(slices.Concat(file.Parts...)),
		})
	default:
		p.makeOffer(offer{
			message: lang.Join(doubt, say("This file cannot be copied as text, though an SVG or a smaller table can. "+
				"The link brings back what you see.")),
			label: say("Link"), text: p.fullPage(),
		})
	}
}

// outLink opens in a new tab, so that a course page stays open.
func (p *Page) outLink(href, text string, parts ...any) *html.Node {
	blocked := func() {
		p.makeOffer(offer{
			message: say("The host of this page blocks new tabs. Copy the link, and open it yourself."),
			label:   say("Link"), text: href,
		})
	}
	click := func(e *html.Event) {
		e.Consumed = p.site.Sandboxed
		if e.Consumed {
			p.App.Outbox.Ask(app.OpenTab{URL: href, Blocked: blocked})
		}
	}
	return el("a", set("href", href), set("target", "_blank"), set("rel", "noopener"),
		html.On("click", click), text, parts)
}

func (p *Page) makeOffer(o offer) { p.offer, p.offers = &o, p.offers+1 }

func (p *Page) offered() *html.Node {
	o := p.offer
	if o == nil {
		return nil
	}
	return el("div#offer.alerts", set("tabindex", -1), set("focus", p.offers),
		el("div.stack",
			el("p", set("role", "alert"), o.message),
			ui.Copyable(p.App.Lead(), offerField, o.label, o.text, 2, &o.outcome),
			el("p", set("role", "status"), o.outcome)),
		ui.IconButton("offer-dismiss", say("Dismiss"), ui.CloseIcon, func() { p.offer = nil }))
}
