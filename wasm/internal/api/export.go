package api

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

func exportFile(session *link.Session, views ui.Catalogue, format, view string, reply Reply) {
	if format == homework.PackageFormat {
		reply(exportPackage(session, views, view))
		return
	}
	// A view that is on show under another's name is meant by that name.
	shown := session.App.Workspace().Views
	if i := slices.Index(session.State().Views, view); i >= 0 {
		view = shown[i]
	}
	e, v, err := findExport(views, format, cmp.Or(view, shown[0]))
	if err != nil {
		reply(nil, err)
		return
	}
	chosen := slices.IndexFunc(views.Figures(), func(e ui.Export) bool { return e.Format == format })
	if chosen >= 0 && view == "" && session.App.Workspace().Looks.Pictures != "" {
		e = views.Figures()[chosen]
	}
	e.Make(session.App.Lead(), v, func(file app.Save, err error) { reply(file, err) })
}

// exportPackage sets the views on show, or else the one that is named.
func exportPackage(session *link.Session, views ui.Catalogue, view string) (app.Save, error) {
	w := session.App.Workspace()
	if view != "" {
		var err error
		if w, err = session.Apply(w, []link.Pair{{Name: "view", Text: view}}, nil); err != nil {
			return app.Save{}, fmt.Errorf("there is no view “%s”", plain.Excerpt(view))
		}
	}
	return homework.Package(views, session.StateOf(w))
}

// findExport needs the view only for a format that several have.
func findExport(views ui.Catalogue, format, view string) (ui.Export, *ui.View, error) {
	var found ui.Export
	var owner *ui.View
	var others, owners []string
	for _, v := range views.Views() {
		for _, e := range v.Exports {
			if e.Format == format && v.Name == view {
				return e, v, nil
			} else if e.Format == format {
				found, owner, owners = e, v, append(owners, v.Name)
			} else if !slices.Contains(others, e.Format) {
				others = append(others, e.Format)
			}
		}
	}
	v := views.Named(view)
	switch {
	case len(owners) == 1:
		return found, owner, nil
	case len(owners) > 1:
		const text = "for “%s” the view must be %s, not “%s”"
		return ui.Export{}, nil, fmt.Errorf(text, format, phrase.Or(owners...), plain.Excerpt(view))
	case v == nil:
		return ui.Export{}, nil, fmt.Errorf("there is no view “%s”", plain.Excerpt(view))
	}
	var formats []string
	for _, e := range v.Figures() {
		if e.Format == format {
			return e, v, nil
		}
		formats = append(formats, e.Format)
	}
	formats = append(append(formats, others...), homework.PackageFormat)
	return ui.Export{}, nil, fmt.Errorf("the format must be %s", phrase.Or(formats...))
}

// nameOf returns a string argument as a link would read it, or "" for any other.
func nameOf(arg any) string {
	text, _ := arg.(string)
	return plain.Tidy(text)
}
