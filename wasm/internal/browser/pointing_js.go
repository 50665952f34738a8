package browser

import (
	"strconv"
	"strings"
	"syscall/js"
)

// pointing finds which bit the pointer is on, anywhere in the page: that of an element
// with a bit's ink, or of a shape in a picture whose colours are those of bits.
type pointing struct {
	// A bit that was clicked is let go until the pointer leaves it, so that the
	// result of the click is not dimmed.
	clicked uint32
}

func (p *program) watchPointer() {
	follow := p.callback(func(args []js.Value) {
		a := p.page.App
		if picked := p.pointing.follow(args[0], &p.screen); picked != a.Picked {
			a.Picked = picked
			p.need(drawing)
		}
	})
	for _, eventType := range []string{"pointerover", "pointermove", "pointerdown", "pointerout"} {
		document.Call("addEventListener", eventType, follow)
	}
}

// follow returns the bit as a mask, or 0.
func (p *pointing) follow(event js.Value, s *screen) uint32 {
	eventType := event.Get("type").String()
	if eventType == "pointerout" {
		return 0
	}
	bit := bitUnder(event, s)
	if event.Get("buttons").Int() != 0 && event.Get("pointerType").String() != "touch" {
		p.clicked = bit
	}
	if bit == p.clicked {
		return 0
	}
	p.clicked = 0
	return bit
}

func bitUnder(event js.Value, s *screen) uint32 {
	target := event.Get("target")
	for _, f := range s.surfaces {
		if f.picture.OfBits && f.dom.Equal(target) && event.Get("buttons").Int() == 0 {
			at, _ := locate(event, target)
			if bit, found := f.scene.BitAt(at.Mul(1 / s.magnification)); found {
				return 1 << bit
			}
		}
	}
	const prefix = "ink-bit"
	if inked := target.Call("closest", "[class*="+prefix+"]"); inked.Truthy() {
		_, number, _ := strings.Cut(inked.Call("getAttribute", "class").String(), prefix)
		number, _, _ = strings.Cut(number, " ")
		if bit, err := strconv.Atoi(number); err == nil {
			return 1 << bit
		}
	}
	return 0
}
