package app

import (
	"math"

	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

const (
	morphTime          = 0.7       // seconds, from one projection to another
	spinYaw, spinTwist = 0.3, 0.19 // radians a second
	keptInSight        = 0.2       // the share of the picture that a pan leaves the cube
)

// A turn is the motion of the leading camera, which is not in the workspace.
type turn struct {
	spun     float64 // seconds of spin not yet added to the pose
	previous document.Camera
	morph    tween
}

func (t turn) applied(pose view.Camera) view.Camera {
	pose.Yaw += spinYaw * t.spun
	pose.TwistX += spinTwist * t.spun
	return pose
}

// settle adds the spin so far to the pose of a document, or of the page.
func (t turn) settle(w *document.Workspace, owner document.AnyKind) {
	if t.spun != 0 {
		w.Drift(owner, func(s *document.Setting) { s.Camera.Pose = t.applied(s.Camera.Pose) })
	}
}

// A Camera is how a view's cube is seen.
type Camera struct{ scope *Scope }

// Get returns the camera as the workspace has it.
func (c Camera) Get() document.Camera { return c.scope.app.now.SettingOf(c.scope.owner()).Camera }

// Set changes the projection, the split or the spin.
func (c Camera) Set(f func(*document.Camera)) {
	c.scope.adjust(func(s *document.Setting) { f(&s.Camera) })
}

// turn returns the camera's motion, of which there is none unless it leads.
func (c Camera) turn() turn {
	if c.scope.owner() != c.scope.app.now.Lead() {
		return turn{}
	}
	return c.scope.app.turn
}

// Now returns the pose, turned on by the spin so far.
func (c Camera) Now() view.Camera { return c.turn().applied(c.Get().Pose) }

// Aim changes the pose, keeping it within the link's limits.
func (c Camera) Aim(edit func(*view.Camera)) {
	aimed := c.Now()
	edit(&aimed)
	aimed.Zoom = document.Zooms.Clamp(aimed.Zoom)
	reach := (math.Exp2(aimed.Zoom)+1)/2 - keptInSight
	pans := plain.Range[float64]{Min: -reach, Max: reach}
	aimed.Pan.X, aimed.Pan.Y = pans.Clamp(aimed.Pan.X), pans.Clamp(aimed.Pan.Y)
	c.scope.app.turn.spun -= c.turn().spun
	c.Set(func(camera *document.Camera) { camera.Pose = aimed })
}

// Pose points a view of the cube as the camera and its motion say.
func (c Camera) Pose(cube *view.Cube) {
	now, t := c.Get(), c.turn()
	cube.Camera, cube.Projection, cube.Split = t.applied(now.Pose), now.Projection, now.Split
	cube.Previous, cube.PreviousSplit, cube.Morph = t.previous.Projection, t.previous.Split, t.morph.value()
	cube.Picked, cube.Solid = c.Picked(), c.Solid()
}

// Picked returns the bit that the user is pointing at, as a mask.
func (c Camera) Picked() uint32 { return c.scope.app.Picked }

// Solid reports whether a small cube is to be made of tubes and balls.
func (c Camera) Solid() bool { return c.scope.Looks().Style == document.Solid }

// Projection returns the camera's.
func (c Camera) Projection() view.Projection { return c.Get().Projection }

// followCamera starts the motion to the next workspace. A spin that stops, or goes out of sight, leaves its cube as it is.
func (a *App) followCamera(before document.Workspace, next *document.Workspace, link bool) {
	owner := before.Lead()
	was, will := before.SettingOf(owner).Camera, next.SettingOf(owner).Camera
	leaves := next.Lead() != owner
	if link || will.Pose != was.Pose {
		a.turn.spun = 0
	} else if leaves || !will.Spin {
		a.turn.settle(next, owner)
		a.turn.spun = 0
	}
	if leaves {
		a.turn.morph = tween{}
	} else if will.Projection != was.Projection || will.Split != was.Split {
		a.turn.previous, a.turn.morph = was, a.ease(1, morphTime)
	}
}

func (a *App) spinning() bool { return a.now.SettingOf(a.now.Lead()).Camera.Spin }
