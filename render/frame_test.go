package render_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/render"
)

func TestAFrameCountsTowardsTheExtentOfAnySceneThatItIsAddedTo(t *testing.T) {
	part := &render.Scene{Size: render.Pt(100, 100)}
	part.Keep(render.XYWH(20, 20, 10, 10))
	part.Keep(render.XYWH(40, 30, 10, 10))
	part.Dot(render.Pt(30, 60), 5, render.Text.Solid())
	assert.Equal(t, render.XYWH(20, 20, 30, 45), part.Extent())

	whole := &render.Scene{Size: render.Pt(300, 300)}
	whole.Add(&render.Scene{}, render.Pt(5, 5))
	whole.Add(part, render.Pt(100, 200))
	assert.Equal(t, render.XYWH(120, 220, 30, 45), whole.Extent())
	whole.Reset(whole.Size)
	assert.Zero(t, whole.Frame)
}
