// Package fonts has the type for the back ends that must set labels themselves. DejaVu has the
// mathematical signs, and its condensed cut is as narrow as [render.Label.Bounds] assumes.
package fonts

import (
	"fmt"
	"strings"
	"sync"

	"codeberg.org/go-fonts/dejavu/dejavusanscondensed"
	"codeberg.org/go-fonts/dejavu/dejavusanscondensedbold"
	"codeberg.org/go-fonts/dejavu/dejavusansmono"
	"codeberg.org/go-fonts/dejavu/dejavusansmonobold"
	"golang.org/x/image/font/sfnt"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/internal/script"
)

// A Font is one of four.
type Font struct {
	Name   string
	TTF    []byte
	Parsed func() *sfnt.Font
}

// all is indexed by whether a font is of fixed width, and then by whether it is bold.
var all = [2][2]*Font{
	{newFont("DejaVuSansCondensed", dejavusanscondensed.TTF), newFont("DejaVuSansCondensed-Bold", dejavusanscondensedbold.TTF)},
	{newFont("DejaVuSansMono", dejavusansmono.TTF), newFont("DejaVuSansMono-Bold", dejavusansmonobold.TTF)},
}

func newFont(name string, ttf []byte) *Font {
	return &Font{name, ttf, sync.OnceValue(func() *sfnt.Font {
		parsed, err := sfnt.Parse(ttf)
		if err != nil {
			panic("fonts: " + name + " is damaged: " + err.Error())
		}
		return parsed
	})}
}

// For returns the font of a label, or an error if no font can set its text as it should be.
func For(l render.Label) (*Font, error) {
	index := map[bool]int{true: 1}
	var lacking int
	for _, f := range []*Font{all[index[l.Mono]][index[l.Bold]], all[0][index[l.Bold]], all[0][0]} {
		if lacking = strings.IndexFunc(l.Text, f.lacks); lacking < 0 {
			return f, nil
		}
	}
	return nil, fmt.Errorf("this format cannot set the letter “%.1s” in “%s”, but SVG can", l.Text[lacking:], l.Text)
}

func (f *Font) lacks(r rune) bool {
	const lastThatPDFTakes = 0xffff
	glyph, err := f.Parsed().GlyphIndex(nil, r)
	return err != nil || glyph == 0 || r > lastThatPDFTakes || script.NeedsShaping(r)
}

// Start returns where a label of the given width begins.
func Start(l render.Label, width float64) float64 {
	return l.At.X - width*[...]float64{render.Start: 0, render.Middle: 0.5, render.End: 1}[l.Anchor]
}

// Underline returns the line under a run that starts at x.
func Underline(l render.Label, run render.Run, x, width float64) render.Shape {
	top := render.Pt(x, l.Baseline()+0.12*l.Size)
	return render.Shape{Kind: render.Box, Paint: run.Ink.Solid(), A: top, B: top.Add(render.Pt(width, l.Size/12))}
}
