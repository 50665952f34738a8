package views_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestAStyleGoesWithTheColour(t *testing.T) {
	for text, want := range map[string]string{
		"00-01:red-dashed:kept": "00-01:red-dashed:kept",
		"00-01:dashed":          "00-01:red-dashed",
		"0*: Crossed Gray":      "0*:grey-crossed",
		"00:blue-solid,even":    "00:blue-solid,even",
		"00:blue-auto":          "00:blue",
		"00:blue:dashed":        "00:blue:dashed",
		"00::red-dashed":        "00:red:red-dashed",
	} {
		u := open(t, "")
		u.setState(map[string]any{"marks": text})
		assert.Equal(t, want, u.marks())
		assert.Equal(t, want, u.reopen().marks())
	}
	for text, fault := range map[string]string{
		"00:red-dotted": "must be solid, dashed or crossed", "00:red-dashed-solid": "one style", "00:teal-dashed": "the colour must be",
	} {
		_, err := open(t, "").call("setState", map[string]any{"marks": text})
		assert.ErrorContains(t, err, fault)
	}
}

func TestTheToolsChooseAStyle(t *testing.T) {
	u := open(t, "n=2")
	u.click("cube-mark-up", "mark-edge", "mark-style-dashed")
	u.pick(0b00, 0b01)
	assert.Equal(t, "00-01:red-dashed", u.marks())
	assert.Contains(t, describe(u), "The edge 00-01 is marked in red. That mark is dashed.")
	u.click("mark-style-crossed")
	u.pick(0b00, 0b01)
	assert.Equal(t, "00-01:red-crossed", u.marks(), "another style takes the place of the first")
	u.pick(0b00, 0b01)
	assert.Empty(t, u.marks())
	u.click("mark-style-solid", "mark-blue")
	u.choose("mark-ready", "matching")
	u.pick(0b00, 0b10)
	assert.Equal(t, "00-10:blue-solid,01-11:blue-solid", u.marks())
}
