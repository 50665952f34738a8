package homework

import (
	"fmt"
	"hash/fnv"
)

// A Device is one of the browser's stores, which a host may forbid.
type Device interface {
	// Load returns "" if there is nothing of that name.
	Load(name string) string
	// Save reports whether the text was kept. Saving "" frees the name.
	Save(name, text string) bool
}

// A slot is a place on a device.
type slot string

// slotFor lets a name be a whole link, and keeps a student's id off the device. Stored work
// relies on it.
func slotFor(name string) slot { return slotOf(idOf(name)) }

func idOf(name string) string { return fmt.Sprintf("%016x", hash(name)) }

func slotOf(id string) slot { return slot("graywalk:" + id) }

// hash returns the same number for a text in every release.
func hash(text string) uint64 {
	h := fnv.New64a()
	h.Write([]byte(text))
	return h.Sum64()
}

// A store keeps texts on a device, and for as long as the page lives if that refuses.
// The zero store has no device.
type store struct {
	device  Device
	refused map[slot]string
}

func (s *store) load(at slot) string {
	if text, found := s.refused[at]; found || s.device == nil {
		return text
	}
	return s.device.Load(string(at))
}

// save reports whether the text will outlast the page.
func (s *store) save(at slot, text string) (lasting bool) {
	if s.device != nil && s.device.Save(string(at), text) {
		delete(s.refused, at)
		return true
	}
	if s.refused == nil {
		s.refused = map[slot]string{}
	}
	s.refused[at] = text
	return false
}
