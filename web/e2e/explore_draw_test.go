package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestJourneyDrawingAWalk(t *testing.T) {
	t.Parallel()
	const (
		status = "#draw-status"
		onCube = "view=draw&n=3&code=custom&"
	)
	p := open(t, "#view=draw", reducedMotion())
	cube := p.surveyCube("draw")

	p.subtestAt("view=draw&n=3", "clicks on vertices draw a cycle", func(t *testing.T) {
		p.Click("#clear")
		cube.click(0b010, 0b110)
		assert.Equal(t, []int{0, 2, 6}, p.walk())
		assert.Equal(t, []int{0b111}, cube.ringed("bit0"))
		assert.Equal(t, []int{0b100}, cube.ringed("bit1"))
		assert.Empty(t, cube.ringed("bit2"), "010 has been visited")
		cube.click(0b100, 0b101, 0b111, 0b011)
		p.WaitText(status, "7 of 8 words")
		assert.Zero(t, p.Count(status+".solved"))
		cube.click(0b001)
		p.WaitText(status+".solved", "Solved: a Hamiltonian cycle of 8 words")
		assert.Equal(t, []int{0, 2, 6, 4, 5, 7, 3, 1}, p.walk())
	})
	p.subtestAt(onCube+"walk=0", "keys and buttons flip bits, undo and redo", func(t *testing.T) {
		p.Press("0", "2")
		p.Click("#flip-1")
		assert.Equal(t, []int{0, 1, 5, 7}, p.walk())
		p.Press("Control+z", "Backspace")
		p.Click("#undo")
		assert.Equal(t, []int{0}, p.walk())
		p.Press("Control+y", "Control+Shift+z")
		p.Click("#redo")
		assert.Equal(t, []int{0, 1, 5, 7}, p.walk())
		p.Click("#clear")
		assert.Equal(t, []int{0}, p.walk())
		p.Click("#undo")
		assert.Equal(t, []int{0, 1, 5, 7}, p.walk())
	})
	p.subtestAt(onCube+"walk=0,1,3", "an illegal move is explained and not made", func(t *testing.T) {
		cube.click(0b110)
		p.WaitText(status, "011 to 110 flips bits 0 and 2")
		p.Press("1")
		p.WaitText(status, "001 was already visited at step 1")
		p.Click("#goal-snake")
		cube.click(0b010)
		p.WaitText(status, "010 would touch the snake at 000")
		assert.Equal(t, []int{0, 1, 3}, p.walk())
	})
	p.subtestAt(onCube+"walk=0,1,3,7,6", "a dead end is pointed out, and proved", func(t *testing.T) {
		cube.click(0b100)
		p.WaitText(status+".stuck", "Dead end: 010 is cut off")
		assert.Equal(t, []int{0b010}, cube.ringed("alarm"))
		p.Click("#finish")
		p.WaitText(status, "proved that the goal cannot be reached")
		assert.Equal(t, []int{0, 1, 3, 7, 6, 4}, p.walk())
	})
	p.subtestAt(onCube+"walk=0,1,3,7,6,4", "a dead end offers the way back", func(t *testing.T) {
		p.Click("#retreat")
		p.WaitText(status, "has gone back 2 steps")
		assert.Equal(t, []int{0, 1, 3, 7}, p.walk())
	})
	p.subtestAt(onCube+"walk=0,1,3,7,5", "a visited neighbour shows the new end, and then reverses the tail", func(t *testing.T) {
		p.Hover(cube.vertices[1].X, cube.vertices[1].Y)
		p.WaitText(pictureOf("draw"), "new end 011")
		assert.Less(t, p.centres("#draw .marks circle[fill-opacity]")[0].distance(cube.vertices[3]), 2.0)
		cube.click(1)
		assert.Equal(t, []int{0, 1, 5, 7, 3}, p.walk())
		p.Press("2")
		assert.Equal(t, []int{0, 1, 5, 7, 3}, p.walk(), "that is only the step before")
		p.Press("1")
		assert.Equal(t, []int{0, 1, 3, 7, 5}, p.walk())
	})
	p.subtestAt(onCube+"walk=0,1,3,2,6,4,5,7", "clicks on steps swap them, or choose where to cut", func(t *testing.T) {
		clickStep := func(from, to int) {
			a, b := cube.vertices[from], cube.vertices[to]
			p.ClickAt(0.65*a.X+0.35*b.X, 0.65*a.Y+0.35*b.Y)
			p.settle()
		}
		clickStep(3, 2)
		clickStep(0, 1)
		p.WaitText(status, "would split a loop")
		assert.Positive(t, p.Count("#draw .proposal path"))
		clickStep(4, 5)
		assert.Equal(t, []int{0, 4, 6, 2, 3, 1, 5, 7}, p.walk())
		clickStep(6, 2)
		p.Click("#cut")
		assert.Equal(t, []int{0, 4, 6, 2}, p.walk())
		p.Press("Backspace", "Backspace")
		assert.Equal(t, []int{0, 1, 3, 2, 6, 4, 5, 7}, p.walk())
	})
	p.subtestAt(onCube+"walk=0,1,3,7", "Hint names the only good move and does not make it", func(t *testing.T) {
		p.Click("#hint")
		p.WaitText(status, "Try flipping bit 1, to 101.")
		p.WaitText(pictureOf("draw"), "try 101")
		assert.Equal(t, []int{0, 1, 3, 7}, p.walk())
	})
	for goal, length := range map[string]int{"cycle": 16, "path": 16, "snake": 8, "coil": 8} {
		p.subtestAt("view=draw&code=custom&walk=0,4,6", "Finish completes a "+goal, func(t *testing.T) {
			p.Click("#goal-" + goal)
			p.Click("#finish")
			p.WaitText(status, goal+" of ")
			words := p.walk()
			if goal == "cycle" || goal == "coil" {
				p.assertCycle(words, length)
			} else {
				p.assertPath(words, length)
			}
			assert.Equal(t, []int{0, 4, 6}, words[:3])
		})
	}
	p.subtestAt(onCube+"walk=0", "the walk outlasts another family, another n and a reload", func(t *testing.T) {
		drawn := []int{0, 1, 3, 7, 5}
		p.Press("0", "1", "2", "1")
		p.Click("#mode-families")
		p.Click("#family-balanced")
		p.Click("#fewer-bits")
		p.WaitFor(`location.hash.includes("n=2")`)
		p.Reload()
		p.waitReady()
		p.Click("#family-custom")
		p.WaitText("#cube-title", "3-cube")
		assert.Equal(t, drawn, p.walk())
		p.Click("#fewer-bits")
		p.WaitText("#remark", "has kept “Your drawing” at 3 bits.")
		assert.Equal(t, []int{0, 1, 3, 2}, p.walk())
		p.Click("#mode-draw")
		p.Click("#fewer-bits")
		p.WaitText("#draw .notice", "The rest is kept")
		assert.Equal(t, drawn[:3], p.walk())
		p.Click("#draw .notice button")
		assert.Equal(t, drawn, p.walk())
		p.Click("#more-bits")
		assert.Equal(t, drawn, p.walk())
	})
	p.subtestAt("view=draw&n=9", "above 8 bits it offers a smaller cube", func(t *testing.T) {
		p.Click("#draw-fit")
		p.WaitText(status, "1 of 256 words")
		assert.Equal(t, 8, p.state().N)
	})
}
