package parse

import (
	"slices"

	"github.com/graywalk/graywalk/gray/logic"
)

// An expression is a form such as “a′b + c”.
type expression struct {
	tokens  tokens
	earlier []string // the outputs that it can use
}

// expression returns the rest too, which starts with a remark or with a list of don't-cares.
func (r *reader) expression(ts tokens, earlier []*definition) (e *expression, rest tokens) {
	for i := range ts.outermost {
		after := ts.is(i-1, word, prime, closing, number) && operatorOf(ts[i-1]) == endOfText
		remark := ts.isWord(i, linkingWords) && ts[i].spaced && !r.isDeclared(ts[i]) &&
			ts.is(i+1, word, sigma) && ts[i+1].spaced
		listed := ts.is(i, or, and, comma) && termsIn(ts.at(i+1)) == nil && r.startsTerms(ts[i+1:])
		if after && (remark || listed || ts.is(i, comma) && r.isEnglish(ts.at(i+1))) {
			if ts, rest = ts[:i], ts[i:]; listed {
				rest = rest[1:]
			}
			if listed && keywordOf(rest[0]) != dontCares && keywordOf(rest.at(1)) != dontCares {
				r.fail(rest.span(), "write the function either as an expression or as a list of terms")
			}
			break
		}
	}
	e = &expression{tokens: r.withOperators(ts)}
	for _, d := range earlier {
		if d.name.kind == word && !r.isDeclared(d.name) {
			e.earlier = append(e.earlier, d.name.text)
		}
	}
	return e, rest
}

func (e *expression) place() span { return e.tokens.span() }

func (e *expression) size(*reader) (variables int, exact bool) { return 0, false }

func (e *expression) tabulate(r *reader) logic.Partial {
	known, tables := slices.Clone(r.names), map[string]truth{}
	for i, name := range r.names {
		tables[name] = truthOf(func(input int) bool { return input>>(r.count-1-i)&1 == 1 })
	}
	for _, o := range r.outputs {
		if slices.Contains(e.earlier, o.Name) && !slices.Contains(r.names, o.Name) && o.Function.Where(logic.Either) == nil {
			known = append(known, o.Name)
			tables[o.Name] = truthOf(func(input int) bool { return o.Function[input%len(o.Function)] == logic.One })
		}
	}
	if slices.ContainsFunc(e.tokens, func(t token) bool { return t.text == "^" }) {
		r.note("“^” was read as XOR.")
	}
	return r.parse(r.withVariables(e.tokens, known)).evaluate(tables).function(r.count)
}
