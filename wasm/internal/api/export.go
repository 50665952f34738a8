package api

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

func exportFile(a *app.App, views ui.Catalogue, format, view string, reply Reply) {
	if format == homework.PackageFormat {
		reply(exportPackage(a, views, view))
		return
	}
	e, err := findExport(views, format, cmp.Or(view, a.State().Views[0]))
	if err != nil {
		reply(nil, err)
		return
	}
	e.Make(a, func(file app.Save, err error) { reply(file, err) })
}

// exportPackage sets the views on show, or else the one that is named.
func exportPackage(a *app.App, views ui.Catalogue, view string) (app.Save, error) {
	s := a.State()
	if view != "" {
		var problems []state.Problem
		s, problems = a.Keys.Apply(s, []state.Pair{{Name: "view", Text: view}})
		if len(problems) > 0 {
			return app.Save{}, fmt.Errorf("there is no view “%s”", state.Excerpt(view))
		}
	}
	return homework.Package(views, s)
}

// findExport needs the view only for a format that several have.
func findExport(views ui.Catalogue, format, view string) (ui.Export, error) {
	var found ui.Export
	var others, owners []string
	for _, v := range views.Views() {
		for _, e := range v.Exports {
			if e.Format == format && v.Name == view {
				return e.Of(v), nil
			} else if e.Format == format {
				found, owners = e.Of(v), append(owners, v.Name)
			} else if !slices.Contains(others, e.Format) {
				others = append(others, e.Format)
			}
		}
	}
	v := views.Named(view)
	switch {
	case len(owners) == 1:
		return found, nil
	case len(owners) > 1:
		const text = "for “%s” the view must be %s, not “%s”"
		return ui.Export{}, fmt.Errorf(text, format, phrase.Or(owners...), state.Excerpt(view))
	case v == nil:
		return ui.Export{}, fmt.Errorf("there is no view “%s”", state.Excerpt(view))
	}
	var formats []string
	for _, e := range v.Figures() {
		if e.Format == format {
			return e.Of(v), nil
		}
		formats = append(formats, e.Format)
	}
	formats = append(append(formats, others...), homework.PackageFormat)
	return ui.Export{}, fmt.Errorf("the format must be %s", phrase.Or(formats...))
}

// nameOf returns a string argument as a link would read it, or "" for any other.
func nameOf(arg any) string {
	text, _ := arg.(string)
	return state.Tidy(text)
}
