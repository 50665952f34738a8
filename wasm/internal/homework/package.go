package homework

import (
	"cmp"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/homework/scorm"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// PackageFormat is the API's name for a course package.
const PackageFormat = "scorm"

// Package returns the file that sets s as homework in a course system.
func Package(views ui.Catalogue, s link.State) (app.Save, error) { return newRules(views).pack(s) }

func (r *rules) pack(s link.State) (app.Save, error) {
	if !r.isHomework(s) {
		return app.Save{}, phrase.Error("a package needs something to do: " +
			"the tour, the practice questions, a drawing, or any view with a prompt")
	}
	grade := topGrade.Get(s)
	s = r.without(s, func(k link.Key) bool { return k.Role == link.Work || k.Place })
	if m := r.marking(s); m != nil {
		if r.isDone(s) {
			return app.Save{}, phrase.Error("this is finished already, and would leave students nothing to do")
		}
		// Without a lock a student could make the task easier, for the same marks.
		if s.Lock == 0 && m.Strip != nil {
			m.Strip(&s, lockable(s))
		}
		s.Lock = max(1, s.Lock)
		s = r.withOneSize(s)
	}
	s.Embed, s.Controls, s.Play = true, true, false
	s.ID, s.Personal = "", false // The course knows the student, and each attempt has questions of its own.
	packaged.Set(&s, PackageFormat)
	topGrade.Set(&s, grade)
	lead := r.leadOf(s.Views)
	keys, title := r.border.BuiltIn(r.setHere(s)), cmp.Or(s.Prompt, say("Gray codes: {view}", lead.Label))
	return app.Save{
		Name: "graywalk-" + lead.Name + "-scorm.zip", Type: app.PackageFromManifest,
		Parts: [][]byte{[]byte(scorm.Manifest(hash(keys), title)), []byte(keys)},
	}, nil
}
