package lang

import "github.com/graywalk/graywalk/gray/phrase"

// Bits returns “1 bit”, “2 bits” and so on.
func Bits(count int) phrase.Phrase { return phrase.Count(count, "{count} bit", "{count} bits") }

// Words returns “1 word”, “2 words” and so on.
func Words(count int) phrase.Phrase { return phrase.Count(count, "{count} word", "{count} words") }

// Steps returns “1 step”, “2 steps” and so on.
func Steps(count int) phrase.Phrase { return phrase.Count(count, "{count} step", "{count} steps") }

// Positions returns “1 position”, “2 positions” and so on.
func Positions(count int) phrase.Phrase {
	return phrase.Count(count, "{count} position", "{count} positions")
}

// Tracks returns “1 track”, “2 tracks” and so on.
func Tracks(count int) phrase.Phrase { return phrase.Count(count, "{count} track", "{count} tracks") }
