package e2e

import (
	"bytes"
	"fmt"
	"image/color"
	"image/png"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// printDisc has the browser rasterise the exported SVG at the size that the file
// states. The shot is probed in millimetres.
func (p *page) printDisc() (sheet shot, shaft point) {
	p.t.Helper()
	const enlarged, pixelsPerMM = 2, 96 / 25.4
	printed := eval[struct {
		PNG  []byte
		X, Y float64
	}](p, `(async () => {
		const file = await graywalk.export("disc-svg"), image = new Image();
		image.src = URL.createObjectURL(file);
		await image.decode();
		const canvas = Object.assign(document.createElement("canvas"), {width: %[1]d * image.width, height: %[1]d * image.height});
		const pen = canvas.getContext("2d", {willReadFrequently: true});
		pen.fillStyle = "white";
		pen.fillRect(0, 0, canvas.width, canvas.height);
		pen.drawImage(image, 0, 0, canvas.width, canvas.height);
		const rim = new DOMParser().parseFromString(await file.text(), file.type).querySelector(".outline circle");
		return {PNG: canvas.toDataURL().split(",")[1], X: rim.cx.baseVal.value, Y: rim.cy.baseVal.value};
	})()`, enlarged)
	picture, err := png.Decode(bytes.NewReader(printed.PNG))
	require.NoError(p.t, err)
	return shot{picture, enlarged * pixelsPerMM}, point{printed.X, printed.Y}
}

// printedDigit is 1 for black, 0 for white and ? for anything else.
func printedDigit(sheet shot, at point) string {
	switch c := sheet.colourAt(at); {
	case alike(c, color.Black):
		return "1"
	case alike(c, color.White):
		return "0"
	}
	return "?"
}

// readPrintedDisc samples the middle of every sector of every track of a disc
// 120 mm across, with a hub of 60 mm and gaps of 1 mm, laid out as its link says.
func readPrintedDisc(sheet shot, shaft point, link string, tracks, count int) []string {
	const hub, rim, gap = 30.0, 60.0, 1.0
	pitch, words := (rim-hub)/float64(tracks), make([]string, count)
	for i := range words {
		turns := (float64(i) + 0.5) / float64(count)
		if strings.Contains(link, "direction=ccw") {
			turns = -turns
		}
		for bit := range tracks {
			fromHub := tracks - 1 - bit
			if strings.Contains(link, "order=inner") {
				fromHub = bit
			}
			words[i] = printedDigit(sheet, shaft.around(hub+float64(fromHub)*pitch+(pitch-gap)/2, turns)) + words[i]
		}
		if strings.Contains(link, "invert=1") {
			words[i] = strings.NewReplacer("0", "1", "1", "0").Replace(words[i])
		}
	}
	return words
}

func TestExportedDiscsReadBack(t *testing.T) {
	t.Parallel()
	const disc = "view=make&diameter=120&hub=60&gap=1&"
	p := open(t, "", reducedMotion())
	codes := map[string][]string{
		"n=1":             {"0", "1"},
		"n=6":             paperWords(6),
		"positions=360":   middleOfReflected(9, 360),
		"n=3&code=binary": strings.Fields("000 001 010 011 100 101 110 111"),

		"n=3&code=custom&walk=0,1,3,7,6,4": strings.Fields("000 001 011 111 110 100"),
	}
	readsBack := func(link string, want []string) {
		p.subtestAt(disc+link, "the SVG prints the code for "+link, func(t *testing.T) {
			sheet, shaft := p.printDisc()
			assert.Equal(t, want, readPrintedDisc(sheet, shaft, link, len(want[0]), len(want)))
		})
	}
	for link, want := range codes {
		readsBack(link, want)
		p.subtestAt(disc+link, "the checker reads the position table for "+link, func(t *testing.T) {
			assert.Equal(t, want, eval[[]string](p, `graywalk.export("disc-csv").then(file => file.arrayBuffer())
				.then(data => graywalk.check(new Uint8Array(data))).then(report => report.words)`))
		})
	}
	for _, order := range []string{"outer", "inner"} {
		for _, direction := range []string{"cw", "ccw"} {
			for invert := range 2 {
				readsBack(fmt.Sprintf("n=4&order=%s&direction=%s&invert=%d", order, direction, invert), paperTable)
			}
		}
	}
	readsBack("positions=360&order=inner&direction=ccw&invert=1", middleOfReflected(9, 360))
	for _, link := range []string{"code=single-track&n=5", "code=single-track&n=5&direction=ccw"} {
		p.subtestAt(disc+link, "the SVG prints one ring for "+link, func(t *testing.T) {
			sheet, shaft := p.printDisc()
			assert.Equal(t, singleTrackRing, strings.Join(readPrintedDisc(sheet, shaft, link, 1, 30), ""))
		})
	}
}
