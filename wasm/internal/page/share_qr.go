package page

import (
	"fmt"
	"strings"

	"rsc.io/qr"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const (
	// A scanner needs this many blank modules around a code.
	quietZone = 4
	// With more modules along its side, a code on a lecture hall's screen is too fine for the back rows.
	mostModulesFromAfar = 77
	// The largest code holds this many bytes.
	mostQRBytes = 2953
)

func (d *shareDialog) qrButton() *html.Node {
	return ui.Button("share-qr", say("QR code"), func() {
		d.showingQR = true
		d.page.App.Outbox.Ask(app.Focus{ID: "share-qr-back"})
	})
}

func (d *shareDialog) qrBackButton() *html.Node {
	return html.If(d.showingQR, ui.Button("share-qr-back", say("Back"), func() {
		d.showingQR = false
		d.page.App.Outbox.Ask(app.Focus{ID: "share-qr"})
	}))
}

// qrCode has the least error correction, since a screen is not torn or stained, and larger modules carry further.
func (d *shareDialog) qrCode() *html.Node {
	address := d.address()
	code, err := qr.Encode(address, qr.L)
	if err != nil {
		return el("div.qr", el("p#qr-notice.notice", set("role", "alert"),
			say("This link is too long for a QR code: it has {length} characters, and a code holds {limit}. Put it on your course page instead.",
				lang.Number(len(address)), lang.Number(mostQRBytes))))
	}
	side := code.Size + 2*quietZone
	return el("div.qr",
		el("svg#qr-code", set("viewBox", fmt.Sprint(-quietZone, -quietZone, side, side)), set("role", "img"), ui.Label(say("The link as a QR code")),
			el("path", set("d", fmt.Sprintf("M%d %[1]dh%dv%[2]dh-%[2]dz", -quietZone, side)), set("fill", "#fff")),
			el("path", set("d", darkModules(code)), set("fill", "#000"))),
		html.If(code.Size > mostModulesFromAfar, el("p#qr-notice.notice",
			say("This link is long, so its code is fine-grained, and may not scan from the back of a room."))),
		addressWarning(d.page.site))
}

// darkModules returns a path with a square for each.
func darkModules(code *qr.Code) string {
	var path strings.Builder
	for y := range code.Size {
		for x := range code.Size {
			if code.Black(x, y) {
				fmt.Fprintf(&path, "M%d %dh1v1h-1z", x, y)
			}
		}
	}
	return path.String()
}
