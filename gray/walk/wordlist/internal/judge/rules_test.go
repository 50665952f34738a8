package judge

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/scan"
)

// outcome returns the words of a text, or those of each choice.
func outcome(text, id string) string {
	found, _, err := Read(text, "UTF-8", id, scan.NewMeter(nil, len(text)), nil)
	choices, asks := err.(Ambiguity)
	if err != nil && !asks {
		return err.Error()
	} else if !asks {
		return fmt.Sprint(found.Walk.Words)
	}
	lists := ""
	for _, c := range choices {
		lists += outcome(text, c.ID)
	}
	return lists
}

func TestEachRuleDecidesItsExample(t *testing.T) {
	all := rules
	defer func() { rules = all }()
	want := []string{
		"[0 1 3 2]", "[0 1 3 2 6 7 5 4]", "[0 1 2 12 11 10]", "[6 5]", "[0 1 3 2]", "[0 1 3 2 6 7 5 4]",
		"[0 1 2 3]",
		"[0 1 3 2]", "[0 1 3 2 6 7 5 4]", "[0 4 6 2 3 7 5 1]", "[0 1 3 2 6 7 5 4][0 2 6 4 5 7 1 3]", "[0 2 6 4 5 7 3 1]",
		"[0 1 3 2 18 19 17 16]", "[0 1 3 2 6 7 5 4]", "[0 1 3 2 6 7 5 4]",
		"[4 5]", "[5 0 6 3 4]", "[5 0 6 3]",
		"[0 1 3 2 7 6 5 4][0 1 3 2 6 7 5 4]", "[3 0 1 3 2 6 7 5 4][0 1 3 2 6 7 5 4]",
	}
	assert.Len(t, want, len(all))
	for i, rule := range all {
		rules = all
		assert.Equal(t, want[i], outcome(rule.example, ""), rule.name)
		rules = slices.Delete(slices.Clone(all), i, i+1)
		assert.NotEqual(t, want[i], outcome(rule.example, ""), "without the rule that %s", rule.name)
	}
}
