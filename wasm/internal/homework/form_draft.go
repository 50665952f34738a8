package homework

import (
	"encoding/json"
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// draftSlot, followed by the value of task-draft, is where the tab's storage keeps a form's choices.
const draftSlot = "graywalk:task-draft:"

// A draft is one view's choices as they are stored, so that the task outlasts a reload or a look at a hand-in.
type draft struct {
	View     string  `json:"view"`
	Prompt   *string `json:"prompt"`
	Hints    *bool   `json:"hints"`
	Personal *bool   `json:"personal"`
	Lock     *int    `json:"lock"`
	Held     *string `json:"held"` // as the keys of a link
}

// saveDrafts stores the choices, and puts their name in the address. Any other link then opens without them.
func (f *Form) saveDrafts() {
	d := f.desk
	if d.hosts.Tab == nil || d.hosts.Framed {
		return
	}
	var drafts []draft
	for _, c := range f.chosen {
		saved := draft{View: c.view.Name, Hints: c.hints, Personal: c.personal, Lock: c.lock}
		if c.typed != nil {
			saved.Prompt = &c.prompt
		}
		if c.held != nil {
			saved.Held = new(d.border.Write(*c.held, link.Address{}))
		}
		drafts = append(drafts, saved)
	}
	e := envelopeKeys.Kind.Get(d.live.App.Workspace())
	isNew := e.draft == ""
	if isNew {
		e.draft = idOf(d.hosts.Now().String() + d.live.Fragment())
	}
	if d.hosts.Tab.Save(draftSlot+e.draft, string(ui.Encode(drafts))) && isNew {
		d.live.App.Quietly(func(w *document.Workspace) { envelopeKeys.Kind.Store(w, e, true) })
	}
}

// formFor returns the form that a link opens with.
func (d *Desk) formFor(from link.Address) Form {
	f, pairs := Form{desk: d}, link.Pairs(from.Fragment)
	var drafts []draft
	if i := slices.IndexFunc(pairs, func(p link.Pair) bool { return p.Name == draftName.Name() }); i >= 0 && d.hosts.Tab != nil {
		json.Unmarshal([]byte(d.hosts.Tab.Load(draftSlot+pairs[i].Text)), &drafts) // Another tab has none.
	}
	for _, saved := range drafts {
		c := choices{view: d.leadOf([]string{saved.View}), typed: saved.Prompt, hints: saved.Hints, personal: saved.Personal, lock: saved.Lock}
		if saved.Prompt != nil {
			c.prompt = *saved.Prompt
		}
		if saved.Held != nil {
			held, _ := d.border.Read(link.Address{Fragment: *saved.Held})
			c.held = &held
		}
		f.chosen = append(f.chosen, c)
	}
	return f
}
