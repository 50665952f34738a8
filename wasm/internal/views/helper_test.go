package views_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/api"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/page"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views"
)

// A user works a page without a browser, and waits for long work to end.
type user struct {
	*page.Page
	t *testing.T
}

func open(t *testing.T, fragment string) user { return openWith(t, views.All, fragment) }

func openWith(t *testing.T, c ui.Catalogue, fragment string) user {
	u := user{page.New(c, link.Address{Fragment: fragment}, page.Site{URL: "https://example.org/"}), t}
	u.App.Rasterise = func(string, []byte) {}
	u.wait()
	return u
}

func (u user) wait() { u.App.Jobs.Finish(nil) }

// reopen follows the page's own address in a new page.
func (u user) reopen() user { return openWith(u.t, u.Views, u.Link.Fragment()) }

func elements(n *html.Node) (all []*html.Node) {
	if n == nil {
		return nil
	}
	for _, child := range n.Children {
		all = append(all, elements(child)...)
	}
	return append(all, n)
}

// find returns nil if no element has the id.
func (u user) find(id string) *html.Node {
	for _, n := range elements(u.Render()) {
		if got, _ := n.Attr("id"); got == id {
			return n
		}
	}
	return nil
}

func (u user) must(id string) *html.Node {
	u.t.Helper()
	n := u.find(id)
	require.NotNil(u.t, n, "there is no #%s", id)
	return n
}

func (u user) text(id string) string {
	u.t.Helper()
	return textOf(u.must(id))
}

func textOf(n *html.Node) string {
	var text strings.Builder
	for _, e := range elements(n) {
		text.WriteString(e.Text)
	}
	return text.String()
}

func (u user) value(id string) string {
	u.t.Helper()
	value, _ := u.must(id).Attr("value")
	return value
}

// send does not wait.
func (u user) send(id, eventType, value string) {
	u.t.Helper()
	u.sendEvent(id, eventType, &html.Event{Value: value})
}

func (u user) sendEvent(id, eventType string, e *html.Event) {
	u.t.Helper()
	handlers := u.must(id).Handlers
	i := slices.IndexFunc(handlers, func(h html.Handler) bool { return h.Type == eventType })
	require.GreaterOrEqual(u.t, i, 0, "#%s takes no %s", id, eventType)
	handlers[i].Handle(e)
}

func (u user) click(ids ...string) {
	u.t.Helper()
	for _, id := range ids {
		u.send(id, "click", "")
		u.wait()
	}
}

func (u user) typeIn(id, text string) {
	u.t.Helper()
	u.send(id, "input", text)
}

func (u user) choose(id, value string) {
	u.t.Helper()
	u.send(id, "change", value)
	u.wait()
}

func (u user) tick(id string, checked bool) {
	u.t.Helper()
	u.must(id).Handlers[0].Handle(&html.Event{Checked: checked})
}

var phonePicture = render.Pt(336, 280)

// drawPictures draws those on show, as a frame does.
func (u user) drawPictures(size render.Point) (scenes []*render.Scene) {
	for _, n := range u.Render().Pictures() {
		s := &render.Scene{Size: size, Language: lang.Language()}
		n.Picture.Draw(s)
		scenes = append(scenes, s)
	}
	return scenes
}

func (u user) call(method string, args ...any) (result any, err error) {
	var all ui.Args
	copy(all[:], args)
	api.Call(u.Link, u.Desk, u.Views, method, all, func(r any, e error) { result, err = r, e })
	u.wait()
	return result, err
}

// object returns the result of a call, as JavaScript gets it.
func (u user) object(method string, args ...any) (fields map[string]any) {
	u.t.Helper()
	result, err := u.call(method, args...)
	require.NoError(u.t, err)
	require.NoError(u.t, json.Unmarshal(result.(ui.Result), &fields))
	return fields
}

func (u user) state() map[string]any { return u.object("getState") }

// setState takes what getState gives, and joins lists as the browser does.
func (u user) setState(partial map[string]any) {
	u.t.Helper()
	fields := map[string]any{}
	for name, value := range partial {
		fields[name] = value
		if list, isList := value.([]any); isList {
			var items []string
			for _, item := range list {
				items = append(items, plain.Text(item))
			}
			fields[name] = api.List(strings.Join(items, ","))
		}
	}
	u.object("setState", fields)
}

func (u user) export(format, view string) string {
	u.t.Helper()
	file, err := u.call("export", format, view)
	require.NoError(u.t, err)
	return string(slices.Concat(file.(app.Save).Parts...))
}
