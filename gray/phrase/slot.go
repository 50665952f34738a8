package phrase

import (
	"slices"
	"strings"
)

const countSlot = "count"

// Slots returns the names of the slots that a message needs values for, in their order.
// The plural is empty if the message has none.
func Slots(text Text, plural Plural) (names []string) {
	rest := string(text)
	if plural != "" {
		rest = string(plural)
	}
	for rest != "" {
		var name string
		_, name, rest = cutSlot(rest)
		if name != "" && (name != countSlot || plural == "") && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

// cutSlot cuts s around its first slot. Braces around anything but small letters, as in {1,3}, are only text.
func cutSlot(s string) (before, name, after string) {
	for start := range len(s) {
		if s[start] != '{' {
			continue
		}
		rest := strings.TrimLeftFunc(s[start+1:], func(r rune) bool { return 'a' <= r && r <= 'z' })
		if end := len(s) - len(rest); end > start+1 && strings.HasPrefix(rest, "}") {
			return s[:start], s[start+1 : end], rest[1:]
		}
	}
	return s, "", ""
}
