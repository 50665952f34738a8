package e2e

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestAPI(t *testing.T) {
	t.Parallel()
	p := openReady(t, "#play=0")
	p.subtest("getState gives the link's keys with their types", func(t *testing.T) {
		assert.Subset(t, eval[map[string]any](p, `graywalk.getState()`), map[string]any{
			"view": []any{"cube", "disc"}, "n": 4.0, "code": "reflected", "step": 0.0, "play": false, "spin": false,
			"speed": 1.0, "projection": "perspective", "theme": "auto", "embed": false, "controls": true, "renderer": "auto",
		})
	})
	p.subtest("words gives the paper's table", func(t *testing.T) {
		assert.Equal(t, paperTable, eval[[]string](p, `graywalk.words()`))
	})
	p.subtest("setState applies its keys together, and the page shows them when it resolves", func(t *testing.T) {
		assert.Equal(t, "110000", eval[string](p,
			`graywalk.setState({step: 32, n: 6}).then(() => document.querySelector("#word").textContent)`))
	})
	p.subtestAt("n=16&view=table", "words gives all 65,536", func(t *testing.T) {
		want := make([]string, 1<<16)
		for i := range want {
			want[i] = fmt.Sprintf("%016b", i^i>>1)
		}
		assert.True(t, slices.Equal(want, eval[[]string](p, `graywalk.words()`)))
	})
	p.subtestAt("step=3", "a rejected call names the cause and changes nothing", func(t *testing.T) {
		before := eval[map[string]any](p, `graywalk.getState()`)
		for argument, cause := range map[string]string{
			`{n: 0}`:                    "“n”",
			`{n: 2.5}`:                  "“n”",
			`{n: null}`:                 "“n”",
			`{n: 2, step: 4}`:           "“step”",
			`{step: 1, view: ["nope"]}`: "“view”",
			`{step: 1, speed: NaN}`:     "“speed”",
			`{step: 1, nope: 1}`:        "“nope”",
			`"n=5"`:                     "an object",
			``:                          "an object",
			`(o => o.view = o)({n: 5})`: "“view”",
		} {
			assert.Contains(t, p.rejection(`graywalk.setState(`+argument+`)`), cause, argument)
			assert.Equal(t, before, eval[map[string]any](p, `graywalk.getState()`), argument)
		}
		assert.Zero(t, p.Count(alert))
	})
}
