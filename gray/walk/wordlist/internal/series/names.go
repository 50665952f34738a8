package series

import (
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/scan"
)

// How surely a name is that of the code.
const (
	namedCode = 1
	NamedGray = 2
)

// Rank returns how surely a name is that of the code, or 0.
func Rank(name string) (rank int) {
	name = strings.ToLower(name[:min(len(name), scan.SampleWidth)])
	for part := range strings.FieldsFuncSeq(name, func(r rune) bool { return r < 'a' || r > 'z' }) {
		switch {
		case scan.HasAnyPrefix(part, "gray", "grey", "reflected", "togray"):
			return NamedGray
		case scan.HasAnyPrefix(part, "code", "word") && !scan.HasAnyPrefix(part, "coded", "coder") && !strings.Contains(name, "binary"):
			rank = namedCode
		}
	}
	return rank
}

// Numbered parts a heading such as "G2" or "bit [2]". The number is -1 if there is none.
func Numbered(heading string) (stem string, number int) {
	heading = strings.ToLower(strings.TrimRight(heading, "]})$\" \t:,;|=&"))
	stem = strings.TrimRight(heading, "0123456789")
	number, err := strconv.Atoi(heading[len(stem):])
	if err != nil {
		return "", -1
	}
	return strings.Trim(stem, "[{(_| "), number
}

// highestFirst sorts lines of bits by the numbers in their names, if they are one set.
func highestFirst(lines []*Series) []*Series {
	if slices.ContainsFunc(lines, func(s *Series) bool { return s.number() < 0 || s.stem() != lines[0].stem() }) {
		return lines
	}
	return slices.SortedStableFunc(slices.Values(lines), func(a, b *Series) int { return b.number() - a.number() })
}

func (s *Series) stem() string {
	stem, _ := Numbered(s.Name)
	return stem
}

func (s *Series) number() int {
	_, number := Numbered(s.Name)
	return number
}

// splitHeadings keeps a name such as "Gray code", "Bit 2" or "Time [s]" in one piece.
func splitHeadings(line string) (names []string) {
	parts := func(r rune) bool { return strings.ContainsRune(" \t,;|&=>:", r) }
	for word := range strings.FieldsFuncSeq(line, parts) {
		goesOn := scan.HasAnyPrefix(strings.ToLower(word), "code", "(", "[") || word == "bit" || word == "bits"
		if last := len(names) - 1; last >= 0 && (goesOn || scan.IsDigits(word) && !scan.IsDigits(names[last])) {
			names[last] += " " + word
		} else {
			names = append(names, word)
		}
	}
	return names
}
