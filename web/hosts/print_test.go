//go:build hosts && linux

package hosts

import (
	"fmt"
	"image"
	"image/draw"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
	"github.com/graywalk/graywalk/web/internal/site"
)

// A printer opens a page, waits for a condition, and prints.
type printer func(t *testing.T, url, condition string) *document

func TestPrintingInChromium(t *testing.T) {
	checkPrinting(t, func(t *testing.T, url, condition string) *document {
		p := browser.Open(t, url, browser.Media("prefers-color-scheme", "dark"))
		p.WaitFor(condition)
		return readPDF(t, p.PDF())
	})
}

func TestPrintingInFirefox(t *testing.T) {
	send := firefox(t).send
	checkPrinting(t, func(t *testing.T, url, condition string) *document {
		e := &engine{t, send}
		e.open(url)
		e.waitFor(condition)
		return readPDF(t, e.pdf())
	})
}

func checkPrinting(t *testing.T, print printer) {
	const (
		ready   = `await window.graywalk.ready.then(() => true)`
		painted = `await window.graywalk.renderer() === "ebitengine"`
		farDown = `<div style="height: 3000px; break-after: page">Notes</div>`
		// A frame that is out of sight draws nothing, but it answers.
		answers = `await new Promise(resolve => {
			addEventListener("message", ({data}) => resolve(data.result));
			frames[0].postMessage({graywalk: 1, id: 1, method: "getState"}, "*");
			setTimeout(resolve, 300);
		})`
	)
	t.Run("the cube and the disc, from the dark theme", func(t *testing.T) {
		d := print(t, siteURL+"#play=0&step=15&theme=dark", painted)
		require.Len(t, d.Sheets, 1)
		assertCubeAndDisc(t, d, 0)
	})
	for name, frame := range map[string]string{
		"an embed":          iframe("site/#embed=1&step=15&theme=dark"),
		"a sandboxed embed": iframe("site/"+site.SingleFile+"#embed=1&step=15&theme=dark", `sandbox="allow-scripts"`),
	} {
		t.Run(name+" that was never scrolled to", func(t *testing.T) {
			d := print(t, course(t, farDown+frame), answers)
			assertCubeAndDisc(t, d, len(d.Sheets)-1)
		})
	}
	for _, bits := range []int{6, 10} {
		t.Run(fmt.Sprint("a table of ", 1<<bits), func(t *testing.T) {
			d := print(t, fmt.Sprint(siteURL, "#play=0&view=table&n=", bits), ready)
			d.requireRows(bits, 1<<bits)
			assert.NotContains(t, d.text(), "Only the first")
		})
	}
	t.Run("a worksheet has its key on a sheet of its own, if hints allows", func(t *testing.T) {
		d := print(t, siteURL+"#view=quiz&tasks=to-gray,draw", ready)
		require.Len(t, d.Sheets, 2)
		isKey := func(w word) bool { return w.Text == "Answers" }
		assert.False(t, slices.ContainsFunc(d.Sheets[0].Words, isKey))
		assert.True(t, slices.ContainsFunc(d.Sheets[1].Words, isKey))
		assert.Len(t, print(t, siteURL+"?hints=0#view=quiz&tasks=to-gray,draw", ready).Sheets, 1)
	})
	t.Run("a longer table has a note", func(t *testing.T) {
		d := print(t, siteURL+"#play=0&view=table&n=16", ready)
		d.requireRows(16, 1024)
		assert.Contains(t, d.text(), "Only the first 1,024 rows of 65,536 are printed")
	})
	t.Run("a table in a frame that can grow", func(t *testing.T) {
		print(t, course(t, iframe("site/#embed=1&view=table&n=8")), answers).requireRows(8, 256)
	})
	t.Run("a table in a frame that cannot", func(t *testing.T) {
		frame := func(bits int) string {
			return iframe(fmt.Sprint("site/", site.SmallFile, "#embed=1&view=table&n=", bits), `sandbox="allow-scripts"`)
		}
		print(t, course(t, frame(6)), answers).requireRows(6, 64)
		assert.Regexp(t, `Only the first \d+ rows of 1,024 are printed.* print the full page`, print(t, course(t, frame(10)), answers).text())
	})
}

