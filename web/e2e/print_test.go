package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

// What is on the sheets is checked in web/hosts.
func TestPrintingLeavesThePageAsItWas(t *testing.T) {
	t.Parallel()
	p := openPainted(t, "#view=cube,table&n=6&step=40&play=0&theme=dark")
	p.settle()
	p.Run(`document.querySelector("#forward").focus();
		addEventListener("beforeprint", () => { window.printed = document.querySelectorAll("#handout tbody tr").length; })`)
	const look = `JSON.stringify([document.activeElement.id, document.querySelector(".scroller").scrollTop, location.hash])`
	before, picture := eval[string](p, look), p.shoot()

	assert.Contains(t, string(p.PDF()), "%PDF")
	assert.Equal(t, 64, eval[int](p, `printed`))
	p.settle()
	assert.Zero(t, p.Count("#handout"))
	assert.Equal(t, before, eval[string](p, look))
	p.waitPicture(picture, p.Box(".page"))
}

func TestAFrameGrowsOnlyWhileItIsPrintedAndWhereThereIsRoom(t *testing.T) {
	t.Parallel()
	const link = "site/#embed=1&view=table&n=8"
	p := openCourse(t, iframe(link)+`<div style="height: 400px">`+iframe(link)+`</div>`)
	p.WaitFor(`await Promise.all([frames[0], frames[1]].map(frame => frame.graywalk.getState()))`)
	heightsAfter := func(event string) []int {
		return eval[[]int](p, `[...document.querySelectorAll("iframe")].map(frame => {
			frame.contentWindow.dispatchEvent(new Event(%q));
			return frame.offsetHeight;
		})`, event)
	}
	printing := heightsAfter("beforeprint")
	assert.Greater(t, printing[0], 500)
	assert.Equal(t, 400, printing[1])
	assert.Equal(t, []int{400, 400}, heightsAfter("afterprint"))
}
