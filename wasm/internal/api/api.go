// Package api implements the methods of window.graywalk on plain Go values.
package api

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/homework/collect"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// usualBytes is far more than the text of any key, or of most arguments.
const usualBytes = 1 << 20

// MostBytes returns the length past which a method refuses any text, so that no more
// than that need be copied.
func MostBytes(views ui.Catalogue, method string) int {
	if method == readHandIns {
		return collect.MostBytes
	}
	c, _ := findCall(views, method)
	return max(usualBytes, c.MostBytes)
}

// Renderer is the method that the browser answers, since only the screen knows what draws it.
const Renderer = "renderer"

// Methods returns the name of every method: the shell's, and then those of the views.
func Methods(views ui.Catalogue) []string {
	names := []string{"getState", "setState", "words", "export", "handIn", readHandIns, Renderer}
	for _, v := range views.Views() {
		for _, c := range v.Calls {
			names = append(names, c.Name)
		}
	}
	return names
}

// A List is an array of strings or numbers, joined with commas as in a link.
type List string

// A Reply takes the outcome of a call. It is called once, perhaps later. The result
// is a [ui.Result], or an [app.Save] for a file.
type Reply func(result any, err error)

// Call runs one of the shell's methods, or one that a view declares. An argument is
// nil, a bool, a float64, a string, a []byte, a List, or a map[string]any of those.
func Call(session *link.Session, desk *homework.Desk, views ui.Catalogue, method string, args ui.Args, reply Reply) {
	switch method {
	case "getState":
		reply(State(session), nil)
	case "setState":
		setState(session, args[0], reply)
	case "words":
		reply(ui.Encode(session.App.Lead().Walk().Strings()), nil)
	case "export":
		exportFile(session, views, nameOf(args[0]), nameOf(args[1]), reply)
	case "handIn":
		reply(ui.Encode(desk.HandIn()), nil)
	case readHandIns:
		markHandIns(desk, args[0], reply)
	default:
		callView(session, views, method, args, reply)
	}
}

// State returns the link's keys and their values.
func State(session *link.Session) ui.Result {
	return ui.Encode(session.Keys.Values(session.State()))
}

func setState(session *link.Session, arg any, reply Reply) {
	pairs, err := pairsOf(session.Keys, arg)
	if err != nil {
		reply(nil, err)
		return
	}
	session.Set(pairs, func(err error) { reply(State(session), err) })
}

func pairsOf(keys link.Table, arg any) (pairs []link.Pair, err error) {
	partial, ok := arg.(map[string]any)
	if !ok {
		return nil, errors.New("setState takes an object, such as {n: 5}")
	}
	for _, name := range slices.Sorted(maps.Keys(partial)) {
		key, known := keys.Find(name)
		if !known {
			return nil, fmt.Errorf("there is no key “%s”", plain.Excerpt(name))
		}
		switch value := partial[name].(type) {
		case nil, []byte, ui.Omitted:
			return nil, fmt.Errorf("“%s” accepts %s", key.Name, key.Accepts)
		default:
			pairs = append(pairs, link.Pair{Name: name, Text: plain.Text(value)})
		}
	}
	return pairs, nil
}

func callView(session *link.Session, views ui.Catalogue, method string, args ui.Args, reply Reply) {
	c, v := findCall(views, method)
	if v == nil {
		reply(nil, fmt.Errorf("there is no method “%s”", plain.Excerpt(method)))
		return
	}
	c.Do(session.App.Scope(v.Name), args, func(result ui.Result, err error) { reply(result, err) })
}

// findCall returns a method and the view that declares it, which is nil if none does.
func findCall(views ui.Catalogue, method string) (ui.Call, *ui.View) {
	for _, v := range views.Views() {
		for _, c := range v.Calls {
			if c.Name == method {
				return c, v
			}
		}
	}
	return ui.Call{}, nil
}
