package e2e

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestDiscWithAMouse(t *testing.T) {
	t.Parallel()
	p := open(t, "", reducedMotion())
	p.subtestAt("", "dragging sector 3 to the sensors takes the cube there", func(*testing.T) {
		d := p.disc()
		from, to := d.on(0, 3), d.on(0, 0)
		p.Drag(from.X, from.Y, to.X, to.Y)
		p.assertDrawnAt(3)
	})
	p.subtestAt("", "dragging it the other way passes the end of the list", func(*testing.T) {
		d := p.disc()
		from, to := d.on(1, 0), d.on(1, 2)
		p.Drag(from.X, from.Y, to.X, to.Y)
		p.assertDrawnAt(14)
	})
	p.subtestAt("step=2", "a click brings a sector to the sensors", func(*testing.T) {
		at := p.disc().on(0, 5)
		p.ClickAt(at.X, at.Y)
		p.assertDrawnAt(7)
	})
	p.subtestAt("n=12&step=1234", "fine sectors get a magnified strip", func(t *testing.T) {
		assert.Subset(t, p.texts("#disc text"), []string{"magnified at the sensors", fmt.Sprintf("%012b", 1234^1234>>1)})
	})
}
