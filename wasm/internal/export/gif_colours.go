package export

import "github.com/graywalk/graywalk/render"

// unchanged is the index of a GIF's clear colour, which lets the last frame show.
const unchanged = 255

// A colourTable has the inks, and the shades that their soft edges and fading give.
type colourTable struct {
	all   [256][3]byte
	count int
	found [1 << 18]byte // by the top six bits of each channel: the index plus 1
}

func newColourTable(bits int) *colourTable {
	t := new(colourTable)
	t.blend(render.Text, render.Paper, 24)
	t.blend(render.Muted, render.Paper, 16)
	t.blend(render.Alarm, render.Paper, 12)
	t.blend(render.Rule, render.Wash, 2)
	for b := range bits {
		t.blend(render.Bit(b), render.Paper, 16)
		t.blend(render.Bit(b), render.Text, 9)
		for lower := range b {
			t.blend(render.Bit(b), render.Bit(lower), 3)
		}
	}
	t.nearest(255, 255, 255) // The background decides for the colours that are filed with it.
	return t
}

// blend adds colours at even steps from one ink to another.
func (t *colourTable) blend(from, to render.Ink, colours int) {
	a, b := render.Print.Colour(from), render.Print.Colour(to)
	for i := range colours {
		for channel, shift := range [...]int{16, 8, 0} {
			start, end := int(a>>shift&0xff), int(b>>shift&0xff)
			t.all[t.count][channel] = byte(start + (end-start)*i/(colours-1))
		}
		t.count++
	}
}

func (t *colourTable) nearest(r, g, b byte) byte {
	found := &t.found[int(r>>2)<<12|int(g>>2)<<6|int(b>>2)]
	if *found != 0 {
		return *found - 1
	}
	least := 1 << 30
	for i, c := range t.all[:t.count] {
		dr, dg, db := int(c[0])-int(r), int(c[1])-int(g), int(c[2])-int(b)
		if distance := dr*dr + dg*dg + db*db; distance < least {
			least, *found = distance, byte(i+1)
		}
	}
	return *found - 1
}
