package browser

import "syscall/js"

// A picture's lines and labels are drawn to go with type of this many pixels. It is less
// than the usual 16, since a figure's small print would not reach the back row.
const pictureType = 12

// setHall lets the pictures grow with the type, whose size hall.css decides.
func (s *screen) setHall(on bool) {
	root := document.Get("documentElement")
	root.Get("classList").Call("toggle", "hall", on)
	magnification := 1.0
	if on {
		fontSize := window.Call("getComputedStyle", root).Get("fontSize")
		magnification = max(1, window.Call("parseFloat", fontSize).Float()/pictureType)
	}
	if magnification != s.magnification {
		s.magnification = magnification
		root.Get("style").Call("setProperty", "--magnification", magnification)
	}
}

func (p *program) followFullScreen(js.Value) {
	p.page.SetHall(document.Get("fullscreenElement").Truthy())
}
