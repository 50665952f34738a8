package views_test

import (
	"fmt"
	"maps"
	"testing"

	"github.com/stretchr/testify/assert"
)

// corrected has the keys that release 3 gave another value only because one view changed another's work.
var corrected = map[string]map[string]any{
	"constraints come after a drawing, call 3": {"require": []any{}},
	"a figure keeps its size, call 2":          {"hide": []any{}, "labels": "auto", "split": "none"},
}

func TestReleasedCallsMeanWhatTheyDid(t *testing.T) {
	for _, sample := range released[[]struct {
		Name, Link string
		Calls      []struct {
			Set     map[string]any
			Refused bool
			showing
		}
	}](t, release3, "calls") {
		t.Run(sample.Name, func(t *testing.T) {
			u := open(t, sample.Link)
			for i, c := range sample.Calls {
				name := fmt.Sprintf("call %d, %v", i+1, c.Set)
				if c.Refused {
					_, err := u.call("setState", c.Set)
					assert.Error(t, err, name)
				} else {
					u.setState(c.Set)
				}
				maps.Copy(c.State, corrected[fmt.Sprintf("%s, call %d", sample.Name, i+1)])
				u.assertShowsAsIn(release3, c.showing, name)
			}
		})
	}
}

func TestSolveGivesWhatItGaveInARelease(t *testing.T) {
	u := open(t, "")
	for _, sample := range released[[]struct {
		Problem       map[string]any
		Status, Words string
	}](t, release3, "solve") {
		answer := u.object("solve", sample.Problem)
		assert.Equal(t, sample.Status, answer["status"], "%v", sample.Problem)
		assert.Equal(t, sample.Words, digest(answer["words"]), "%v", sample.Problem)
	}
}
