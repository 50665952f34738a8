package browser

import "syscall/js"

// A storage is the browser's, as a [store.Device].
type storage struct{}

func (storage) Load(name string) string { return host.Get("storage").Call("load", name).String() }

func (storage) Save(name, text string) bool {
	return host.Get("storage").Call("save", name, text).Bool()
}

// courseAPI is a [scorm.API]. If the host has none, every call gives "".
func courseAPI(method string, args ...string) string {
	values := []any{method}
	for _, arg := range args {
		values = append(values, arg)
	}
	return host.Call("callCourse", values...).String()
}

func (p *program) watchLeaving() {
	if !p.page.InCourse() {
		return
	}
	p.listen(window, "pagehide", func(js.Value) { p.page.Leave(true) })
	p.listen(document, "visibilitychange", func(js.Value) {
		if document.Get("hidden").Bool() {
			p.page.Leave(false)
		}
	})
	// Chromium refuses a host's request once the page is going, so this is the last sure time.
	p.listen(window, "beforeunload", func(js.Value) { p.page.Leave(false) })
}
