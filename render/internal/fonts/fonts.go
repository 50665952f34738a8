// Package fonts has the type for the back ends that must set labels themselves. DejaVu has the
// mathematical signs, and its condensed cut is as narrow as [render.Label.Bounds] assumes.
package fonts

import (
	"fmt"
	"strings"
	"sync"
	"unicode/utf8"

	"codeberg.org/go-fonts/dejavu/dejavusanscondensed"
	"codeberg.org/go-fonts/dejavu/dejavusanscondensedbold"
	"codeberg.org/go-fonts/dejavu/dejavusanscondensedboldoblique"
	"codeberg.org/go-fonts/dejavu/dejavusanscondensedoblique"
	"codeberg.org/go-fonts/dejavu/dejavusansmono"
	"codeberg.org/go-fonts/dejavu/dejavusansmonobold"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/internal/script"
)

// A Font is one of six.
type Font struct {
	Name   string
	TTF    []byte
	Parsed func() *sfnt.Font
}

// A family has a font for each weight.
type family struct{ regular, bold *Font }

var (
	sans = family{
		newFont("DejaVuSansCondensed", dejavusanscondensed.TTF),
		newFont("DejaVuSansCondensed-Bold", dejavusanscondensedbold.TTF),
	}
	italic = family{
		newFont("DejaVuSansCondensed-Oblique", dejavusanscondensedoblique.TTF),
		newFont("DejaVuSansCondensed-BoldOblique", dejavusanscondensedboldoblique.TTF),
	}
	mono = family{newFont("DejaVuSansMono", dejavusansmono.TTF), newFont("DejaVuSansMono-Bold", dejavusansmonobold.TTF)}
)

func newFont(name string, ttf []byte) *Font {
	return &Font{name, ttf, sync.OnceValue(func() *sfnt.Font {
		parsed, err := sfnt.Parse(ttf)
		if err != nil {
			panic("fonts: " + name + " is damaged: " + err.Error())
		}
		return parsed
	})}
}

// fontFor returns the font for some of a label's text, or an error if no font can set that as it should be.
func (f family) fontFor(l render.Label, text string) (*Font, error) {
	choices := []*Font{f.regular, sans.regular}
	if l.Bold {
		choices = []*Font{f.bold, sans.bold, sans.regular}
	}
	var lacking int
	for _, choice := range choices {
		if lacking = strings.IndexFunc(text, choice.lacks); lacking < 0 {
			return choice, nil
		}
	}
	return nil, fmt.Errorf("this format cannot set the letter “%.1s” in “%s”, but SVG can", text[lacking:], l.Text)
}

// height returns how far a letter that the font has rises above the baseline, in ems.
func (f *Font) height(letter string) float64 {
	const em = 1000
	r, _ := utf8.DecodeRuneInString(letter)
	glyph, _ := f.Parsed().GlyphIndex(nil, r)
	bounds, _, _ := f.Parsed().GlyphBounds(nil, glyph, fixed.I(em), font.HintingNone)
	return float64(-bounds.Min.Y.Round()) / em
}

func (f *Font) lacks(r rune) bool {
	const lastThatPDFTakes = 0xffff
	glyph, err := f.Parsed().GlyphIndex(nil, r)
	return err != nil || glyph == 0 || r > lastThatPDFTakes || script.NeedsShaping(r)
}
