package explore

import (
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// A census is every Hamiltonian cycle and path of one cube.
type census struct {
	cycles, paths int
	shapes        []shape
}

// A shape is the cycles that the cube's symmetries turn into each other.
type shape struct {
	example walk.Walk
	members []int // indexes into the list of all cycles
}

// aboutShapes leads in to the pictures of the shapes.
func (c *census) aboutShapes() string {
	if c.cycles == 1 {
		return say("Here is the cycle:")
	}
	return lang.Count(len(c.shapes), "The cycles all have essentially the same shape:", "The cycles come in {count} essentially different shapes:")
}

func takeCensus(n int, pace job.Pace) (*census, error) {
	const parts = 3
	paths, err := walk.Paths(n, job.Part(pace, 0, parts))
	if err != nil {
		return nil, err
	}
	cycles, err := walk.Cycles(n, job.Part(pace, 1, parts))
	if err != nil {
		return nil, err
	}
	classes, err := walk.Classes(cycles, job.Part(pace, 2, parts))
	if err != nil {
		return nil, err
	}
	indexes := map[*uint32]int{}
	for i, w := range cycles {
		indexes[&w.Words[0]] = i
	}
	shapes := make([]shape, len(classes))
	for i, members := range classes {
		shapes[i].example = members[0]
		for _, w := range members {
			shapes[i].members = append(shapes[i].members, indexes[&w.Words[0]])
		}
	}
	return &census{len(cycles), len(paths), shapes}, nil
}
