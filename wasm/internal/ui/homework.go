package ui

import (
	"cmp"
	"errors"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/scorm"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/store"
)

// A Marking is how a view marks a student's work.
type Marking struct {
	About string // one sentence, for the teacher and the student
	Grade func(state.State) scorm.Grade
	Final bool // work cannot be taken back, so there is no starting again
}

// PackageFormat is the API's name for a course package.
const PackageFormat = "scorm"

// PackageKey is among the built-in keys of a package's page. It is no part of the state.
const PackageKey = "package"

// IsHomework reports whether s gives a student something to do.
func (c Catalogue) IsHomework(s state.State) bool {
	lead, _ := c.Lead(s.Views)
	return lead.Marking != nil || state.Prompt.Get(s) != ""
}

// Package returns the file that sets s as homework in a course system.
func (c Catalogue) Package(keys state.Table, s state.State) (app.Save, error) {
	if !c.IsHomework(s) {
		return app.Save{}, errors.New("a package needs something to do: " +
			"the tour, the practice questions, a drawing, or any view with a prompt")
	}
	lead, _ := c.Lead(s.Views)
	for _, k := range keys {
		if k.Role == state.Work || k.Place {
			s = keys.Reset(s, k.Name)
		}
	}
	if lead.Marking != nil {
		if lead.Marking.Grade(s).Done {
			return app.Save{}, errors.New("this is finished already, and would leave students nothing to do")
		}
		// Otherwise a student could make the task easier, for the same marks.
		state.Lock.Set(&s, max(1, state.Lock.Get(s)))
	}
	s.Embed, s.Controls, s.Play = true, true, false
	link := keys.BuiltIn(s) + "&" + PackageKey + "=" + PackageFormat
	title := cmp.Or(state.Prompt.Get(s), "Gray codes: "+lead.Label)
	return app.Save{
		Name: "graywalk-" + lead.Name + "-scorm.zip", Type: app.PackageFromManifest,
		Parts: [][]byte{[]byte(scorm.Manifest(store.Hash(link), title)), []byte(link)},
	}, nil
}
