package app

import (
	"math"
	"slices"

	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

const (
	morphTime          = 0.7       // seconds, from one projection to another
	spinYaw, spinTwist = 0.3, 0.19 // radians a second
	keptInSight        = 0.2       // the share of the picture that a pan leaves the cube
)

// A Camera is how every picture of the cube is turned, with the motion that is not
// in the state.
type Camera struct {
	// Picked has the bit that the user is pointing at, as a mask. The browser sets it.
	Picked uint32

	app           *App
	spun          float64 // seconds of spin not yet added to the state's camera
	previous      view.Projection
	previousSplit int
	morph         tween
}

// Now returns the state's camera, turned on by the spin so far.
func (c *Camera) Now() view.Camera {
	now := c.app.state.Camera
	now.Yaw += spinYaw * c.spun
	now.TwistX += spinTwist * c.spun
	return now
}

// Aim changes the camera, keeping it within the link's limits.
func (c *Camera) Aim(edit func(*view.Camera)) {
	aimed := c.Now()
	edit(&aimed)
	aimed.Zoom = state.Zooms.Clamp(aimed.Zoom)
	reach := (math.Exp2(aimed.Zoom)+1)/2 - keptInSight
	pans := state.Range[float64]{Min: -reach, Max: reach}
	aimed.Pan.X, aimed.Pan.Y = pans.Clamp(aimed.Pan.X), pans.Clamp(aimed.Pan.Y)
	c.spun = 0
	c.app.adjust(func(s *state.State) { s.Camera = aimed })
}

// Pose points a view of the cube as the state and its motion say.
func (c *Camera) Pose(cube *view.Cube) {
	cube.Camera, cube.Projection = c.Now(), c.Projection()
	cube.Previous, cube.Morph = c.previous, c.morph.value()
	cube.Split, cube.PreviousSplit = state.Split.Get(c.app.state), c.previousSplit
	cube.Picked, cube.Solid = c.Picked, c.Solid()
}

// Solid reports whether a small cube is to be made of tubes and balls.
func (c *Camera) Solid() bool { return c.app.state.Style == state.Solid }

// Projection returns the one that the state names.
func (c *Camera) Projection() view.Projection {
	return view.Projection(slices.Index(state.Projections, c.app.state.Projection))
}

// follow starts the motion to the next state. A spin that stops leaves the cube as it is.
func (c *Camera) follow(before state.State, next *state.State) {
	if next.Projection != before.Projection || state.Split.Get(*next) != state.Split.Get(before) {
		c.previous, c.previousSplit, c.morph = c.Projection(), state.Split.Get(before), c.app.ease(1, morphTime)
	}
	if next.Camera != before.Camera {
		c.spun = 0
	} else if !next.Spin {
		next.Camera, c.spun = c.Now(), 0
	}
}

func (c *Camera) advance(seconds float64) {
	c.morph.elapsed += seconds
	if c.app.state.Spin {
		c.spun += seconds
	}
}
