package e2e

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestMeasuring(t *testing.T) {
	t.Parallel()
	p := open(t, "#view=measure", reducedMotion())
	const sizes = "#measure-table tbody th"
	p.subtest("a run shows progress, and Cancel keeps what is measured", func(t *testing.T) {
		p.Click("#measure-more")
		p.Box(sizes)
		p.WaitFor(`document.querySelector(".job progress").value > 0`)
		p.Click("#cancel")
		p.WaitText("#measure-verdict", "stopped early")
		p.settle()
		assert.Zero(t, p.Count(".job"))
		assert.NotContains(t, p.texts(sizes), "20")
	})
	p.subtest("a full run covers the paper's sizes and answers its claim", func(t *testing.T) {
		p.Click("#measure-run")
		p.WaitText("#measure-verdict", "over 2 to 10 bits")
		assert.Regexp(t, `^These are averages .* 50% less memory`, p.Text("#measure-verdict"))
		assert.Equal(t, strings.Fields("2 3 4 5 6 7 8 9 10"), p.texts(sizes))
		// Sixteen words of four bytes, in one table or in two.
		assert.Regexp(t, `^\S+ \S?s,64 B,\S+ \S?s,128 B,\S+ \S?s,64 B,-?\d+%,50%$`,
			strings.Join(p.texts("#measure-table tbody tr:nth-child(3) td"), ","))
	})
}
