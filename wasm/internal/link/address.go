package link

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// An Address is the part of a link that holds state, and the one thing about the
// reader that a default depends on.
type Address struct {
	BuiltIn         string // the keys that a single file was saved with
	Query, Fragment string // with or without the leading ? and #
	ReducedMotion   bool
}

// parse returns the state that a link asks for, as far as some keys go. A key with a problem keeps its default.
func (b *Border) parse(t Table, from Address) (State, Change, []Problem) {
	s, c, problems := t.apply(b.defaults, Change{border: b}, from.pairs())
	if !c.Given("play") {
		s.Play = s.Play && !s.Embed && !from.ReducedMotion
	}
	return s, c, problems
}

// write returns a short fragment, without its #, with which an address reads as s. The function is given a
// key and an address, and returns what the key then reads as.
func (t Table) write(s State, to Address, read func(Address) (textOf func(Key) string)) string {
	to.Fragment = ""
	texts, written := map[string]string{}, map[string]bool{}
	for _, k := range t {
		texts[k.Name] = k.Text(s)
	}
	// One key can move the default of another, so they are added one at a time.
	for {
		textOf := read(to)
		differs := func(k Key) bool { return !written[k.Name] && texts[k.Name] != textOf(k) }
		first := slices.IndexFunc(t, differs)
		if first < 0 {
			return to.Fragment
		}
		written[t[first].Name] = true
		for _, k := range t[first:] {
			if isKept(t[first]) && differs(k) { // The kept keys come last, and are slow to read back, so they go in together.
				written[k.Name] = true
			}
		}
		var parts []string
		for _, k := range t {
			if written[k.Name] {
				parts = append(parts, k.Pair(texts[k.Name]))
			}
		}
		to.Fragment = strings.Join(parts, "&")
	}
}

// HasBuiltIn reports whether a saved file has a key of that name.
func (l Address) HasBuiltIn(name string) bool {
	return slices.ContainsFunc(Pairs(l.BuiltIn), func(p Pair) bool { return p.Name == name })
}

// pairs returns the weakest first. A saved file keeps its own embed against the query,
// to which Moodle adds a key of that name.
func (l Address) pairs() []Pair {
	query := Pairs(l.Query)
	if l.BuiltIn != "" {
		query = slices.DeleteFunc(query, func(p Pair) bool { return p.Name == "embed" })
	}
	return slices.Concat(Pairs(l.BuiltIn), query, Pairs(l.Fragment))
}

// Pairs reads keys as a link has them.
func Pairs(text string) (list []Pair) {
	for part := range strings.SplitSeq(strings.TrimLeft(text, "?#"), "&") {
		name, value, _ := strings.Cut(part, "=")
		name = plain.Tidy(unescape(name))
		// Copying from HTML leaves &amp;, and some editors escape that again.
		for strings.HasPrefix(name, "amp;") {
			name = name[len("amp;"):]
		}
		list = append(list, Pair{name, unescape(value)})
	}
	return list
}

// Pair returns the key with a value, as a link has them.
func (k Key) Pair(text string) string { return k.Name + "=" + k.escape(text) }

// String returns the pair as a link has it, with nothing left that a forum or a mail program would alter.
func (p Pair) String() string { return Key{Name: p.Name}.Pair(p.Text) }

// escape leaves only what is safe in an address, an attribute and Markdown alike.
// Stored work is found by its link, so the spelling of a released key can never change.
func (k Key) escape(text string) string {
	safe := "0123456789,.-abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ" + k.Punctuation
	out := make([]byte, 0, len(text))
	for _, c := range []byte(text) {
		if strings.IndexByte(safe, c) >= 0 {
			out = append(out, c)
		} else {
			out = fmt.Appendf(out, "%%%02X", c)
		}
	}
	return string(out)
}

// unescape keeps a broken escape as it is, so that a message can quote it. Package
// net/url would refuse it, and adds 30 kB to the download.
func unescape(text string) string {
	literal, rest, escaped := strings.Cut(strings.ReplaceAll(text, "+", " "), "%")
	out := []byte(literal)
	for escaped {
		code, err := strconv.ParseUint(rest[:min(2, len(rest))], 16, 8)
		if err == nil && len(rest) >= 2 {
			out, rest = append(out, byte(code)), rest[2:]
		} else {
			out = append(out, '%')
		}
		literal, rest, escaped = strings.Cut(rest, "%")
		out = append(out, literal...)
	}
	return string(out)
}
