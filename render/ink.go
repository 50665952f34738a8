package render

import "strconv"

// An Ink is a colour's role. A [Palette] says what it looks like.
type Ink uint8

// The inks other than those of the bits.
const (
	Text  Ink = iota // words and the strongest marks
	Muted            // secondary words and marks
	Rule             // thin structure
	Wash             // a surface set off from the background
	Paper            // the background
	Alarm            // faults and jumps
	firstBit
)

const (
	bitInks  = 16
	inkCount = int(firstBit) + bitInks
)

// Bit returns the ink of bit b >= 0. The inks repeat after 16 bits.
func Bit(b int) Ink { return firstBit + Ink(b%bitInks) }

// String returns the ink's name in style sheets, such as "muted" or "bit3".
func (i Ink) String() string {
	if i >= firstBit {
		return "bit" + strconv.Itoa(int(i-firstBit))
	}
	return [...]string{"text", "muted", "rule", "wash", "paper", "alarm"}[i]
}

// A Paint is an ink with an opacity.
type Paint struct {
	Ink   Ink
	Alpha uint8 // 255 is opaque
}

// Solid returns the ink as an opaque paint.
func (i Ink) Solid() Paint { return Paint{i, 255} }

// Fade returns the ink with an opacity from 0 to 1.
func (i Ink) Fade(opacity float64) Paint { return Paint{i, toByte(opacity)} }
