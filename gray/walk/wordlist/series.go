package wordlist

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/graywalk/graywalk/gray/phrase"
)

const (
	maxSeries = 64             // of one role are tried, besides a clicked one and columns that are headed as a code.
	maxGroups = 16 * maxSeries // bounds the memory that finding those takes.
)

// A series is tokens that may be the list.
type series struct {
	id    string        // "" for the main run of the text
	where phrase.Phrase // the same for people
	name  string        // its heading, key or label
	title string        // the line above, which may tell its notation

	tokens  []int32
	cuts    []int32 // where each word's tokens begin, and the last end, if words are spread over several
	inOrder bool    // the tokens are in the order of the text
	down    bool    // it has a word in each row
	sealed  bool    // brackets or a cell hold it apart from its neighbours
	isBit   bool    // its bits are likelier parts of other words
	spills  bool    // it joins a list in brackets to a number or two outside them, such as its size
	guess   bool    // it counts only if it is much like a Gray code

	aliases []*series // the same tokens under other IDs
}

// A finder collects the series of a document.
type finder struct {
	*document
	clicked int32 // the token that the user chose, or -1
	found   []*series
	byEnds  map[[3]int32][]*series
	ids     map[string]bool
}

// A role gives each token in turn a group, or false if it has no place in the role.
type (
	role  func(i int32, t token) (group, bool)
	group = [4]int32
)

// group returns the longest groups of a role, and the clicked token's, in the order of the text.
func (f *finder) group(r role) (groups [][]int32) {
	index := map[group]int{}
	for i, t := range f.tokens {
		key, belongs := r(int32(i), t)
		f.spend(4)
		if !belongs {
			continue
		}
		if g, known := index[key]; known {
			groups[g] = append(groups[g], int32(i))
		} else if len(groups) < maxGroups || int32(i) == f.clicked {
			index[key], groups = len(groups), append(groups, []int32{int32(i)})
		}
	}
	if len(groups) <= maxSeries {
		return groups
	}
	longest := slices.SortedStableFunc(slices.Values(groups), func(a, b []int32) int { return len(b) - len(a) })
	least, ties := len(longest[maxSeries-1]), 0
	return slices.DeleteFunc(groups, func(g []int32) bool {
		if _, clicked := slices.BinarySearch(g, f.clicked); clicked || len(g) != least {
			return !clicked && len(g) < least
		}
		ties++
		return ties > maxSeries && (f.delimiter == 0 || rank(f.heading(g[0], g[0])) == 0)
	})
}

// listed returns the series of a group without its strangers, named by where it starts.
func (f *finder) listed(tokens []int32, name string, down bool) *series {
	s := &series{tokens: f.trim(tokens, down), down: down}
	if len(s.tokens) > 0 {
		f.place(s)
		s.title = f.lineAbove(s.tokens[0])
	}
	if strings.ContainsFunc(name, unicode.IsLetter) {
		s.name = name
	}
	return s
}

const placedID = "from-"

func (f *finder) place(s *series) {
	first := s.tokens[0]
	s.id, s.where = placedID+strconv.Itoa(int(f.tokens[first].start)), say("after “16 words”::from {token}", f.cite(first))
}

// add keeps each series, unless it has the very tokens of another.
func (f *finder) add(all ...*series) {
	for _, s := range slices.DeleteFunc(all, func(s *series) bool { return len(s.tokens) == 0 }) {
		s.name, s.inOrder = strings.Trim(s.name, " \t\n\"'`*$=:,;[]{}()<>|&"), slices.IsSorted(s.tokens)
		ends := [3]int32{s.tokens[0], s.tokens[len(s.tokens)-1], int32(len(s.tokens))}
		twin := slices.IndexFunc(f.byEnds[ends], func(old *series) bool {
			f.spend(len(s.tokens))
			return slices.Equal(old.tokens, s.tokens) && slices.Equal(old.cuts, s.cuts)
		})
		if f.ids[s.id] && twin < 0 {
			f.place(s)
		}
		for f.ids[s.id] {
			s.id += "'"
		}
		if f.ids[s.id] = true; s.name != "" && s.id != "" {
			s.where = say("{place} ({name})", s.where, quote(s.name))
		}
		if twin >= 0 {
			f.byEnds[ends][twin].absorb(s)
		} else {
			f.byEnds[ends], f.found = append(f.byEnds[ends], s), append(f.found, s)
		}
	}
}

// absorb takes what a twin knows, and its ID if that says more.
func (s *series) absorb(twin *series) {
	laterColumn := strings.HasPrefix(twin.id, "column-") && twin.id != "column-1"
	if !strings.HasSuffix(twin.id, "'") && (strings.HasPrefix(s.id, placedID) || s.id == "" && laterColumn) {
		s.id, s.where, twin.id, twin.where = twin.id, twin.where, s.id, s.where
	}
	s.name, s.title = cmp.Or(s.name, twin.name), cmp.Or(s.title, twin.title)
	s.sealed, s.down, s.guess = s.sealed || twin.sealed, s.down || twin.down, s.guess && twin.guess
	s.aliases = append(s.aliases, twin)
}
