// Package karnaugh is what the K-map and the quiz share: functions and formulas as people
// write them, a judge of groups, and a map on which those are drawn.
package karnaugh

import (
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// Names are those of the variables, top bit first.
type Names []string

// For returns that many. Any that are missing are the first letters that are free.
func (names Names) For(variables int) Names {
	all := slices.Clone(names[:min(len(names), variables)])
	for letter := 'a'; len(all) < variables; letter++ {
		if all.index(string(letter)) < 0 {
			all = append(all, string(letter))
		}
	}
	return all
}

func (names Names) index(name string) int {
	return slices.IndexFunc(names, func(other string) bool { return strings.EqualFold(other, name) })
}

// Of returns the name of a bit.
func (names Names) Of(bit int) string { return names[len(names)-1-bit] }

// Output returns a name for the function that no variable has.
func (names Names) Output() string {
	name := "F"
	for _, next := range []string{"Y", "result7"} { // No variable's is as long as the last.
		if names.index(name) >= 0 {
			name = next
		}
	}
	return name
}

// A Formula is a cover of the ones as a sum of products, or of the zeros as a product of sums.
type Formula struct {
	Cover   logic.Cover
	Product bool
	Names   Names
}

// A Notation is a way to write a formula.
type Notation struct {
	Name, Label string

	and, or, not, one, zero string
	equation                string // with %o for the output and %f for the formula
	variable                func(string) string
}

// The notations.
var (
	Text    = Notation{"text", "Text", "", " + ", "%v'", "1", "0", "%o = %f", func(name string) string { return name }}
	LaTeX   = Notation{"latex", "LaTeX", `\,`, " + ", `\overline{%v}`, "1", "0", "%o = %f", inLaTeX}
	Verilog = Notation{"verilog", "Verilog", " & ", " | ", "~%v", "1'b1", "1'b0", "assign %o = %f;", inVerilog}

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

// inVerilog escapes those of its keywords that are short enough to be names.
func inVerilog(name string) string {
	const keywords = " always and assign begin buf bufif0 bufif1 case casex casez cell cmos " +
		"config design edge " +
		"else end event for force fork genvar highz0 highz1 if ifnone incdir inout input join large medium " +
		"module nand nmos nor not notif0 notif1 or output pmos pull0 pull1 rcmos real reg repeat rnmos rpmos " +
		"rtran signed small table task time tran tri tri0 tri1 triand trior trireg use uwire wait wand weak0 " +
		"weak1 while wire wor xnor xor "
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

// Equation returns the formula with its output.
func (f Formula) Equation(n Notation) string {
	return strings.NewReplacer("%o", f.Names.Output(), "%f", f.In(n)).Replace(n.equation)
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
		texts = append(texts, state.Text(number))
	}
	return strings.Join(texts, ",")
}
