package e2e

import (
	"fmt"
	"html"
	"image"
	"image/draw"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
)

// staticHost serves the site as any web server would serve its folder.
func staticHost() http.Handler {
	files := fstest.MapFS{}
	for name, data := range hostedSite {
		files[name] = &fstest.MapFile{Data: data}
	}
	return http.FileServerFS(files)
}

func withHeader(name, value string, h http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set(name, value)
		h.ServeHTTP(w, r)
	})
}

// startHost returns the URL of a new server, ending in a slash.
func startHost(t *testing.T, h http.Handler) string {
	s := httptest.NewServer(h)
	t.Cleanup(s.Close)
	return s.URL + "/"
}

// onDisk writes the site to a folder, and returns the file: URL of one file.
func onDisk(t *testing.T, name string) string {
	dir := filepath.Join(t.TempDir(), "week 3")
	require.NoError(t, hostedSite.WriteDir(dir))
	path := strings.TrimPrefix(filepath.ToSlash(filepath.Join(dir, name)), "/")
	return (&url.URL{Scheme: "file", Path: "/" + path}).String()
}

// courseHead lets a course page call its first frame, and keeps in heard what frames say.
const courseHead = `<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<style>body { margin: 0 } iframe { border: 0; vertical-align: top }</style>
<script>
	const heard = [];
	addEventListener("message", ({data}) => { if (data?.graywalk === 1) heard.push(data); });
	const states = event => heard.filter(message => message.event === event).map(message => message.state);
	let lastID = 0;
	const send = message => new Promise(resolve => {
		const id = ++lastID;
		addEventListener("message", ({data}) => { if (data?.id === id) resolve(data); });
		frames[0].postMessage({graywalk: 1, id, ...message}, "*");
	});
	const call = (method, ...args) => send({method, args}).then(reply => {
		if ("error" in reply) throw new Error(reply.error);
		return reply.result;
	});
</script>`

// openCourse opens a teacher's page that has the site beside it, in "site/".
func openCourse(t *testing.T, body string, options ...browser.Option) *page {
	t.Helper()
	mux := http.NewServeMux()
	mux.Handle("/site/", http.StripPrefix("/site", staticHost()))
	mux.HandleFunc("/{$}", func(w http.ResponseWriter, _ *http.Request) { io.WriteString(w, courseHead+body) })
	return openURL(t, startHost(t, mux), options...)
}

// iframe returns the markup of a frame, 600 by 400 unless attributes say otherwise.
func iframe(src string, attributes ...string) string {
	return fmt.Sprintf(`<iframe src="%s" %s width="600" height="400"></iframe>`, html.EscapeString(src), strings.Join(attributes, " "))
}

func (p *page) waitEmbeds(count int) {
	p.t.Helper()
	p.WaitFor(fmt.Sprintf(`states("ready").length === %d`, count))
}

func (p *page) embedState() state {
	p.t.Helper()
	return eval[state](p, `call("getState")`)
}

// passFrames gives the page time to do what it should not.
func (p *page) passFrames(count int) {
	p.t.Helper()
	p.Run(fmt.Sprintf(`(async () => { for (let i = 0; i < %d; i++) await frameWatch.next(); })()`, count))
}

// waitLike waits until a box looks as the model, a page of its own, does at that
// size. Pixels are all that can be seen of a frame from another origin.
func (p *page) waitLike(model *page, b browser.Box) {
	p.t.Helper()
	ratio := eval[float64](p, `devicePixelRatio`)
	model.Resize(int(b.W), int(b.H), ratio)
	want := model.shoot()
	p.waitPicture(want, b)
}

func (p *page) waitPicture(want shot, b browser.Box) {
	p.t.Helper()
	const tolerance = 0.01
	for deadline := time.Now().Add(time.Minute); ; {
		gap := shot{p.Screenshot(), want.ratio}.cut(b).difference(want, browser.Box{W: b.W, H: b.H}, want.At(0, 0))
		if gap < tolerance {
			return
		}
		require.True(p.t, time.Now().Before(deadline), "%.1f%% of the picture at %v is wrong", 100*gap, b)
	}
}

func (s shot) cut(b browser.Box) shot {
	r := s.pixels(b)
	part := image.NewRGBA(image.Rectangle{Max: r.Size()})
	draw.Draw(part, part.Bounds(), s, r.Min, draw.Src)
	return shot{part, s.ratio}
}
