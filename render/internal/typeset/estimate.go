package typeset

import (
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// A Font stands for all the fonts of its kind that the back ends ask for. Its widths are estimates that err on the wide side.
type Font struct{ Mono, Bold bool }

// Baseline is how far the baseline is below the middle of a line.
const Baseline = 0.36

const (
	lineHeight      = 1.15
	ascent, descent = 0.8, 0.21 // of the tallest and the deepest letters
	ascentWithBar   = 0.93
	cell            = 0.61 // the width of a letter in a fixed-width font
	boldWidening    = 1.08
	emojiWidth      = 1.28
)

// Size returns the size of a box that holds text, with its maths set. The box has the line's middle at its own.
func (f Font) Size(text string) (width, height float64) {
	width, hasDollar := f.width(text)
	if !hasDollar {
		return width, lineHeight
	}
	line, reach := f.Set(text), lineHeight/2
	for _, p := range line.Pieces {
		top := ascent
		if p.Barred {
			top = ascentWithBar
		}
		reach = max(reach, p.Rise+top*p.Size-Baseline, Baseline-p.Rise+descent*p.Size)
	}
	return line.Width, 2 * reach
}

// width takes text as it stands. It looks for a dollar on the way, which spares most labels a second pass.
func (f Font) width(text string) (ems float64, hasDollar bool) {
	if f.Mono {
		cells := 0
		for _, r := range text {
			if r < utf8.RuneSelf {
				cells, hasDollar = cells+1, hasDollar || r == '$'
			} else {
				cells += cellsOf(r)
			}
		}
		return cell * float64(cells), hasDollar
	}
	for _, r := range text {
		if r < utf8.RuneSelf {
			ems, hasDollar = ems+asciiWidths[r], hasDollar || r == '$'
		} else {
			ems += letterWidth(r)
		}
	}
	if f.Bold {
		ems *= boldWidening
	}
	return ems, hasDollar
}

// cellsOf returns how many cells of a fixed-width font a letter takes.
func cellsOf(r rune) int {
	switch ems := letterWidth(r); {
	case ems == 0:
		return 0
	case ems < 1:
		return 1
	}
	return 2
}

var asciiWidths = func() (widths [utf8.RuneSelf]float64) {
	for r := range widths {
		widths[r] = letterWidth(rune(r))
	}
	return widths
}()

// letterWidth rounds Helvetica's widths up, by class of letter.
func letterWidth(r rune) float64 {
	const asEmoji, usual = '\ufe0f', 0.57
	switch r {
	case ' ', 'i', 'j', 'l', 't', 'f', 'r', '.', ',', ':', '(', ')', '-', '/':
		return 0.33
	case 'm', 'w', 'M', 'W', '%', '…', '→':
		return 0.95
	case asEmoji: // It turns the sign before it into a picture.
		return emojiWidth - usual
	}
	switch {
	case 'A' <= r && r <= 'Z':
		return 0.74
	case r <= unicode.MaxLatin1:
		return usual
	case unicode.In(r, unicode.Cf, unicode.Mn): // These are marks of direction, and accents or vowels that stand over a letter.
		return 0
	case r < wide[0][0]:
		return usual
	case wide.contain(r):
		return 1
	case emoji.contain(r):
		return emojiWidth
	case '🇦' <= r && r <= '🇿': // Two of these make a flag.
		return emojiWidth / 2
	}
	return usual
}

// measure allows for the signs and Greek letters of maths, which are wider than most letters.
func (f Font) measure(p Piece) float64 {
	if !p.Maths {
		ems, _ := f.width(p.Text)
		return ems
	}
	ems := 0.0
	for _, r := range p.Text {
		switch {
		case strings.ContainsRune("′|∣!;[]·⌊⌋⌈⌉⟨⟩", r):
			ems += 0.38
		case strings.ContainsRune("⋯≪≫", r):
			ems += 0.95
		case strings.ContainsRune("+=<>#&×±¬ω", r), '\u2190' <= r && r <= '\u22ff', 'Γ' <= r && r <= 'Ω':
			ems += 0.76
		default:
			ems += letterWidth(r)
		}
	}
	if f.Bold {
		ems *= boldWidening
	}
	return ems
}

// mostRemembered is more labels with maths than a picture can have.
const mostRemembered = 2048

type request struct {
	font Font
	text string
}

// remembered has the lines that have been set, since a view asks for a label's bounds many times in each frame.
var remembered = struct {
	sync.Mutex
	lines map[request]Line
}{lines: map[request]Line{}}

// Set lays out text by the font's estimates. The caller must not change the pieces.
func (f Font) Set(text string) Line {
	remembered.Lock()
	defer remembered.Unlock()
	line, known := remembered.lines[request{f, text}]
	if !known {
		if len(remembered.lines) == mostRemembered {
			clear(remembered.lines)
		}
		line = Set(text, f.measure)
		remembered.lines[request{f, text}] = line
	}
	return line
}
