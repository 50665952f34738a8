package state

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A Link is the part of an address that holds state, and the one thing about the
// reader that a default depends on.
type Link struct {
	BuiltIn         string // the keys that a single file was saved with
	Query, Fragment string // with or without the leading ? and #
	ReducedMotion   bool
}

// Read returns the state that a link asks for. A key with a problem keeps its
// default.
func (t Table) Read(link Link) (State, []Problem) { return t.readOver(t.Defaults(), link) }

func (t Table) readOver(defaults State, link Link) (State, []Problem) {
	s, given, problems := t.read(defaults, link.pairs())
	c := Change{given: given}
	problems = append(problems, t.derive(&s, c)...)
	if !c.Given("play") {
		s.Play = s.Play && !s.Embed && !link.ReducedMotion
	}
	return s, problems
}

// Write returns a short fragment, without its #, that makes link read as s.
func (t Table) Write(s State, link Link) string {
	link.Fragment = ""
	defaults, texts, written := t.Defaults(), map[string]string{}, map[string]bool{}
	for _, k := range t {
		texts[k.Name] = k.Text(s)
	}
	// One key can move the default of another, so they are added one at a time.
	for {
		got, _ := t.readOver(defaults, link)
		differs := func(k Key) bool { return !written[k.Name] && texts[k.Name] != k.Text(got) }
		first := slices.IndexFunc(t, differs)
		if first < 0 {
			return link.Fragment
		}
		written[t[first].Name] = true
		var parts []string
		for _, k := range t {
			if written[k.Name] {
				parts = append(parts, k.Name+"="+k.escape(texts[k.Name]))
			}
		}
		link.Fragment = strings.Join(parts, "&")
	}
}

// BuiltIn returns the keys to save a single file with. They are never empty, which is
// how a saved file is known.
func (t Table) BuiltIn(s State) string {
	return cmp.Or(t.Write(s, Link{}), "embed=0")
}

// HasBuiltIn reports whether a saved file has a key of that name.
func (l Link) HasBuiltIn(name string) bool {
	return slices.ContainsFunc(Pairs(l.BuiltIn), func(p Pair) bool { return p.Name == name })
}

// pairs returns the weakest first. A saved file keeps its own embed against the query,
// to which Moodle adds a key of that name.
func (l Link) pairs() []Pair {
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
		name = Tidy(unescape(name))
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

// escape leaves only what is safe in an address, an attribute and Markdown alike.
// Stored work is found by its link, so the spelling of a released key can never change.
func (k Key) escape(text string) string {
	plain := "0123456789,.-abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ" + k.Punctuation
	out := make([]byte, 0, len(text))
	for _, c := range []byte(text) {
		if strings.IndexByte(plain, c) >= 0 {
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
	plain, rest, escaped := strings.Cut(strings.ReplaceAll(text, "+", " "), "%")
	out := []byte(plain)
	for escaped {
		code, err := strconv.ParseUint(rest[:min(2, len(rest))], 16, 8)
		if err == nil && len(rest) >= 2 {
			out, rest = append(out, byte(code)), rest[2:]
		} else {
			out = append(out, '%')
		}
		plain, rest, escaped = strings.Cut(rest, "%")
		out = append(out, plain...)
	}
	return string(out)
}
