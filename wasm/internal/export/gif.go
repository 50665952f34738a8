package export

import (
	"bytes"
	"compress/lzw"
	"slices"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/svg"
	"github.com/graywalk/graywalk/wasm/internal/app"
)

// A GIF is a film that loops for ever. It is compressed a frame at a time, which
// package image/gif cannot do.
type GIF struct {
	rasterise app.Rasteriser
	colours   *colourTable
	out       []byte

	// These have an index into the colours for each pixel.
	shown, changes []byte
	pixels         []byte // four bytes for each
}

// NewGIF returns an empty film, for pictures in the inks of up to six bits.
func NewGIF(rasterise app.Rasteriser, bits int) *GIF {
	return &GIF{rasterise: rasterise, colours: newColourTable(bits)}
}

// Add appends a scene, on white, that shows for some hundredths of a second. All must
// have one size.
func (g *GIF) Add(s *render.Scene, hundredths int) {
	width, height := int(s.Size.X), int(s.Size.Y)
	if g.out == nil {
		g.start(width, height)
	}
	var markup bytes.Buffer
	document := svg.Document{Options: svg.Options{Palette: render.Print}, Opaque: true}
	document.Write(&markup, s) // A buffer cannot fail.
	g.rasterise(markup.String(), g.pixels)
	for i := range g.changes {
		index := g.colours.nearest(g.pixels[4*i], g.pixels[4*i+1], g.pixels[4*i+2])
		g.changes[i] = index
		if g.shown[i] == index {
			g.changes[i] = unchanged
		}
		g.shown[i] = index
	}

	const keptWithGaps = 1<<2 | 1 // The frame stays under the next, and has a clear colour.
	g.out = append(appendWord(append(g.out, 0x21, 0xf9, 4, keptWithGaps), hundredths), unchanged, 0)
	g.out = append(appendWord(appendWord(append(g.out, 0x2c, 0, 0, 0, 0), width), height), 0)
	g.appendCompressed(g.changes)
}

func (g *GIF) start(width, height int) {
	g.pixels, g.changes = make([]byte, 4*width*height), make([]byte, width*height)
	g.shown = bytes.Repeat([]byte{unchanged}, width*height)

	const fullTable = 0xf7 // one table, of 256 colours with 8 bits a channel
	g.out = append(appendWord(appendWord([]byte("GIF89a"), width), height), fullTable, 0, 0)
	for _, c := range g.colours.all {
		g.out = append(g.out, c[:]...)
	}
	g.out = append(g.out, "\x21\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00"...) // Loop for ever.
}

func (g *GIF) appendCompressed(indices []byte) {
	const indexBits, blockSize = 8, 255
	var packed bytes.Buffer
	w := lzw.NewWriter(&packed, lzw.LSB, indexBits)
	w.Write(indices) // Every byte is an index, and a buffer cannot fail.
	w.Close()
	g.out = append(g.out, indexBits)
	for block := range slices.Chunk(packed.Bytes(), blockSize) {
		g.out = append(append(g.out, byte(len(block))), block...)
	}
	g.out = append(g.out, 0)
}

// Bytes ends the film and returns the file.
func (g *GIF) Bytes() []byte { return append(g.out, 0x3b) }

func appendWord(out []byte, v int) []byte { return append(out, byte(v), byte(v>>8)) }
