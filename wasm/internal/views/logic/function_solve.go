package logic

import (
	"errors"
	"fmt"
	"slices"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A solution is a function minimised both ways.
type solution struct{ sums, products side }

// A side is the work on the ones, or on the zeros.
type side struct {
	logic.Minimum
	primes, essential []logic.Group
}

func (s *solution) side(product bool) side {
	if product {
		return s.products
	}
	return s.sums
}

func minimise(a *app.Scope, kind string, f logic.Partial, done func(*solution, error)) {
	work := func(pace job.Pace) (*solution, error) {
		var sides [2]side
		for i, f := range []logic.Partial{f, f.Not()} {
			least, err := f.Minimise(mostCovers,
				func(done float64) bool { return pace((float64(i) + done) / 2) })
			if err != nil {
				return nil, err
			}
			primes := f.Primes()
			sides[i] = side{least, primes, f.Essential(primes)}
		}
		return &solution{sides[0], sides[1]}, nil
	}
	job.Start(a.Jobs, kind, "Minimising…", work, done)
}

// A solver keeps the solution of the function on show.
type solver struct {
	of       logic.Partial
	solution *solution // nil while it is sought, or once that has been cancelled
}

const minimising = "minimising"

func (s *solver) prepare(a *app.Scope, f logic.Partial) {
	if !slices.Equal(f, s.of) {
		a.Jobs.Cancel(minimising)
		*s = solver{of: f}
		minimise(a, minimising, f, func(found *solution, _ error) { s.solution = found })
	}
}

func minimiseCall(a *app.Scope, args ui.Args, reply func(ui.Result, error)) {
	f, err := functionArgument(args[0])
	if err != nil {
		reply(nil, err)
		return
	}
	minimise(a, "", f, func(s *solution, err error) {
		if err != nil {
			reply(nil, err)
			return
		}
		covers := func(m side) (list []ui.Result) {
			for _, c := range m.Covers {
				list = append(list, ui.Encode(patternsOf(c, f.Variables())))
			}
			return list
		}
		reply(ui.Encode(map[string]any{
			"sums": covers(s.sums), "products": covers(s.products), "exact": s.sums.Exact && s.products.Exact,
		}), nil)
	})
}

func functionArgument(arg any) (logic.Partial, error) {
	fields, _ := arg.(map[string]any)
	n, _ := fields["n"].(float64)
	if n != float64(int(n)) || n < 1 || n > logic.MaxVariables {
		return nil, fmt.Errorf("minimise takes {n, ones, any}, with n a whole number from 1 to %d",
			logic.MaxVariables)
	}
	lists := map[string][]uint32{}
	for name, value := range fields {
		var err error
		switch {
		case name == "n" || value == ui.Omitted{}:
		case name != onesField.Name() && name != anyField.Name():
			return nil, fmt.Errorf("minimise has no field “%s”", plain.Excerpt(name))
		case value == nil:
			err = errors.New("there must be an array of whole numbers")
		default:
			lists[name], err = readTerms(plain.Text(value))
		}
		if err != nil {
			return nil, fmt.Errorf("in “%s”, %w", name, err)
		}
	}
	return logic.NewPartial(int(n), lists[onesField.Name()], lists[anyField.Name()])
}
