package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/browser"
)

func TestTwentyEmbedsOnOnePageShowTheirPicturesWithNoWorker(t *testing.T) {
	t.Parallel()
	const count = 20
	model := open(t, embedAtStep5, browser.Size(320, 240))
	want := model.shoot()
	p := openCourse(t, strings.Repeat(iframe("site/"+embedAtStep5, `width="320" height="240"`), count), browser.Size(1620, 980))
	for i := range count {
		p.WaitFor(fmt.Sprintf(`states("ready").length > %d`, i))
	}
	for i := range count {
		p.waitPicture(want, p.Box(fmt.Sprintf("iframe:nth-of-type(%d)", i+1)))
	}
	assert.Len(t, eval[[]state](p, `states("ready")`), count, "none has reloaded")
	assert.Equal(t, make([]int, count), eval[[]int](p, `Array.from(frames, frame => frame.workers.length)`))
}
