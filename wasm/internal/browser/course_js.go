package browser

import (
	"syscall/js"
	"time"

	"github.com/graywalk/graywalk/wasm/internal/homework"
)

// A storage is one of the browser's, as a [homework.Device].
type storage struct{ js.Value }

func (s storage) Load(name string) string { return s.Call("load", name).String() }

func (s storage) Save(name, text string) bool { return s.Call("save", name, text).Bool() }

func (p *program) homeworkHosts() homework.Hosts {
	return homework.Hosts{
		Storage: storage{host.Get("storage")},
		Tab:     storage{host.Get("tabStorage")},
		Course:  courseAPI,
		Collate: func(a, b string) int { return host.Call("collate", a, b).Int() },
		After: func(wait time.Duration, f func()) {
			p.await(host.Call("wait", wait.Milliseconds()), func(error) { f() })
		},
		Probe: func(done func(reachable bool)) {
			p.await(host.Call("probeServer"), func(err error) { done(err == nil) })
		},
	}
}

// courseAPI is a [scorm.API]. If the host has none, every call gives "".
func courseAPI(method string, args ...string) string {
	values := []any{method}
	for _, arg := range args {
		values = append(values, arg)
	}
	return host.Call("callCourse", values...).String()
}

func (p *program) watchCourse() {
	desk := p.page.Desk
	if !desk.InCourse() {
		return
	}
	p.listen(window, "online", func(js.Value) { desk.Reconnect() })
	p.listen(window, "pagehide", func(js.Value) { desk.Leave(true) })
	p.listen(document, "visibilitychange", func(js.Value) {
		if document.Get("hidden").Bool() {
			desk.Leave(false)
		}
	})
	// Chromium refuses a host's request once the page is going, so this is the last sure time.
	p.listen(window, "beforeunload", func(js.Value) { desk.Leave(false) })
}
