package ask

import (
	"fmt"
	"maps"
	"slices"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/hypercube/hamilton"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/explore/constraint"
)

// solveCall answers a question without showing it.
func solveCall(a *app.Scope, args ui.Args, reply func(ui.Result, error)) {
	q, err := questionArgument(args[0])
	if err != nil {
		reply(nil, err)
		return
	}
	work := func(pace job.Pace) (ui.Result, error) {
		answer, err := q.Solve(hamilton.Options{Pace: pace})
		reason := answer.Obstacle.Reason.String()
		if answer.Status == hamilton.Unknown {
			reason = "The search reached its limit."
		}
		return ui.Encode(map[string]any{"status": answer.Status.String(), "words": answer.Walk.Strings(), "reason": reason}), err
	}
	job.Start(a.Jobs, "", "Searching…", work, reply)
}

func questionArgument(arg any) (q hamilton.Question, err error) {
	fields, _ := arg.(map[string]any)
	n, _ := fields["n"].(float64)
	if q.Bits = int(n); n != float64(q.Bits) || n < 1 || n > hamilton.MaxBits {
		return q, fmt.Errorf("solve takes an object whose n is a whole number from 1 to %d", hamilton.MaxBits)
	}
	keys := append(link.Table{link.Indexed(constraint.Goal, constraint.Goals[:2])}, constraint.SetKeys()...)
	s := keys.Defaults()
	for _, name := range slices.Sorted(maps.Keys(fields)) {
		value := fields[name]
		switch k, known := keys.Find(name); {
		case name == "n" || value == ui.Omitted{}:
		case value == nil:
			err = fmt.Errorf("“%s” must be a text, a number or a flat list of those", plain.Excerpt(name))
		case name == "from":
			q.From, err = endArgument(name, value, q.Bits)
		case name == "to":
			q.To, err = endArgument(name, value, q.Bits)
		case !known || k.Name == constraint.Ends.Name():
			err = fmt.Errorf("solve has no field “%s”", plain.Excerpt(name))
		default:
			var problems []link.Problem
			if s, problems = keys.Apply(s, []link.Pair{{Name: name, Text: plain.Text(value)}}); len(problems) > 0 {
				err = problems[0]
			}
		}
		if err != nil {
			return q, err
		}
	}
	c := constraint.In(s)
	q.Path, q.Require, q.Forbid = constraint.Goal.Get(s) == walk.PathGoal, c.Require, c.Forbid
	q.Flips, q.Run, q.Complementary = c.Flips, c.Run, c.Complementary
	return q, q.Validate()
}

// endArgument takes a string for bits, and a number for a word's value.
func endArgument(name string, value any, n int) (*uint32, error) {
	switch v := value.(type) {
	case float64:
		if 0 <= v && v < float64(int(1)<<n) && v == float64(int(v)) {
			return new(uint32(v)), nil
		}
	case string:
		if p, err := hypercube.Parse(v); err == nil && p.Kind == hypercube.Vertex && p.Bits == n {
			return &p.Words[0], nil
		}
	}
	return nil, fmt.Errorf("“%s” must be a vertex of the %d-cube: a string of its bits, or a number", name, n)
}
