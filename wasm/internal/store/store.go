// Package store keeps a student's work between visits.
package store

import (
	"fmt"
	"hash/fnv"
)

// A Device is the browser's storage, which a host may forbid.
type Device interface {
	// Load returns "" if there is nothing of that name.
	Load(name string) string
	// Save reports whether the text was kept. Saving "" frees the name.
	Save(name, text string) bool
}

// A Store keeps texts on a device, and for as long as the page lives if that refuses.
// The zero Store has no device.
type Store struct {
	Device  Device
	refused map[string]string
}

// Load returns what was last saved under a name, or "".
func (s *Store) Load(name string) string {
	if text, found := s.refused[name]; found || s.Device == nil {
		return text
	}
	return s.Device.Load(shortened(name))
}

// Save reports whether the text will outlast the page.
func (s *Store) Save(name, text string) (lasting bool) {
	if s.Device != nil && s.Device.Save(shortened(name), text) {
		delete(s.refused, name)
		return true
	}
	if s.refused == nil {
		s.refused = map[string]string{}
	}
	s.refused[name] = text
	return false
}

// shortened lets a name be a whole link, and keeps a student's id off the device.
// Stored work relies on it.
func shortened(name string) string { return fmt.Sprintf("graywalk:%016x", Hash(name)) }

// Hash returns the same number for a text in every release.
func Hash(text string) uint64 {
	h := fnv.New64a()
	h.Write([]byte(text))
	return h.Sum64()
}
