package render

import (
	"fmt"
	"math"
	"strings"
)

// An RGB is a colour as 0xRRGGBB, in sRGB.
type RGB uint32

// String returns the colour as CSS writes it.
func (c RGB) String() string { return fmt.Sprintf("#%06x", uint32(c)) }

// Channels returns the red, green and blue, each from 0 to 1.
func (c RGB) Channels() (r, g, b float64) {
	return float64(c>>16&0xff) / 255, float64(c>>8&0xff) / 255, float64(c&0xff) / 255
}

// A Palette gives each [Ink] a colour. The zero Palette is [Light].
type Palette uint8

// The palettes.
const (
	Light Palette = iota
	Dark
	Print   // Light on pure white
	Stencil // black on white, for things that a sensor or a machine reads
)

// The first four bits take Okabe and Ito's colour-blind-safe hues, and the rest fill
// the gaps between those, all at least 3:1 against the paper. No 16 hues are all
// distinct to every reader, so views also tell bits apart by position and number.
var palettes = [...][inkCount]RGB{
	Light: {
		0x1d2330, 0x5a6272, 0xc9ccd2, 0xf0eee9, 0xfcfbf8, 0xc01c28,
		0x0072b2, 0xcc7d00, 0x009e73, 0xc0569a, 0x5b4bb5, 0x456b14, 0x782478, 0x6b2c08,
		0x2b9cb8, 0x789c00, 0x6c84fc, 0xd55e00, 0xb866dc, 0x843048, 0x00666e, 0x9c7b5b,
	},
	Dark: {
		0xe9ebf0, 0xa3abba, 0x3d4453, 0x1f2430, 0x14171f, 0xff8080,
		0x4aa8ec, 0xf0a825, 0x2cc79a, 0xe58cbf, 0xa398f5, 0xccf078, 0xc054c0, 0xa87854,
		0x6ce4fc, 0x7aa000, 0x5478f0, 0xe8600c, 0xe4c0fc, 0xd84878, 0x2d9494, 0xd6bb9c,
	},
}

// Colour returns the colour of shapes in the given ink.
func (p Palette) Colour(i Ink) RGB {
	switch {
	case p <= Dark:
		return palettes[p][i]
	case i == Paper, p == Stencil && i == Wash:
		return 0xffffff
	case p == Stencil:
		return 0
	}
	return palettes[Light][i]
}

// TextColour returns the colour of words in the given ink. Small text needs more
// contrast than shapes do, so a bit's colour is deepened as far as WCAG AA asks.
func (p Palette) TextColour(i Ink) RGB {
	c := p.Colour(i)
	for i >= firstBit && contrast(c, p.Colour(Wash)) < 4.6 {
		c = blend(c, p.Colour(Text), 0.06)
	}
	return c
}

func blend(from, to RGB, t float64) (mixed RGB) {
	for shift := 0; shift < 24; shift += 8 {
		mixed |= RGB(float64(from>>shift&0xff)*(1-t)+float64(to>>shift&0xff)*t+0.5) << shift
	}
	return mixed
}

// contrast is WCAG's contrast ratio.
func contrast(a, b RGB) float64 {
	la, lb := luminance(a)+0.05, luminance(b)+0.05
	return max(la, lb) / min(la, lb)
}

func luminance(c RGB) float64 {
	linear := func(v float64) float64 {
		if v <= 0.04045 {
			return v / 12.92
		}
		return math.Pow((v+0.055)/1.055, 2.4)
	}
	r, g, b := c.Channels()
	return 0.2126*linear(r) + 0.7152*linear(g) + 0.0722*linear(b)
}

// StyleSheet returns the palettes as CSS. Each ink has the custom properties
// --NAME for shapes and --NAME-text for words, and a class .ink-NAME that copies
// them to --ink and --ink-text. The root element's data-theme attribute picks
// "light" or "dark"; otherwise the reader's preference does. Paper always has [Print].
func StyleSheet() string {
	var css strings.Builder
	declare := func(selector, scheme string, p Palette) {
		fmt.Fprintf(&css, "%s{color-scheme:%s;", selector, scheme)
		for i := range Ink(inkCount) {
			fmt.Fprintf(&css, "--%s:%s;--%[1]s-text:%[3]s;", i, p.Colour(i), p.TextColour(i))
		}
		css.WriteString("}\n")
	}
	declare(":root", "light", Light)
	declare(":root[data-theme=dark]", "dark", Dark)
	css.WriteString("@media screen and (prefers-color-scheme:dark){\n")
	declare(":root:not([data-theme=light])", "dark", Dark)
	css.WriteString("}\n@media print{\n")
	declare(":root,:root[data-theme]", "light", Print)
	css.WriteString("}\n")
	for i := range Ink(inkCount) {
		fmt.Fprintf(&css, ".ink-%s{--ink:var(--%[1]s);--ink-text:var(--%[1]s-text)}\n", i)
	}
	return css.String()
}
