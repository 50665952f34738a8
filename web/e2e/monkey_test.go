package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/monkey"
	"github.com/graywalk/graywalk/web/internal/server"
)

// The harness fails the test on any panic or console error. "make bench" has the long run.
func TestRandomUseLeavesNothingBehind(t *testing.T) {
	t.Parallel()
	p := openOn(t, server.Handler(monkey.Watched(builtSite)), "#play=0", monkey.Install())
	monkey.Act(p.Page, 1, 150)
	monkey.Collect(p.Page)
	before := monkey.Weigh(p.Page)
	monkey.Act(p.Page, 2, 150)
	monkey.Collect(p.Page)
	after := monkey.Weigh(p.Page)
	assert.Less(t, after.Listeners, before.Listeners+50)
	assert.Less(t, after.Nodes, before.Nodes+500)
	assert.Less(t, after.Scripts, before.Scripts+4e6)
	assert.Equal(t, 1, eval[int](p, `workers.length`), "the painter has lasted")
	assert.Len(t, eval[[]string](p, `graywalk.words()`), 16)
}
