package scan

import (
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
)

// A Dialect spells words without digits of their own. Most texts that have such spellings mean
// something else by them, so a text is read in a dialect only if that gives it a better list.
type Dialect struct {
	Plural phrase.Text
	Signs  []string // of which a text in the dialect has at least one
	// cut returns the length of the word that begins s, or 0, and its spelling as a number.
	cut func(s string) (size int, number string)
}

var Dialects = []*Dialect{
	{"named levels", []string{"HIGH", "High", "high", "TRUE", "True", "true", "OFF", "Off", "off"}, cutLevel},
	{"subsets (element 0 is bit 0)", []string{"{0}", "[0]", "{0,", "[0,"}, numbering(0).cutSubset},
	{"subsets (the first element is bit 0)", []string{"{1}", "[1]", "{1,", "[1,", "{a,", `{1\}`, "{a}", `{a\}`, "{A}"}, numbering(1).cutSubset},
}

func cutLevel(s string) (size int, bit string) {
	size = itemSize(s, false)
	if i := slices.Index([]string{"low", "high", "false", "true", "off", "on"}, strings.ToLower(s[:size])); i >= 0 {
		return size, strconv.Itoa(i % 2)
	}
	return 0, ""
}

// A numbering is the element that stands for bit 0.
type numbering int

func (first numbering) cutSubset(s string) (size int, number string) {
	for _, empty := range []string{"∅", "Ø", `\emptyset`, `\varnothing`, "set()"} {
		if HasAnyPrefix(s, empty) {
			return len(empty), "0x0"
		}
	}
	start, end := strings.IndexAny(s, "{[")+1, strings.IndexAny(s, "}]")
	if !HasAnyPrefix(s, "{", "[", `\{`) || end < 0 {
		return 0, ""
	}
	var word uint64
	for element := range strings.FieldsFuncSeq(s[start:end], func(r rune) bool { return strings.ContainsRune(` ,'"\`, r) }) {
		bit, err := strconv.Atoi(element)
		if bit -= int(first); err != nil && len(element) == 1 {
			bit, err = int(element[0]|0x20)-'a', nil
		}
		if err != nil || bit < 0 || bit >= walk.MaxBits || word>>bit&1 == 1 {
			return 0, ""
		}
		word |= 1 << bit
	}
	return end + 1, "0x" + strconv.FormatUint(word, 16)
}
