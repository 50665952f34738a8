package ui

import (
	"fmt"

	"github.com/graywalk/graywalk/gray/convert"
	"github.com/graywalk/graywalk/wasm/internal/html"
)

// XORTable works out the digits of g or b from first to end, counting from the left.
func XORTable(n convert.Number, to string, first, end int) *html.Node {
	from, input, output := "b", n.Binary, n.Gray
	if to == "b" {
		from, input, output = "g", n.Gray, n.Binary
	}
	var rows []*html.Node
	for i := first; i < end; i++ {
		bit := len(input) - 1 - i
		terms, values := []any{"= ", Variable(from, bit)}, ""
		if i > 0 {
			terms = []any{"= ", Variable("b", bit+1), " ⊕ ", Variable(from, bit)}
			values = fmt.Sprintf("= %c ⊕ %c", n.Binary[i-1], input[i])
		}
		rows = append(rows, el("tr",
			el("th", set("scope", "row"), Variable(to, bit)),
			el("td", terms),
			el("td", values),
			el("td", "= ", el("b", Ink(bit), output[i:i+1]))))
	}
	return el("table.working.formula", html.LeftToRight, set("--rows", end-first), el("tbody", rows))
}
