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
	lag      view.Camera // how far the pose is behind at the start of a swing
	swing    tween
}

func (t turn) applied(pose view.Camera) view.Camera {
	left := t.swing.value()
	pose.Yaw, pose.Pitch = pose.Yaw+left*t.lag.Yaw, pose.Pitch+left*t.lag.Pitch
	pose.TwistX, pose.TwistY = pose.TwistX+left*t.lag.TwistX, pose.TwistY+left*t.lag.TwistY
	pose.Zoom, pose.Pan = pose.Zoom+left*t.lag.Zoom, pose.Pan.Add(t.lag.Pan.Mul(left))
	pose.Yaw += spinYaw * t.spun
	pose.TwistX += spinTwist * t.spun
	return pose
}

// settle adds the spin so far to the pose of a document, or of the page.
func (t turn) settle(w *document.Workspace, owner document.AnyKind) {
	if t.swing = (tween{}); t.spun != 0 {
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
	c.scope.app.turn.swing = tween{}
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
	if link && a.GlidesToLinks {
		a.glideCamera(was, next.SettingOf(next.Lead()).Camera)
		return
	}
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

// glideCamera goes from wherever the camera now is, by the shorter way round.
func (a *App) glideCamera(was, will document.Camera) {
	from, to := a.turn.applied(was.Pose), will.Pose
	angle := func(from, to float64) float64 { return math.Remainder(from-to, 2*math.Pi) }
	a.turn.spun, a.turn.swing, a.turn.lag = 0, tween{}, view.Camera{
		Yaw: angle(from.Yaw, to.Yaw), Pitch: angle(from.Pitch, to.Pitch),
		TwistX: angle(from.TwistX, to.TwistX), TwistY: angle(from.TwistY, to.TwistY),
		Zoom: from.Zoom - to.Zoom, Pan: from.Pan.Sub(to.Pan),
	}
	if from != to {
		a.turn.swing = a.ease(1, morphTime)
	}
	if will.Projection == was.Projection && will.Split == was.Split {
		return
	}
	// A morph that is turned back goes on from where it has got to.
	done := 1.0
	if will.Projection == a.turn.previous.Projection && will.Split == a.turn.previous.Split {
		done -= a.turn.morph.value()
	}
	a.turn.previous, a.turn.morph = was, a.ease(done, morphTime)
}

func (a *App) spinning() bool { return a.now.SettingOf(a.now.Lead()).Camera.Spin }
