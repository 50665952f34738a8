package bench

import (
	"testing"

	"github.com/graywalk/graywalk/web/internal/browser"
)

// Each student has questions of their own, of all seven usual kinds, so none can be used again.
func BenchmarkClass(b *testing.B) {
	p := open(b, serve(b, nil)+"?renderer=svg#view=quiz&lock=1&personal=1")
	p.Run(`window.links = []`)
	for range 10 {
		p.Run(`(async () => {
			for (let i = 0; i < 50; i++) {
				await graywalk.setState({name: "Student " + links.length, answers: "1,2,3,4,0.1.3.2,5,6"});
				links.push(await graywalk.handIn());
			}
		})()`)
	}
	p.Run(`graywalk.setState({view: "class"})`)
	var times []float64
	for range 3 {
		times = append(times, browser.Eval[float64](p, `(async () => {
			document.querySelector("#class-clear")?.click();
			const field = document.querySelector("#class-text"), start = performance.now();
			field.value = links.join("\n");
			field.dispatchEvent(new Event("input"));
			document.querySelector("#class-add").click();
			while (!document.querySelector("#class-summary")?.textContent.includes("500")) await new Promise(requestAnimationFrame);
			return (performance.now() - start) / 1000;
		})()`))
	}
	report("Marking 500 hand-ins", median(times), "s", atMost(5))
}
