// Package series gathers the tokens that share a shape and a role, any of which may be the list.
package series

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/scan"
)

const (
	MaxSeries = 64             // of one role are tried, besides a clicked one and columns that are headed as a code.
	maxGroups = 16 * MaxSeries // bounds the memory that finding those takes.
)

// A Layout is a scanned document, with what can be told from how its tokens stand.
type Layout struct{ *scan.Document }

// A Series is tokens that may be the list.
type Series struct {
	ID    string        // "" for the main run of the text
	Where phrase.Phrase // the same for people
	Name  string        // its heading, key or label
	Title string        // the line above, which may tell its notation

	Tokens  []int32
	Cuts    []int32 // where each word's tokens begin, and the last end, if words are spread over several
	Digits  bool    // those are decimal digits, and not bits
	InOrder bool    // the tokens are in the order of the text
	Down    bool    // it has a word in each row
	Sealed  bool    // brackets or a cell hold it apart from its neighbours
	IsBit   bool    // its bits are likelier parts of other words
	Spills  bool    // it joins a list in brackets to a number or two outside them, such as its size
	Guess   bool    // it counts only if it is much like a Gray code

	Aliases []*Series // the same tokens under other IDs
}

// Word returns the tokens of a word, or nil after the last.
func (s *Series) Word(i int) []int32 {
	switch {
	case s.Cuts == nil && i < len(s.Tokens):
		return s.Tokens[i : i+1]
	case i+1 < len(s.Cuts):
		return s.Tokens[s.Cuts[i]:s.Cuts[i+1]]
	}
	return nil
}

// A finder collects the series of a document.
type finder struct {
	Layout
	clicked int32              // the token that the user chose, or -1
	counts  func(*Series) bool // reports whether one goes up in ones
	found   []*Series
	byEnds  map[[3]int32][]*Series
	ids     map[string]bool
}

// A role gives each token in turn a group, or false if it has no place in the role.
type (
	role  func(i int32, t scan.Token) (group, bool)
	group = [4]int32
)

// group returns the longest groups of a role, and the clicked token's, in the order of the text.
func (f *finder) group(r role) (groups [][]int32) {
	index := map[group]int{}
	for i, t := range f.Tokens {
		key, belongs := r(int32(i), t)
		f.Spend(4)
		if !belongs {
			continue
		}
		if g, known := index[key]; known {
			groups[g] = append(groups[g], int32(i))
		} else if len(groups) < maxGroups || int32(i) == f.clicked {
			index[key], groups = len(groups), append(groups, []int32{int32(i)})
		}
	}
	if len(groups) <= MaxSeries {
		return groups
	}
	longest := slices.SortedStableFunc(slices.Values(groups), func(a, b []int32) int { return len(b) - len(a) })
	least, ties := len(longest[MaxSeries-1]), 0
	return slices.DeleteFunc(groups, func(g []int32) bool {
		if _, clicked := slices.BinarySearch(g, f.clicked); clicked || len(g) != least {
			return !clicked && len(g) < least
		}
		ties++
		return ties > MaxSeries && (f.Delimiter == 0 || Rank(f.heading(g[0], g[0])) == 0)
	})
}

// listed returns the series of a group without its strangers, named by where it starts.
func (f *finder) listed(tokens []int32, name string, down bool) *Series {
	s := &Series{Tokens: f.trim(tokens, down), Down: down}
	if len(s.Tokens) > 0 {
		f.place(s)
		// A title says nothing of what comes under the next one.
		if !slices.ContainsFunc(s.Tokens[1:], func(t int32) bool { return f.Tokens[t].Traits&scan.AfterTitle != 0 }) {
			s.Title = f.LineAbove(s.Tokens[0])
		}
	}
	if strings.ContainsFunc(name, unicode.IsLetter) {
		s.Name = name
	}
	return s
}

const placedID = "from-"

func (f *finder) place(s *Series) {
	first := s.Tokens[0]
	s.ID, s.Where = placedID+strconv.Itoa(int(f.Tokens[first].Start)), phrase.New("after “16 words”::from {token}", f.Cite(first))
}

// add keeps each series, unless it has the very tokens of another.
func (f *finder) add(all ...*Series) {
	for _, s := range slices.DeleteFunc(all, func(s *Series) bool { return len(s.Tokens) == 0 }) {
		s.Name, s.InOrder = strings.Trim(s.Name, " \t\n\"'`*$=:,;[]{}()<>|&"), slices.IsSorted(s.Tokens)
		ends := [3]int32{s.Tokens[0], s.Tokens[len(s.Tokens)-1], int32(len(s.Tokens))}
		twin := slices.IndexFunc(f.byEnds[ends], func(old *Series) bool {
			f.Spend(len(s.Tokens))
			return slices.Equal(old.Tokens, s.Tokens) && slices.Equal(old.Cuts, s.Cuts) && old.Digits == s.Digits
		})
		if f.ids[s.ID] && twin < 0 {
			f.place(s)
		}
		for f.ids[s.ID] {
			s.ID += "'"
		}
		if f.ids[s.ID] = true; s.Name != "" && s.ID != "" {
			s.Where = phrase.New("{place} ({name})", s.Where, scan.Quote(s.Name))
		}
		if twin >= 0 {
			f.byEnds[ends][twin].absorb(s)
		} else {
			f.byEnds[ends], f.found = append(f.byEnds[ends], s), append(f.found, s)
		}
	}
}

// absorb takes what a twin knows, and its ID if that says more.
func (s *Series) absorb(twin *Series) {
	laterColumn := strings.HasPrefix(twin.ID, "column-") && twin.ID != "column-1"
	if !strings.HasSuffix(twin.ID, "'") && (strings.HasPrefix(s.ID, placedID) || s.ID == "" && laterColumn) {
		s.ID, s.Where, twin.ID, twin.Where = twin.ID, twin.Where, s.ID, s.Where
	}
	s.Name, s.Title = cmp.Or(s.Name, twin.Name), cmp.Or(s.Title, twin.Title)
	s.Sealed, s.Down, s.Guess = s.Sealed || twin.Sealed, s.Down || twin.Down, s.Guess && twin.Guess
	s.Aliases = append(s.Aliases, twin)
}
