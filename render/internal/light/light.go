// Package light says where the lamp is that lights tubes and balls, so that all back ends agree.
package light

import "github.com/graywalk/graywalk/render"

// Towards is the part of the unit vector to the lamp that lies in the picture.
var Towards = render.Pt(-0.42, -0.56)

// Height is the part that points at the viewer.
const Height = 0.71

// Across returns how far the lamp is to the right of a direction, which is a unit vector.
func Across(along render.Point) float64 { return along.X*Towards.Y - along.Y*Towards.X }