// assertCubeAndDisc is for the whole reflected code of 4 bits.
func assertCubeAndDisc(t *testing.T, d *document, sheet int) {
	picture, words := d.picture(sheet), d.Sheets[sheet].Words
	all := picture.Bounds()
	assert.Greater(t, count(picture, all, white), all.Dx()*all.Dy()*8/10, "the sheet is white")
	assert.NotRegexp(t, `Share|Export|Reset|Speed|Full page|Drag|loaded`, d.text())

	title := words[slices.IndexFunc(words, func(w word) bool { return w.Text == "4-cube" })].box()
	assert.Greater(t, count(picture, title, dark), 30, "text is dark")

	// The disc is under the cube on a sheet of their own, and beside it in a frame.
	caption := words[slices.IndexFunc(words, func(w word) bool { return w.Text == "encoder" })].box()
	cubePart, discPart := image.Rect(0, title.Min.Y, all.Dx(), caption.Min.Y), image.Rect(0, caption.Min.Y, all.Dx(), all.Dy())
	if caption.Min.Y < title.Max.Y {
		cubePart.Max, discPart.Min.X = image.Pt(all.Dx()/2, all.Dy()), all.Dx()/2
	}
	shapes := image.NewRGBA(all)
	draw.Draw(shapes, all, picture, image.Point{}, draw.Src)
	for _, w := range words {
		draw.Draw(shapes, w.box().Inset(-4), image.White, image.Point{}, draw.Src)
	}
	var labels []string
	for _, w := range words {
		if regexp.MustCompile(`^[01]{4}$`).MatchString(w.Text) && w.box().In(cubePart) {
			labels = append(labels, w.Text)
			// The vertex's own dot may lie between the label and the walk.
			beside := w.box().Inset(-12)
			if inked, dot := find(shapes, beside, dark); inked > 0 {
				beside = beside.Union(dot.Inset(-6))
			}
			assert.Positive(t, count(picture, beside, coloured), "%s is beside the walk", w.Text)
		}
	}
	assert.GreaterOrEqual(t, len(labels), 14, strings.Join(labels, " "))

	_, disc := find(shapes, discPart, coloured)
	assert.Greater(t, disc.Dx(), 170)
	assert.InEpsilon(t, disc.Dx(), disc.Dy(), 0.12, "the disc is round")
}

func TestEveryViewPrintsWithinItsSheets(t *testing.T) {
	const margin = 45 // of the 53 pixels that the style sheet asks for
	p := inChromium(t, "")
	for line := range strings.Lines(run(t, ".", "go", "run", "../../wasm/internal/cmd/views")) {
		name, screen, _ := strings.Cut(strings.TrimSpace(line), " ")
		for _, bits := range []int{4, 8} {
			p.Run(fmt.Sprintf(`graywalk.setState({view: %q, n: %d, code: "reflected"})`, screen, bits))
			p.WaitFor(`!document.querySelector(".job")`)
			// Chromium would shrink a sheet that is too wide, and so hide the fault.
			assert.Less(t, browser.Eval[int](p, `{
				dispatchEvent(new Event("beforeprint"));
				const {scrollWidth, clientWidth} = document.querySelector(".handout");
				dispatchEvent(new Event("afterprint"));
				scrollWidth - clientWidth;
			}`), 20, name)
			d := readPDF(t, p.PDF())
			for sheet := range d.Sheets {
				assert.NotEmpty(t, d.Sheets[sheet].Words, "%s at %d bits has a blank sheet", name, bits)
			}
			picture := d.picture(0)
			_, ink := find(picture, picture.Bounds(), dark)
			assert.True(t, ink.In(picture.Bounds().Inset(margin)), "%s at %d bits reaches %v", name, bits, ink)
		}
	}
}
