// Package karnaugh is what the K-map and the quiz share: formulas as people
// write them, a judge of groups, and a map on which those are drawn.
package karnaugh

import (
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/gray/logic/parse"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// A Formula is a cover of the ones as a sum of products, or of the zeros as a product of sums.
type Formula struct {
	Cover   logic.Cover
	Product bool
	Names   Names
	Output  string // the function's name, if it has one of its own
}

// A Notation is a way to write a formula.
type Notation struct {
	Name  string
	Label lang.Message

	and, or, not, one, zero string
	equation                string // with %o for the output and %f for the formula
	declaring               string // as that, but with %v for the variables too
	variable                func(string) string
}

// The notations.
var (
	Text = Notation{
		"text", "Text", "", " + ", "%v'", "1", "0", "%o = %f", "%o(%v) = %f", func(name string) string { return name },
	}
	LaTeX   = Notation{"latex", "LaTeX", `\,`, " + ", `\overline{%v}`, "1", "0", "%o = %f", "%o(%v) = %f", inLaTeX}
	Verilog = Notation{
		"verilog", "Verilog", " & ", " | ", "~%v", "1'b1", "1'b0",
		"assign %o = %f;", "assign %o = %f; // inputs: %v", inVerilog,
	}

	Notations = []Notation{Text, LaTeX, Verilog}
)

func inLaTeX(name string) string {
	letters := strings.TrimRight(name, "0123456789")
	digits := name[len(letters):]
	letters = strings.ReplaceAll(strings.TrimSuffix(letters, "_"), "_", `\_`)
	if len(letters) > 1 {
		letters = `\mathit{` + letters + `}`
	}
	if digits != "" {
		letters += "_{" + digits + "}"
	}
	return letters
}

// inVerilog escapes the keywords of Verilog and SystemVerilog, and those that Icarus Verilog adds.
func inVerilog(name string) string {
	const keywords = " accept_on alias always always_comb always_ff always_latch and assert assign assume automatic " +
		"before begin bind bins binsof bit bool break buf bufif0 bufif1 byte case casex casez cell chandle checker class " +
		"clocking cmos config const constraint context continue cover covergroup coverpoint cross deassign default " +
		"defparam design disable dist do edge else end endcase endmodule enum event eventually expect export extends " +
		"extern final for force foreach forever fork function generate genvar global highz0 highz1 if iff ifnone " +
		"implies import incdir include initial inout input inside instance int integer interface intersect join large " +
		"let liblist library local localparam logic longint matches medium modport module nand negedge nettype new " +
		"nexttime nmos nor not notif0 notif1 null or output package packed parameter pmos posedge primitive priority " +
		"program property protected pull0 pull1 pulldown pullup pure rand randc rcmos real realtime ref reg release " +
		"repeat restrict return rnmos rpmos rtran scalared sequence shortint signed small soft solve specify static " +
		"string strong strong0 strong1 struct super supply0 supply1 table tagged task this time tran tranif0 tranif1 " +
		"tri tri0 tri1 triand trior trireg type typedef union unique unsigned until use uwire var vectored virtual " +
		"void wait wand weak weak0 weak1 while wildcard wire with within wone wor wreal xnor xor "
	if strings.Contains(keywords, " "+name+" ") {
		return `\` + name + " "
	}
	return name
}

// A Literal is a variable in a term.
type Literal struct {
	Bit     int
	Negated bool
}

// Literals returns those of a group's term, top bit first. A sum has a zero's the other way up.
func (f Formula) Literals(g logic.Group) (list []Literal) {
	for bit := len(f.Names) - 1; bit >= 0; bit-- {
		if g.Mask>>bit&1 == 1 {
			list = append(list, Literal{bit, (g.Value>>bit&1 == 0) != f.Product})
		}
	}
	return list
}

// Joiners returns what stands between a term's literals, and between the terms.
func (f Formula) Joiners(n Notation) (within, between string) {
	and := n.and
	if and == "" && slices.ContainsFunc(f.Names, func(name string) bool { return len(name) > 1 }) {
		and = "·"
	}
	if f.Product {
		return n.or, and
	}
	return and, n.or
}

// Brackets reports whether a group's term has them.
func (f Formula) Brackets(g logic.Group, n Notation) bool {
	return g.Literals() > 1 && len(f.Cover) > 1 && (f.Product || n.Name == Verilog.Name)
}

// Constant returns the value of a formula that has no variable, or else "".
func (f Formula) Constant(n Notation) string {
	always := slices.Contains(f.Cover, logic.Group{})
	switch {
	case !always && len(f.Cover) > 0:
		return ""
	case always != f.Product:
		return n.one
	}
	return n.zero
}

// In returns the formula alone.
func (f Formula) In(n Notation) string {
	if constant := f.Constant(n); constant != "" {
		return constant
	}
	var terms []string
	for _, g := range f.Cover {
		terms = append(terms, f.Term(g, n))
	}
	_, between := f.Joiners(n)
	return strings.Join(terms, between)
}

// Term returns a group's part of the formula.
func (f Formula) Term(g logic.Group, n Notation) string {
	var literals []string
	for _, l := range f.Literals(g) {
		text := n.variable(f.Names.Of(l.Bit))
		if l.Negated {
			text = strings.Replace(n.not, "%v", text, 1)
		}
		literals = append(literals, text)
	}
	within, _ := f.Joiners(n)
	if f.Brackets(g, n) {
		return "(" + strings.Join(literals, within) + ")"
	}
	return strings.Join(literals, within)
}

// Name returns that of the output.
func (f Formula) Name() string {
	if f.Output == "" || slices.Contains(f.Names, f.Output) {
		return f.Names.Output()
	}
	return f.Output
}

// Equation returns the formula with its output. It names the variables too, unless they can
// all be told from the formula, in their order.
func (f Formula) Equation(n Notation) string {
	var variables []string
	for _, name := range f.Names {
		variables = append(variables, n.variable(name))
	}
	fill := strings.NewReplacer("%o", n.variable(f.Name()), "%f", f.In(n), "%v", strings.Join(variables, ","))
	short := fill.Replace(n.equation)
	if read, err := parse.Function(short); err == nil && slices.Equal(read.Names, f.Names) && read.Notes == nil {
		return short
	}
	return fill.Replace(n.declaring)
}

// WriteFunction returns f as books write it.
func WriteFunction(f logic.Partial) string {
	text := "Σm(" + Numbers(f.Where(logic.One)) + ")"
	if either := f.Where(logic.Either); either != nil {
		text += " + d(" + Numbers(either) + ")"
	}
	const longestUnbroken = 32
	if len(text) > longestUnbroken { // It has to wrap, and should not within a number.
		text = strings.ReplaceAll(text, ",", ", ")
	}
	return text
}

// Numbers returns decimals with commas.
func Numbers(list []uint32) string {
	var texts []string
	for _, number := range list {
		texts = append(texts, plain.Text(number))
	}
	return strings.Join(texts, ",")
}

// ReadPattern takes a group such as "0--1".
func ReadPattern(text string) (g logic.Group, ok bool) {
	for _, c := range text {
		g.Mask, g.Value = g.Mask<<1, g.Value<<1
		if c != '-' {
			g.Mask, g.Value = g.Mask|1, g.Value|uint32(c&1)
		}
	}
	return g, len(text) <= logic.MaxVariables && strings.Trim(text, "01-") == ""
}
