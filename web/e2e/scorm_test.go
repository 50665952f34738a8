package e2e

import (
	"archive/zip"
	"encoding/base64"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
	"github.com/graywalk/graywalk/web/internal/site"
)

// A gradeBook is a course system, with scorm-again as its API.
type gradeBook struct {
	sync.Mutex
	url     string
	record  json.RawMessage // the last that was committed
	attempt int
	network network
}

// A network is what becomes of a commit.
type network int

const (
	working  network = iota
	refusing         // the API says that it failed
	cutOff           // the API says that it went through, as Moodle's does, and the server is out of reach
)

const player = `<!doctype html><meta charset="utf-8"><style>body { margin: 0 } iframe { border: 0 }</style>
<script src="scorm12.js"></script>
<script>
	window.API = new Scorm12API({lmsCommitUrl: "commit?attempt=%d", logLevel: 5});
	const {core: {score, lesson_status} = {}, suspend_data, interactions} = (%s)?.cmi ?? {};
	API.loadFromJSON({core: {student_id: %q, score, lesson_status}, suspend_data, interactions}, "cmi");
	const refused = [], times = [], setValue = API.LMSSetValue;
	let finished = 0;
	API.on("LMSFinish", () => finished++);
	API.LMSSetValue = (name, value) => {
		if (name === "cmi.core.session_time") times.push(value);
		const result = setValue.call(API, name, value);
		if (result !== "true") refused.push(name);
		return result;
	};
	const call = (method, ...args) => frames[0].graywalk[method](...args);
	const inFrame = selector => frames[0]?.document.querySelector(selector);
</script>
<iframe src="package/index.html?attempt=1" width="800" height="560"></iframe>`

func upload(t *testing.T, file fs.FS) *gradeBook {
	b, mux := &gradeBook{record: []byte("null")}, http.NewServeMux()
	library := browser.NodeFile(t, "scorm-again/dist/scorm12.min.js")
	mux.HandleFunc("/scorm12.js", func(w http.ResponseWriter, _ *http.Request) { w.Write(library) })
	mux.HandleFunc("/package/index.html", func(w http.ResponseWriter, _ *http.Request) {
		b.Lock()
		defer b.Unlock()
		if b.network == cutOff {
			panic(http.ErrAbortHandler)
		}
		page, _ := fs.ReadFile(file, "index.html")
		w.Write(page)
	})
	mux.HandleFunc("/{$}", func(w http.ResponseWriter, r *http.Request) {
		b.Lock()
		defer b.Unlock()
		fmt.Fprintf(w, player, b.attempt, b.record, r.FormValue("student"))
	})
	mux.HandleFunc("/commit", func(w http.ResponseWriter, r *http.Request) {
		b.Lock()
		defer b.Unlock()
		if b.network == working && r.FormValue("attempt") == fmt.Sprint(b.attempt) {
			b.record, _ = io.ReadAll(r.Body)
		}
		refused := b.network == refusing
		fmt.Fprintf(w, `{"result": "%t", "errorCode": %d}`, !refused, map[bool]int{true: 101}[refused])
	})
	b.url = startHost(t, mux)
	return b
}

func (b *gradeBook) setNetwork(n network) {
	b.Lock()
	defer b.Unlock()
	b.network = n
}

func (b *gradeBook) reset() {
	b.Lock()
	defer b.Unlock()
	b.record, b.attempt = []byte("null"), b.attempt+1
}

type record struct {
	Core struct {
		Score  struct{ Raw, Max string }
		Status string `json:"lesson_status"`
	}
	Work         string `json:"suspend_data"`
	Interactions map[string]struct{ ID, Result string }
}

func (b *gradeBook) latest(t *testing.T) record {
	b.Lock()
	defer b.Unlock()
	var commit struct{ CMI record }
	require.NoError(t, json.Unmarshal(b.record, &commit))
	return commit.CMI
}

func (b *gradeBook) launch(t *testing.T, student string) *page {
	p := openURL(t, b.url+"?student="+student, browser.AllowErrors())
	p.waitLaunched()
	return p
}

func (p *page) waitLaunched() { p.WaitFor(`frames[0].graywalk?.ready.then(() => true)`) }

