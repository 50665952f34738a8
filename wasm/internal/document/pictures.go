package document

import (
	"slices"
	"strconv"
	"strings"
)

// Pictures says which of those on show make a figure: [AllPictures], or their numbers from 1 in
// ascending order, with commas. If it is empty, they are the first view's.
type Pictures string

// AllPictures chooses every one.
const AllPictures Pictures = "all"

// Has reports whether a picture is chosen.
func (p Pictures) Has(number int) bool {
	return p == AllPictures || slices.Contains(strings.Split(string(p), ","), strconv.Itoa(number))
}

// Last returns the highest number that is named, or 0.
func (p Pictures) Last() int {
	last, _ := strconv.Atoi(string(p[strings.LastIndex(string(p), ",")+1:]))
	return last
}
