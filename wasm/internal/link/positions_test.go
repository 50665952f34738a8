package link_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/wasm/internal/link"
)

func TestPositionsSetTheBitsAndAnOddCountIsExplained(t *testing.T) {
	s := read(t, "n=3&positions=1,000")
	assert.Equal(t, []int{10, 1000}, []int{s.N, link.Positions.Get(s)})
	assert.Equal(t, "n=5", border.Write(read(t, "positions=32"), link.Address{}))
	assert.Equal(t, "n=5&code=balanced", border.Write(read(t, "code=balanced&positions=32"), link.Address{}))

	for fragment, message := range map[string]string{
		"positions=361":              "“positions”.*odd length.*360 and 362",
		"positions=1":                "“positions” accepts an even number",
		"positions=65538":            "“positions” accepts an even number",
		"code=balanced&positions=10": "a power of two unless",
		"code=snake&positions=10":    "a power of two unless",
	} {
		s, problems := border.Read(link.Address{Fragment: fragment})
		require.Len(t, problems, 1, fragment)
		assert.Regexp(t, message, problems[0].Error())
		assert.Equal(t, []int{4, 0}, []int{s.N, link.Positions.Get(s)}, fragment)
	}
}

func TestAStateHandedBackWithOtherBitsOrCodeDropsItsPositions(t *testing.T) {
	for _, change := range []link.Pair{{Name: "n", Text: "5"}, {Name: "code", Text: "balanced"}} {
		s, problems := table.Apply(read(t, "positions=10"), []link.Pair{{Name: "positions", Text: "10"}, change})
		assert.Empty(t, problems)
		assert.Zero(t, link.Positions.Get(s))
	}
}
