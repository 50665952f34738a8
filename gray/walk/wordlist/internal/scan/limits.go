package scan

import "github.com/graywalk/graywalk/gray/phrase"

const (
	MaxWords   = 1 << 16 // not counting a closing repeat of the first word
	RealLength = 4       // the fewest words that are not a Gray code by mere chance
	LongRun    = 7       // good steps that no coincidence explains
)

var (
	ErrTooMany = phrase.Error("the list is longer than the limit of 65,536 words")
	errNotText = phrase.Error("this is not a text file; save or copy the list as plain text or CSV")
)
