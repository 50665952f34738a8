//go:build hosts && linux

package hosts

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/browser"
)

// formula returns what the K-map offers to copy for a function, which is given as its truth table's column.
func formula(t *testing.T, column, names, form, notation string) string {
	var ones []string
	for input, value := range column {
		if value == '1' {
			ones = append(ones, fmt.Sprint(input))
		}
	}
	p := inChromium(t, fmt.Sprintf("view=kmap&output=own&n=%d&names=%s&form=%s&ones=%s",
		strings.Count(names, ",")+1, names, form, strings.Join(ones, ",")))
	p.Click("#own-as-" + notation)
	p.WaitFor(fmt.Sprintf(`document.querySelector("#own-as-%s").ariaPressed === "true"`, notation))
	return browser.Eval[string](p, `document.querySelector("#own-text").value`)
}

func TestIcarusGetsTheTruthTableBackFromTheVerilog(t *testing.T) {
	const bench = `module bench;
		reg %[1]s;
		wire %[2]s;
		integer row;
		%[3]s
		initial for (row = 0; row < %[4]d; row = row + 1) begin
			{%[1]s} = row;
			#1 $write("%%b", %[2]s);
		end
	endmodule`
	for _, c := range []struct{ column, names, inputs, output string }{
		{"0101010101001110", "a,b,c,d", "a, b, c, d", "F"},
		{"01101001", "or,x_1,F", `\or , x_1, F`, "Y"},
		{"01100111", "logic,bool,bit", `\logic , \bool , \bit `, "F"},
		{"0110011110000001", "int,do,byte,type", `\int , \do , \byte , \type `, "F"},
		{"0001", "a,b", "a, b", "F"},
		{"0000", "a,b", "a, b", "F"},
		{"1111", "a,b", "a, b", "F"},
	} {
		for _, form := range []string{"sum", "product"} {
			t.Run(c.column+" as a "+form, func(t *testing.T) {
				dir, assignment := t.TempDir(), formula(t, c.column, c.names, form, "verilog")
				write(t, dir, "bench.v", fmt.Sprintf(bench, c.inputs, c.output, assignment, len(c.column)))
				assert.Empty(t, run(t, dir, "iverilog", "-g2012", "-Wall", "-o", "bench", "bench.v"))
				assert.Equal(t, c.column, run(t, dir, "vvp", "bench"), assignment)
			})
		}
	}
}

func TestLaTeXSetsAFormulaWithAnyKindOfName(t *testing.T) {
	dir, equation := t.TempDir(), formula(t, "0000000000000100", "x_1,Cin,a_b2,q", "sum", "latex")
	write(t, dir, "notes.tex", `\documentclass{article}\pagestyle{empty}\begin{document}$`+equation+`$\end{document}`)
	run(t, dir, "pdflatex", "-halt-on-error", "notes.tex")
	printed := readPDF(t, []byte(read(t, dir, "notes.pdf"))).text()
	// The underscore is drawn as a rule, so it is no text.
	assert.Equal(t, "F(x1,Cin,ab2,q)=x1Cinab2q", strings.ReplaceAll(printed, " ", ""))
}
