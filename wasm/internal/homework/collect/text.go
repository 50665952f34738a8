package collect

import (
	"strings"
	"unicode"

	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/link"
)

// A hand-in starts with its checksum, unless it is from release 2 or 3, and ends with the key that says what it is.
const (
	marker   = "handin"
	firstKey = marker + "-s"
	lastKey  = marker + "="
)

func isSealed(fragment string) bool { return strings.HasPrefix(fragment, firstKey) }

// unescaper knows how HTML and JSON write the two signs that a hand-in has.
var unescaper = strings.NewReplacer("&amp;amp;", "&", "&amp;", "&", "&#38;", "&", "&#x26;", "&", `\u0026`, "&",
	"&#61;", "=", "&#x3D;", "=", "&#x3d;", "=", "<wbr>", "", "<wbr/>", "", "\u200b", "", "\u00ad", "")

func endsLink(r rune) bool {
	return unicode.IsSpace(r) || strings.ContainsRune("\"<>“”«»\\|", r) || unicode.IsControl(r)
}

func firstWord(text string) string {
	if end := strings.IndexFunc(text, endsLink); end >= 0 {
		return text[:end]
	}
	return text
}

// lineBreak has the characters that a mail program puts in when it wraps a line, perhaps a quoted one.
const lineBreak = " \t\n>"

// withWholeStarts takes any line break out of the first key of each hand-in, since a hand-in is found by that key.
func withWholeStarts(text string) string {
	var joined strings.Builder
	for {
		before, after, found := strings.Cut(text, "#")
		if joined.WriteString(before); !found {
			return joined.String()
		}
		joined.WriteByte('#')
		text = after
		if rest, isHandIn := cutFirstKey(after); isHandIn {
			joined.WriteString(firstKey)
			text = rest
		}
	}
}

// cutFirstKey is as [strings.CutPrefix] for firstKey, which may have a line break anywhere in it.
func cutFirstKey(text string) (rest string, found bool) {
	for _, letter := range firstKey {
		if text, found = strings.CutPrefix(strings.TrimLeft(text, lineBreak), string(letter)); !found {
			return "", false
		}
	}
	return text, true
}

// text finds the hand-ins in plain text or in HTML.
func (c *collector) text(text string, from Sender) error {
	if text = withWholeStarts(text); !strings.Contains(text, marker) {
		return nil
	}
	text = unescaper.Replace(text)
	href := "" // the last link, if it was the target of an anchor
	for at := 0; ; {
		found := strings.Index(text[at:], marker)
		switch {
		case found < 0:
			return nil
		case len(c.finds) > mostFinds:
			return ErrTooMany
		case !c.pace(float64(at) / float64(len(text))):
			return job.ErrCancelled
		}
		start := at + len(strings.TrimRightFunc(text[at:at+found], func(r rune) bool { return !endsLink(r) }))
		address, used := c.linkAt(text[start:], at+found-start)
		if address != "" && address != href {
			c.finds = append(c.finds, Find{address, from})
		}
		if href = ""; strings.HasSuffix(text[:start], `href="`) || strings.HasPrefix(text[start:], "href=") {
			href = address
		}
		at = start + max(used, at+found-start+len(marker))
	}
}

// linkAt returns the hand-in that a text starts with, if it does, and how many bytes that takes up. The
// link's first mention of a hand-in is at the given place.
func (c *collector) linkAt(text string, mention int) (address string, used int) {
	word := firstWord(text)
	hash := strings.LastIndexByte(word[:mention], '#')
	if hash < 0 {
		return redirected(word), len(word)
	}
	start := max(strings.LastIndex(word[:hash], "http://"), strings.LastIndex(word[:hash], "https://"), strings.LastIndex(word[:hash], "file:"))
	if start < 0 {
		start = hash
	}
	fragment, closed := trimmed(word[hash+1:])
	if !closed && !isSealed(fragment) || strings.Contains(fragment, lastKey+"0") {
		return "", mention
	}
	used = hash + 1 + len(fragment)
	if isSealed(fragment) && c.isDamaged(fragment) {
		if whole, more := c.unwrapped(word[hash+1:], text[len(word):]); more > 0 {
			fragment, used = whole, len(word)+more
		}
	}
	return word[start:hash+1] + fragment, used
}

// trimmed returns a fragment without what follows the value of its last key, such as a full stop or the next cell.
func trimmed(fragment string) (keys string, closed bool) {
	fragment, _, _ = strings.Cut(fragment, "#")
	before, rest, closed := strings.Cut(fragment, lastKey)
	if !closed {
		return strings.TrimRight(fragment, ".…"), false
	}
	after := strings.TrimLeft(rest, "abcdefghijklmnopqrstuvwxyz0123456789")
	if strings.HasPrefix(after, "&") && !strings.HasPrefix(after, "&nbsp;") && !strings.HasPrefix(after, "&gt;") && !strings.HasPrefix(after, "&quot;") {
		return strings.TrimRight(fragment, ".,;:!?)]'"), true // It was copied from the address bar, which has more keys.
	}
	return before + lastKey + rest[:len(rest)-len(after)], true
}

// unwrapped joins the following lines to a damaged fragment until it is whole, and returns the bytes that took. If it never is, that is 0.
func (c *collector) unwrapped(fragment, after string) (whole string, used int) {
	const mostLines = 100
	for range mostLines {
		next := strings.TrimLeft(after[used:], lineBreak)
		word := firstWord(next)
		if word == "" || strings.Contains(word, "#") {
			break
		}
		fragment, used = fragment+word, len(after)-len(next)+len(word)
		if whole, closed := trimmed(fragment); closed && !c.isDamaged(whole) {
			return whole, used
		}
	}
	return "", 0
}

// redirected returns the hand-in that a mail filter has wrapped in a link of its own, or "".
func redirected(address string) string {
	_, query, _ := strings.Cut(address, "?")
	for _, p := range link.Pairs(query) {
		if page, fragment, has := strings.Cut(p.Text, "#"); has {
			if fragment, closed := trimmed(fragment); closed || isSealed(fragment) {
				return page + "#" + fragment
			}
		}
	}
	return ""
}