func (p *page) clickInFrame(selector string) {
	p.t.Helper()
	at := eval[point](p, `(r => ({X: r.x + r.width / 2, Y: r.y + r.height / 2}))(inFrame(%q).getBoundingClientRect())`, selector)
	p.ClickAt(at.X, at.Y)
}

// convertInFrame types the answer to a to-gray question, which a mask can spoil.
func (p *page) convertInFrame(spoil int) {
	word := number(eval[string](p, `call("question").then(q => q.given)`))
	p.clickInFrame("#quiz-answer")
	p.Press(append(strings.Split(fmt.Sprintf("%b", word^word>>1^spoil), ""), "Enter")...)
	p.WaitFor(`inFrame("#quiz-verdict")`)
}

// unpack checks what scorm-again does not read.
func unpack(t *testing.T, file, title string) fs.FS {
	archive, err := zip.NewReader(strings.NewReader(file), int64(len(file)))
	require.NoError(t, err)
	require.Len(t, archive.File, 2)
	text, err := fs.ReadFile(archive, "imsmanifest.xml")
	require.NoError(t, err)
	var m struct {
		Version string `xml:"metadata>schemaversion"`
		Items   []struct {
			Resource string `xml:"identifierref,attr"`
			Title    string `xml:"title"`
		} `xml:"organizations>organization>item"`
		Resources []struct {
			ID   string `xml:"identifier,attr"`
			Type string `xml:"http://www.adlnet.org/xsd/adlcp_rootv1p2 scormtype,attr"`
			Href string `xml:"href,attr"`
		} `xml:"resources>resource"`
	}
	require.NoError(t, xml.Unmarshal(text, &m))
	require.Len(t, m.Items, 1)
	require.Len(t, m.Resources, 1)
	r := m.Resources[0]
	assert.Equal(t, []string{"1.2", "sco", r.ID, title}, []string{m.Version, r.Type, m.Items[0].Resource, m.Items[0].Title})
	_, err = fs.ReadFile(archive, r.Href) // which checks its checksum
	require.NoError(t, err)
	return archive
}

func TestJourneyFromTheSingleFileToAGradeBook(t *testing.T) {
	t.Parallel()
	teacher := openURL(t, onDisk(t, site.SingleFile)+"#renderer=svg&view=quiz&n=9&tasks=to-gray,to-gray,to-gray,to-gray")
	teacher.waitReady()
	teacher.Click("#share")
	teacher.Click("#share-task summary")
	teacher.Type("#share-prompt", `Week 3: <Gray> & "binary"`)
	file := unpack(t, teacher.Download("#share-scorm", "*.zip"), `Week 3: <Gray> & "binary"`)
	book := upload(t, file)

	p := book.launch(t, "s1")
	first := eval[string](p, `call("question").then(q => q.given)`)
	assert.NotEqual(t, first, eval[string](upload(t, file).launch(t, "s2"), `call("question").then(q => q.given)`))
	p.convertInFrame(0)
	assert.Equal(t, "25", book.latest(t).Core.Score.Raw, "an answer is committed at once")
	assert.Equal(t, "incomplete", book.latest(t).Core.Status)
	p.Press("Enter")
	p.convertInFrame(1)
	p.Press("Enter")
	p.Run(`document.querySelector("iframe").remove()`)
	assert.Equal(t, 1, eval[int](p, `finished`), "closing ends the session")
	assert.Empty(t, eval[[]string](p, `refused`))

	p = book.launch(t, "s1") // in another browser, which has nothing stored
	assert.Equal(t, 2, eval[int](p, `call("question").then(q => q.index)`))
	book.setNetwork(refusing)
	p.convertInFrame(0)
	p.WaitFor(`inFrame("#course-notice")?.textContent.includes("kept in this browser")`)
	p.Run(`document.querySelector("iframe").remove()`)
	assert.Equal(t, "25", book.latest(t).Core.Score.Raw)
	book.setNetwork(working)
	p.Reload()
	p.waitLaunched()
	assert.Equal(t, "50", book.latest(t).Core.Score.Raw)

	p.clickInFrame("#quiz-next")
	book.setNetwork(cutOff)
	p.convertInFrame(0)
	p.WaitFor(`inFrame("#course-notice")?.textContent.includes("may not have reached")`)
	p.clickInFrame("#hand-in")
	p.WaitFor(`inFrame("#course-notice").textContent.includes("sent again once") && !inFrame("#hand-in").ariaDisabled`)
	assert.Zero(t, eval[int](p, `finished`))
	book.setNetwork(working)
	p.WaitFor(`!inFrame("#course-notice")`) // The page tries again by itself.
	p.clickInFrame("#hand-in")
	p.WaitFor(`inFrame("#farewell") && finished === 1`)
	r := book.latest(t)
	assert.Equal(t, []string{"75", "100", "completed"}, []string{r.Core.Score.Raw, r.Core.Score.Max, r.Core.Status})
	require.Len(t, r.Interactions, 4)
	assert.Equal(t, struct{ ID, Result string }{"question-2-to-gray", "wrong"}, r.Interactions["1"])
	assert.LessOrEqual(t, len(r.Work), 4096)
	assert.Empty(t, eval[[]string](p, `refused`))
	assert.Regexp(t, `^(\d{2,4}:\d\d:\d\d,?)+$`, eval[string](p, `times.join()`))
}

