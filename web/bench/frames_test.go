package bench

import (
	"encoding/binary"
	"fmt"
	"net/http"
	"strconv"
	"testing"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/web/internal/browser"
)

// Each page is watched for this many seconds, after one to warm up. The peers replay
// the turns that Graywalk makes in that time, since some cover more pixels than others.
const watched = 4

// serveFrames sends the lines of the spinning cube, in the form that peers/lines.js reads.
func serveFrames(w http.ResponseWriter, r *http.Request) {
	number := func(name string) int { v, _ := strconv.Atoi(r.FormValue(name)); return v }
	cube := view.Cube{Walk: walk.Reflected(number("n")), Cursor: view.Cursor{Step: 1 << (number("n") - 1)}}
	for frame := range 8 {
		seconds := 1 + watched*(float64(frame)+0.5)/8
		cube.Camera = view.Camera{Yaw: 0.3 * seconds, TwistX: 0.19 * seconds}
		s := &render.Scene{Size: render.Pt(float64(number("width")), float64(number("height")))}
		cube.Draw(s)
		numbers := []float32{0}
		for _, line := range s.Shapes {
			if line.Kind != render.Line {
				continue
			}
			red, green, blue := render.Light.Colour(line.Paint.Ink).Channels()
			for _, v := range []float64{line.A.X, line.A.Y, line.B.X, line.B.Y, red, green, blue, float64(line.Paint.Alpha) / 255, line.Width} {
				numbers = append(numbers, float32(v))
			}
			numbers[0]++
		}
		binary.Write(w, binary.LittleEndian, numbers)
	}
}

// framesPerSecond counts the browser's frames. Where pictures come from a worker it
// counts only those that bring a new one.
func framesPerSecond(p *browser.Page) float64 {
	defer leave(p)
	return browser.Eval[float64](p, fmt.Sprintf(`(async () => {
		const painted = await window.graywalk?.renderer?.() === "ebitengine";
		const {prototype} = ImageBitmapRenderingContext, show = prototype.transferFromImageBitmap;
		let fresh = false;
		prototype.transferFromImageBitmap = function (bitmap) { fresh = true; show.call(this, bitmap); };
		const frame = async () => {
			do await new Promise(requestAnimationFrame); while (painted && !fresh);
			fresh = false;
			return performance.now();
		};
		for (const end = await frame() + 1000; await frame() < end;);
		const start = await frame();
		for (let count = 1; ; count++) {
			const seconds = (await frame() - start) / 1000;
			if (seconds >= %d) return count / seconds;
		}
	})()`, watched))
}

func cubeAlone(n int) string {
	return fmt.Sprintf("#view=cube&embed=1&controls=0&n=%d&step=%d", n, 1<<(n-1))
}

// spinningRate starts the turn from the opening pose, once any painter has come.
func spinningRate(b *testing.B, url string) (rate float64, box browser.Box) {
	p := open(b, url+"&spin=1")
	waitForPainter(p)
	box = p.Box(".picture")
	p.Run(`graywalk.setState({camera: [0.1]})`)
	return framesPerSecond(p), box
}

func BenchmarkSpinningCube(b *testing.B) {
	url := serve(b, threeJS(b))
	for _, n := range []int{4, 10, 12} {
		peers := []string{"three", "canvas2d"}
		if n == 4 {
			peers = peers[:1]
		}
		rates := map[string][]float64{}
		for range 5 {
			rate, box := spinningRate(b, url+cubeAlone(n)+"&detail=full")
			rates["ours"] = append(rates["ours"], rate)
			for _, peer := range peers {
				query := fmt.Sprintf("?peer=%s&n=%d&width=%.0f&height=%.0f", peer, n, box.W, box.H)
				p := browser.Open(b, url+"lines.html"+query)
				p.WaitFor("window.ready")
				rates[peer] = append(rates[peer], framesPerSecond(p))
			}
		}
		measure, ours := fmt.Sprint("Spinning cube, n = ", n), median(rates["ours"])
		if n == 4 {
			compare(measure, ours, "fps", "three.js", median(rates["three"]), atLeast(0.8))
			continue
		}
		compare(measure, ours, "fps", "three.js", median(rates["three"]), atLeast(1.5))
		compare(measure, ours, "fps", "Canvas 2D", median(rates["canvas2d"]), atLeast(3))
	}
}

func BenchmarkThinning(b *testing.B) {
	url := serve(b, nil)
	rate := func(n int) float64 {
		var rates []float64
		for range 3 {
			rate, _ := spinningRate(b, url+cubeAlone(n))
			rates = append(rates, rate)
		}
		return median(rates)
	}
	small := rate(4)
	for _, n := range []int{6, 7, 8, 9, 10, 12, 16} {
		compare(fmt.Sprint("Spinning cube that may be thinned, n = ", n), rate(n), "fps", "n = 4", small, atLeast(0.5))
	}
}

// BenchmarkOpeningInSVG measures what a SCORM package and the small file show first.
func BenchmarkOpeningInSVG(b *testing.B) {
	url := serve(b, nil) + "?renderer=svg"
	rate := func(link string) float64 {
		var rates []float64
		for range 5 {
			rates = append(rates, framesPerSecond(open(b, url+link)))
		}
		return median(rates)
	}
	compare("SVG, the opening view", rate(""), "fps", "full detail", rate("&detail=full&play=1"), atLeast(2))
}

func BenchmarkSVG(b *testing.B) {
	url := serve(b, nil) + "?renderer=svg&spin=1"
	walking := func(n int) string { return fmt.Sprintf("#play=1&speed=2&n=%d&step=%d", n, 1<<(n-1)) }
	for _, c := range []struct {
		name string
		link func(n int) string
	}{{"spinning cube", cubeAlone}, {"cube and disc walking", walking}} {
		rate := func(n int) float64 {
			var rates []float64
			for range 3 {
				rates = append(rates, framesPerSecond(open(b, url+c.link(n))))
			}
			return median(rates)
		}
		small := rate(4)
		for _, n := range []int{8, 12, 16} {
			compare(fmt.Sprintf("SVG, %s, n = %d", c.name, n), rate(n), "fps", "n = 4", small, atLeast(0.5))
		}
	}
}
