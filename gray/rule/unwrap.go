package rule

import "slices"

// tokens are a run of a text's.
type tokens []token

// at returns the zero token outside the run.
func (ts tokens) at(i int) token {
	if 0 <= i && i < len(ts) {
		return ts[i]
	}
	return token{}
}

func (ts tokens) span() span { return span{ts[0].start, ts[len(ts)-1].end} }

func (ts tokens) has(texts ...string) bool {
	return slices.ContainsFunc(ts, func(t token) bool { return t.is(texts...) })
}

// find returns the index of the first of some tokens that no bracket encloses, or -1.
func (ts tokens) find(texts ...string) int {
	depth := 0
	for i, t := range ts {
		if t.is(")", "]", "}") {
			depth--
		}
		if depth == 0 && t.is(texts...) {
			return i
		}
		if t.is("(", "[", "{") {
			depth++
		}
	}
	return -1
}

// A wrapping is what stands round an expression in a program or a book.
type wrapping struct {
	index    token // the one variable that a heading or a loop declares, if any does
	goLevels bool  // the operators bind as in Go
}

// unwrap returns the expression inside any statement, heading, function or comprehension.
func (w *wrapping) unwrap(ts tokens) (inside tokens, err error) {
	for len(ts) > 1 && err == nil {
		first, last := ts[0], len(ts)-1
		switch arrow := ts.find("=", ":=", "=>", "->", "{", "return", "<=", "<"); {
		case ts[last].is(";", "."):
			ts = ts[:last]
		case first.is("return", "="):
			ts = ts[1:]
		case first.is("{") && ts.find("}") == last, first.is("[", "(") && ts.find("]", ")") == last && ts[1:last].find("for") > 0:
			ts = ts[1:last]
		case first.is("#define") && ts.at(2).is("(") && ts.find(")") > 0:
			ts, err = ts[ts.find(")")+1:], w.declare(ts[3:ts.find(")")])
		case first.is("lambda") && ts.find(":") > 0:
			ts, err = ts[ts.find(":")+1:], w.declare(ts[1:ts.find(":")])
		case first.is("|", "@") && ts[1:].find("|", ")") > 0:
			end := 1 + ts[1:].find("|", ")")
			ts, err = ts[end+1:], w.declare(slices.DeleteFunc(slices.Clone(ts[1:end]), func(t token) bool { return t.is("(") }))
		case first.isName() && ts[1].is("^=", "|=", "&=", "+=", "-=", "*=", "<<=", ">>=", ">>>="):
			return compound(ts), nil
		case arrow > 0 && ts.isHeadedUpTo(arrow):
			ts, err = w.behead(ts, arrow)
		case ts.find("for") > 0:
			ts, err = ts[:ts.find("for")], w.loop(ts[ts.find("for"):])
		default:
			return ts, nil
		}
	}
	return ts, err
}

// compound spells out the likes of “i ^= i >> 1”.
func compound(ts tokens) tokens {
	operator, opening, closing := ts[1], ts[1], ts[len(ts)-1]
	operator.text, opening.text, closing.text = operator.text[:len(operator.text)-1], "(", ")"
	return slices.Concat(tokens{ts[0], operator, opening}, ts[2:], tokens{closing})
}

// isHeadedUpTo reports whether the sign at i ends a heading. Verilog's <= and R's <- also compare,
// so they assign only to a name that the expression does not use.
func (ts tokens) isHeadedUpTo(i int) bool {
	if !ts[i].is("<=", "<") {
		return true
	}
	assigns := ts[i].is("<=") || ts.at(i+1).is("-") && ts[i+1].start == ts[i].end
	rest := ts[i+1:]
	return assigns && i == 1 && ts[0].isName() && !rest.has(ts[0].text, "?") &&
		slices.ContainsFunc(rest, func(t token) bool { return t.isName() && (t.text != "n" || ts[0].text != "i") })
}

// behead returns what follows a heading such as “g(k) =”, “def gray(n):” or “k =>”.
func (w *wrapping) behead(ts tokens, arrow int) (tokens, error) {
	head, body := ts[:arrow], ts[arrow+1:]
	switch typed := body.find("{", "return"); {
	case ts[arrow].is("{"):
		body = ts[arrow:]
	case ts[arrow].is("<"):
		body = body[1:]
	case ts[arrow].is("->") && typed > 0: // It gives the type of the result.
		body = body[typed:]
	}
	w.goLevels = w.goLevels || head[0].is("func")
	open := head.find("(", "[")
	for open >= 0 && head[open].is("[") && head[open:].has(":") { // Verilog gives a width so.
		head = slices.Concat(head[:open], head[open+1+max(0, head[open:].find("]")):])
		open = head.find("(", "[")
	}
	outside, parameters := head, tokens(nil)
	if end := head.find(")", "]"); 0 <= open && open < end {
		outside, parameters = slices.Concat(head[:open], head[end+1:]), head[open+1:end]
	} else if ts[arrow].is("=>", "->") {
		parameters = head
	}
	if slices.ContainsFunc(outside, func(t token) bool { return !t.isName() && !t.is(":", "::") || t.is("for", "if", "while") }) {
		return nil, ts[:arrow+1].span().fault(onlyExpression)
	}
	return body, w.declare(parameters)
}

// declare takes a list of parameters, with any types. Only a lone one is known to be the index.
func (w *wrapping) declare(parameters tokens) error {
	switch colon := parameters.find(":", "::"); {
	case slices.ContainsFunc(parameters, func(t token) bool { return !t.isName() && !t.is(",", ":", "::", "&") }):
		return parameters.span().fault("a heading can only name the index, as in g(i) = i ^ (i >> 1)")
	case len(parameters) == 0 || parameters.has(","):
	case colon > 0:
		w.index = parameters[colon-1]
	case w.goLevels:
		w.index = parameters[0]
	default:
		w.index = parameters[len(parameters)-1]
	}
	return nil
}

// loop takes “for i in range(…)”. Any other would give other words than the rule's own index does.
func (w *wrapping) loop(ts tokens) error {
	if ts.at(1).isName() && ts.at(2).is("in") && ts.at(3).is("range", "xrange") && ts.at(4).is("(") && ts.find(")") == len(ts)-1 {
		limits := ts[5 : len(ts)-1]
		if limits.at(0).is("0") && limits.at(1).is(",") {
			limits = limits[2:]
		}
		if limits.find(",") < 0 {
			w.index = ts[1]
			return nil
		}
	}
	return ts.span().fault("the loop must count from 0 in ones, as in “for i in range(2**n)”")
}