func TestPackagesFromTheAPI(t *testing.T) {
	t.Parallel()
	teacher := open(t, "#view=draw&n=2&walk=0,1&lock=2")
	export := func(t *testing.T, view, title string) fs.FS {
		const script = `graywalk.export("scorm", %q).then(file => new Promise(resolve => {
			const reader = Object.assign(new FileReader(), {onload: () => resolve(reader.result.split(",")[1])});
			reader.readAsDataURL(file);
		}))`
		file, err := base64.StdEncoding.DecodeString(eval[string](teacher, script, view))
		require.NoError(t, err)
		return unpack(t, string(file), title)
	}
	t.Run("a drawing", func(t *testing.T) {
		book := upload(t, export(t, "", "Gray codes: Draw"))
		p := book.launch(t, "s1")
		p.clickInFrame("#flip-1")
		p.clickInFrame("#hand-in")
		p.WaitFor(`finished === 1`)
		p = book.launch(t, "s1")
		p.clickInFrame("#flip-0")
		p.WaitFor(`API.cmi.core.score.raw === "100"`)
		assert.Empty(t, eval[[]string](p, `refused`))
	})
	t.Run("the tour", func(t *testing.T) {
		p := upload(t, export(t, "tour", "Gray codes: Tour")).launch(t, "s1")
		for _, id := range []string{"#tour-7", "#tour-more", "#tour-more"} {
			p.clickInFrame(id)
		}
		p.WaitFor(`API.cmi.core.score.raw === "14.29"`)

		practice := openURL(t, eval[string](p, `inFrame("a[href*='view=quiz']").href`))
		practice.WaitText("#quiz-tally", "7 to go")
		assert.Zero(t, practice.Count("#course-notice, #homework"))
		assert.NotEqual(t, eval[float64](p, `call("getState").then(s => s.seed)`),
			eval[float64](practice, `graywalk.getState().then(s => s.seed)`))
	})
	t.Run("a reloaded frame, and then a reset", func(t *testing.T) {
		const paper = `call("getState").then(s => s.seed + " " + s.answers)`
		book := upload(t, export(t, "quiz", "Gray codes: Practice"))
		p := book.launch(t, "s1")
		p.convertInFrame(0)
		first := eval[string](p, paper)
		p.Run(`new Promise(done => { document.querySelector("iframe").onload = done; frames[0].location.reload() })`)
		p.waitLaunched()
		assert.Equal(t, first, eval[string](p, paper))

		p.Navigate("about:blank")
		book.reset()
		p.Navigate(book.url + "?student=s1")
		p.waitLaunched()
		second := eval[string](p, paper)
		assert.Regexp(t, `^\d+ $`, second)
		assert.False(t, strings.HasPrefix(first, second), "the questions are new")
	})
	t.Run("with no API the student is told, and the work is kept", func(t *testing.T) {
		p := openURL(t, upload(t, export(t, "", "Gray codes: Draw")).url+"package/index.html")
		p.WaitText("#course-notice", "cannot be reached")
		p.Click("#flip-1")
		p.Reload()
		p.WaitText("#draw-status", "3 of 4 words")
	})
}
