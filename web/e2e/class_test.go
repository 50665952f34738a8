package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/makiuchi-d/gozxing"
	"github.com/makiuchi-d/gozxing/qrcode"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
)

func TestAClassFromItsOwnQuestionsToTheTeachersCSV(t *testing.T) {
	t.Parallel()
	const task = "#view=quiz&n=6&tasks=to-gray&lock=1&personal=1"
	p := open(t, task, reducedMotion(), browser.BeforeLoad(string(browser.NodeFile(t, "axe-core/axe.min.js"))))
	var links []string
	for spoil, name := range []string{"=2+3", "<b>Bo</b> Uno"} {
		p.follow(task)
		p.Type("#gate-name", name)
		p.Press("Enter")
		word := number(eval[string](p, `graywalk.question().then(q => q.given)`))
		p.Type("#quiz-answer", fmt.Sprintf("%06b", word^word>>1^spoil))
		p.Press("Enter")
		p.Click("#tab-walk")
		p.Click("#share")
		p.Click("#share-hand-in-copy")
		p.WaitText("#share-hand-in-copied", "Copied")
		links = append(links, p.fieldText("#share-hand-in-text"))
		p.closeShare()
	}

	p.follow("#view=quiz")
	p.Click("#share")
	p.Click("#share-task summary")
	p.Click("#share-class")
	p.WaitFor(`!document.querySelector("dialog")`)
	p.dropFile("#class-text", "a.eml", []byte("Here it is: "+links[0]+"."))
	p.openFile("#class-files", "b.html", []byte("<p>"+strings.ReplaceAll(links[1], "&", "&amp;")+"</p>"))
	p.WaitText("#class-summary", "There are 2 students. The mean mark is 50")
	assert.Empty(t, p.violations())
	p.Click("#class-sort-mark")
	p.Reload()
	p.WaitText("#class-summary", "2 students")
	assert.Equal(t, []string{"<b>Bo</b> Uno", "=2+3"}, p.texts("#class-table tbody th"))
	assert.Contains(t, p.Download("#class-csv", "graywalk-class.csv"), "\r\n'=2+3,100,1,")

	p.Click("#class-table tbody a")
	p.WaitText("#hand-in-notice", "earns 0 out of 100")
	assert.Empty(t, p.violations())
	p.Click("#hand-in-next")
	p.WaitText("#hand-in-notice", "earns 100 out of 100")
	p.Click("#hand-in-class")
	p.WaitText("#class-summary", "2 students")
	p.Click("#menu-button")
	p.choose("#lang", "Es")
	p.WaitText("#class-summary", "2 estudiantes")
	p.Press("Escape")
	p.Click("#class-table tbody a")
	p.WaitText("#hand-in-notice", "0 sobre 100")
	p.Click("#hand-in-class")
	p.WaitText("#class-summary", "2 estudiantes")
	p.Resize(360, 640, 1)
	p.settle()
	assert.Zero(t, p.overflow().X)
	assert.True(t, eval[bool](p, `(({scrollWidth, clientWidth}) => scrollWidth <= clientWidth)(document.querySelector(".class-scroll"))`), "a phone shows every column")
}

func TestAQRCodeFillsTheScreenAndScans(t *testing.T) {
	t.Parallel()
	p := open(t, "#view=draw&n=3&walk=0,1,3&lock=3&theme=dark&prompt=Finish+this+before+Friday.")
	p.Click("#share")
	link := p.fieldText("#share-link")
	p.Click("#share-qr")
	p.settle()
	assert.Greater(t, p.Box("#qr-code").H, 600.0)
	picture, err := gozxing.NewBinaryBitmapFromImage(p.Screenshot())
	require.NoError(t, err)
	scanned, err := qrcode.NewQRCodeReader().Decode(picture, nil)
	require.NoError(t, err)
	assert.Equal(t, link, scanned.GetText())
	p.Click("#share-qr-back")
	assert.Equal(t, link, p.fieldText("#share-link"))
}
