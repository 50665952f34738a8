package homework

import (
	"encoding/json"
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// draftSlot has the form's choices, in the tab's storage.
const draftSlot = "graywalk:task-draft"

// A draft is the choices as they are stored, so that the task outlasts a reload or a look at a hand-in.
type draft struct {
	View     string  `json:"view"`
	Prompt   *string `json:"prompt"`
	Hints    *bool   `json:"hints"`
	Personal *bool   `json:"personal"`
	Lock     *int    `json:"lock"`
	Held     *string `json:"held"` // as the keys of a link
}

// saveDraft has the address say that there is one, since any other link must open without it.
func (f *Form) saveDraft() {
	d := f.desk
	if d.hosts.Tab == nil || d.hosts.Framed {
		return
	}
	saved := draft{View: f.view.Name, Hints: f.hints, Personal: f.personal, Lock: f.lock}
	if f.typed != nil {
		saved.Prompt = &f.prompt
	}
	if f.held != nil {
		saved.Held = new(d.border.Write(*f.held, link.Address{}))
	}
	if e := envelopeKeys.Kind.Get(d.live.App.Workspace()); d.hosts.Tab.Save(draftSlot, string(ui.Encode(saved))) && !e.drafting {
		e.drafting = true
		d.live.App.Quietly(func(w *document.Workspace) { envelopeKeys.Kind.Store(w, e, true) })
	}
}

// formFor returns the form that a link opens with.
func (d *Desk) formFor(from link.Address) Form {
	f, saved := Form{desk: d}, draft{}
	isDrafting := slices.ContainsFunc(link.Pairs(from.Fragment), func(p link.Pair) bool { return p.Name == drafting.Name() && p.Text == "1" })
	if !isDrafting || d.hosts.Tab == nil || json.Unmarshal([]byte(d.hosts.Tab.Load(draftSlot)), &saved) != nil ||
		!slices.Contains(d.views.Names(), saved.View) {
		return f
	}
	f.choices = choices{view: d.leadOf([]string{saved.View}), typed: saved.Prompt, hints: saved.Hints, personal: saved.Personal, lock: saved.Lock}
	if saved.Prompt != nil {
		f.prompt = *saved.Prompt
	}
	if saved.Held != nil {
		held, _ := d.border.Read(link.Address{Fragment: *saved.Held})
		f.held = &held
	}
	return f
}
