package parse

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/logic"
)

func columnOf(f logic.Partial) (text string) {
	for _, v := range f {
		text += "01x"[v : v+1]
	}
	return text
}

// summary returns the names, and then each output as a column.
func summary(result Result) string {
	parts := []string{strings.Join(result.Names, ",")}
	for _, o := range result.Outputs {
		parts = append(parts, strings.TrimPrefix(o.Name+"="+columnOf(o.Function), "="))
	}
	return strings.TrimSpace(strings.Join(parts, " "))
}

func assertRead(t *testing.T, cases map[string][]string) {
	for want, texts := range cases {
		for _, text := range texts {
			if result, err := Function(text); assert.NoError(t, err, text) {
				assert.Equal(t, want, summary(result), text)
			}
		}
	}
}

var lists = map[string][]string{
	"010101x0": {
		"Σm(1,3,5) + d(6)", "∑ m (1, 3, 5) + ∑ d (6)", "m1 + m3 + m5 + d6", "m₁+m₃+m₅+d₆", "m_1 + m_{3} + m_5 + d_6",
		"ΣM(1,3,5)+D(6)", "1,3,5 d 6", "Σm（1，3，5）+ φ(6)", "ΠM(0,2,4,7)·D(6)", "M0·M2·M4·M7·d6", "M0M2M4M7 d6",
		`\sum_{m}(1,3,5) + \Phi(6)`, `\Sigma\left(1,3,5\right) + \sum_d(6)`, "Σ(1,3,5), dc(6)", "Σm 1,3,5 + X(6)",
		"mt: 1 3 5\ndc: 6", "dc: 6\nmt: 1 3 5", "minterms = [1, 3, 5]; dont_cares = [6]", "Min-terms 1, 3 and 5, with don't-cares 6",
		"Minterms: 1;3;5\nDon’t cares: 6", "ON-set = {1,3,5}, DC-set = {6}", "maxterms: 0 2 4 7\ndon't care: 6",
		"Minimise Σm(1,3,5) + d(6) using a K-map. [5 marks]", "Σ(1,3,5), which has the don't-care conditions Σ(6)",
		"Σm(001,011,101) + d(110)", "b) Σm(1,3,5) + d(6)", "Σm(1,3,\n5)\n+ d(6)", "SOP(1,3,5) + dc(6)", "Em(1,3,5)+d(6)",
	},
	"F=010101x0": {`$F = \sum m(1,3,5) + \sum d(6)$`, "F = ∏(0,2,4,7) · ∏ d(6)", "F = sum m(1 3 5) + dc(6)", "F: Σ(1,3,5)\nd: 6"},
	"x,y,z F=010101x0": {
		"F(x,y,z) = Σ(1,3,5), d(x,y,z) = Σ(6)", "F(x, y, z) = Σ(1,3,5) d(x, y, z) = Σ(6)", "F(x y z)=Σm(1,3,5)+d(6).",
		"Simplify the function F(x, y, z) = Σ(1, 3, 5) which has the don't-care conditions d(x, y, z) = Σ(6)",
		"Q2. (a) F(x,y,z) = Σm(1,3,5) + d(6) (4 points)", "Exercise 3\nSimplify:\nF(xyz) = Σm(1,3,5) and d = Σm(6)",
		"F = Σ_{x,y,z}(1,3,5) + d(6)", "F = Σx,y,z(1,3,5) + d(6)", "F'(x,y,z) = Σm(0,2,4,7) + d(6)", `\overline{F}(x,y,z) = ΠM(1,3,5) d(6)`,
		"F(x,y,z) = Σm(1,3,5) + d(6) = x'z + y'z", "Variables: x, y, z\nF = 1, 3, 5\ndc = 6", "𝐹(𝑥,𝑦,𝑧) = ∑𝑚(1,3,5) + 𝑑(6)",
		"F(x,y,z) = 0,1,0,1,0,1,x,0", "F(x,y,z) = 0101 01-0", "F = x'z + y'z + d(6)", "F(x,y,z) = 1 for minterms 1, 3 and 5, with d(6)", "F(x,y,z) = 0 at 0, 2, 4, 7 d 6",
		"F = Σm(1,3,5) + d(6) where x, y, z are inputs",
		"F = Σm(1,3,5) + d.c.(6) where the variables are x, y and z", "F(x,y,z)\nF = sum of products (1,3,5) + d(6)", "F(x,y,z):\n0\n1\n0\n1\n0\n1\nx\n0",
		"F = x'z + y'z\nd = xyz'",
	},
	"a,b,c,d f=0100000000000x00": {"f(a,b,c,d) = Σm(1) + d(13)", "f(a,b,c,d) = m(1) + d(13)", "f(a,b,c,d) = a'b'c'd + d(13)"},
	"x1,x2,x3 f=01000010":        {"f(x1, . . . , x3) = Σ m(1, 6)", `f(x_{1},\ldots,x_{3}) = m_1 + m_6`},
	"01111000":                   {"Σm(1-4)", "m(1..3, 4)", "Σm(4 – 1)", "minterms 1 to 4", "Σm(1, 2, ..., 4)", "1-4"},
	"0100000000110000":           {"1,10,11", "1 10 11", "10,11,\n1", "{1, 10, 11}", "1\n10\n11"},
	"0011000000110000":           {"2, 3,\n10, 11", "10, 11,\n2, 3"},
	"F=0100000000000000":         {"Use a four-variable map for F = Σm(1)", "n = 4\nF = Σm(1)"},
	"1100":                       {"0,1", "0 1"},
	"0000":                       {"Σm()", "Σm() + d()"},
	"1111":                       {"ΠM()"},
}

func TestLists(t *testing.T) { assertRead(t, lists) }

var expressions = map[string][]string{
	"a,b,c 01110101": {
		"a'b + c", "a′·b + c", "!a && b || c", "~a & b | c", "¬a ∧ b ∨ c", "/a.b + c", "(not a) and b or c", "āb + c", "a̅b + c",
		`\bar a b + c`, `\lnot a \land b \lor c`, `a^{\prime}b + c`, `\overline{a + b'} + c''`, "(a' + c)(b + c)", "[a' + c]{b + c}",
		"a'*b + c.", "Simplify the expression a'b + c", "3) a'b + c", "Reduce: a'b + c using a K-map", "return !a && b || c;",
		"=OR(AND(NOT(a), b), c)", "(b → a) → c", "`!a & b | c`", "a'b\n + c", "a'bc' + c = a'b + c", `(\text{NOT } a \text{ AND } b) \text{ OR } c`,
		"1·a'b + c + 0", "if (!a && b || c)", "a'b + c (SOP)", "!a & b # c;", "c ? 1 : a ? 0 : b", "a != b && b || c", "(a == 0) & b | c",
		"a'b (+) c (+) a'bc", "lambda a, b, c: not a and b or c", "a'b + c  (by absorption)\n= a'bc' + c  (expanded)",
		"(d) a'b + c", "a'b + c (by absorption)", "cba + a'b + c", "(a NOR b') OR c",
	},
	"a,b,c 00111100":   {"(a ^ b) & (c | ~c)", "(a XNOR b)' (c + c')", "(a ↔ b)' + cc'"},
	"a,b,c 00011110":   {"a ⊕ bc", "a ^ b & c", "a xor b and c"},
	"a,b,c 00010100":   {"a ^ b && c", "a ^ b and c"},
	"A,B,C F=10100100": {"F = AB'C + A'C'", "F=A B' C+A' C'", "AB'C + A'C' = F", `F = A\overline{B}C + \overline{A}\,\overline{C}`},
	"A,B F=1110":       {`F = \overline{AB}`, "F = (AB)'", "F = A NAND B", "F' = AB", "~F = A.B", "F = ~(A*B)"},
	"x1,x2,x3 F=01010111": {"F(x1,x2,x3) = x1 x2 + x3", "F = x1x2 + x3", "F = x₁x₂ + x₃", "F = x_{1}x_{2} + x_{3}", "F(x1,x2,x3) = x_1x_2 + x_3",
		`F = (\bar{x}_1 + \overline{x}_{2})' + x3`, "F = (x̄₁ + x'2)' + x3"},
	"q1,q0 y=0010":     {"assign y = q[1] & ~q[0];", "y <= q1 and not q0; -- a comment"},
	"x,y,z F=00001111": {"F(x,y,z) = x", "F(x,y,z) = X", "F = x(y + y') + zz'", "F(x,y,z) = 1--"},
	"m,d F=0001":       {"F(m,d) = md", "F(m,d) = m d(1)", "F(m,d) = Σm(3)", "F(m,d) = m(3)"},
	"J,K,Q Q=01001110": {"Q(t+1) = JQ' + K'Q", "Q+ = JQ' + K'Q"},
	"c,b,a y=01011101": {
		"module m(input c, b, a, output y);\n  assign y = c & ~b | a;\nendmodule", "bool y(bool c, bool b, bool a) { return c && !b || a; }",
		"def y(c, b, a):\n    return c and not b or a",
	},
	"m0,m1 F=0111":                    {"F(m0,m1) = m0 + m1"},
	"or,in F=0010":                    {"F(or,in) = or in'", "assign F = \\or  & ~in; // inputs: or, in"},
	"a,b G=1111":                      {"G(a,b) = 1", "G(a,b) = true", "G(a,b) = 1'b1", "G(a,b) = 0'"},
	"a,b,sel y=00011011":              {"y = sel & b | ~sel & a", "y = sel·b + sel'·a", "y = sel b + sel' a", "y = (sel and b) or (not sel and a)"},
	"A,B,Cin S=01101001 Co=00010111":  {"S = A ⊕ B ⊕ Cin\nCo = AB + BCin + ACin", "S(A,B,Cin) = Σm(1,2,4,7), Co(A,B,Cin) = Σm(3,5,6,7)"},
	"a,b,cin F=00010111":              {"F = ab + bcin + acin"},
	"a,b,c p=00111100 s=01101001":     {"p = a ^ b; s = p ^ c;"},
	"p,q a=0001 b=0010 c=0100 d=1000": {"(1) a = pq\n(2) b = pq'\n(3) c = p'q\n(4) d = p'q'"},
	"0001000011011100":                {"['1-0-', '-011']", "1-0-, -011", "1-0- + -011"},
}

func TestExpressions(t *testing.T) { assertRead(t, expressions) }

var tables = map[string][]string{
	"010101x0": {
		"010101x0", "0101 01X0", "0 1 0 1 0 1 - 0", "0,1,0,1,0,1,×,0", "[0, 1, 0, 1, 0, 1, x, 0]", "0\n1\n0\n1\n0\n1\nd\n0\n",
		"000 0\n001 1\n010 0\n011 1\n100 0\n101 1\n110 x\n111 0", "0: 0\n1: 1\n2: 0\n3: 1\n4: 0\n5: 1\n6: x\n7: 0",
		"  00 01 11 10\n0 0 1 1 0\n1 0 1 0 x",
	},
	"F=010101x0": {"F\r\n0\r\n1\r\n0\r\n1\r\n0\r\n1\r\n-\r\n0", "My results\n\nF\nFALSE\nTRUE\nFALSE\nTRUE\nFALSE\nTRUE\nx\nFALSE"},
	"1101":       {"(0, 0) -> 1\n(0, 1) -> 1\n(1, 0) -> 0\n(1, 1) -> 1"},
	"x100":       {"x\n1\n0\n0", "x100"},
	"X=0100":     {"X\n0\n1\n0\n0"},
	"p,q F=1101": {
		"p q F\n0 0 1\n0 1 1\n1 0 0\n1 1 1", "p q F\n1 1 1\n1 0 0\n0 1 1\n0 0 1", "p q F\nT T T\nT F F\nF T T\nF F T",
		"| p | q | F |\n|---|---|:-:|\n|0|0|1|\n|0|1|1|\n|1|0|0|\n|1|1|1|", "p q F\n00 1\n01 1\n10 0\n11 1", "pq F\n00 1\n01 1\n10 0\n11 1",
		"\ufeffLab 1, part 1\r\n\r\n\"p\";\"q\";\"F\"\r\nFALSE;FALSE;TRUE\r\nFALSE;TRUE;TRUE\r\nTRUE;FALSE;FALSE\r\nTRUE;TRUE;TRUE\r\n;;\r\n",
		"row\tp\tq\tF(p,q)\tnote\n0\t0\t0\t1\tidle\n1\t0\t1\t1\t\n2\t1\t0\t0\tthe only 0\n3\t1\t1\t1\t",
		"p q F\n0 0 1 idle\n0 1 1\n1 0 0 the odd one\n1 1 1", "m p q F\nm0 0 0 1\nm1 0 1 1\nm2 1 0 0\nm3 1 1 1",
		"# saved from a circuit\n\np q | F\n~~~~~~~\n0 - | 1\n1 0 | 0\n1 1 | 1", "p q F\n0 0 1\n0 1 1\n1 1 1", "p q F\n1 0 0", "   p  q  F\n0  0  0  1\n1  0  1  1\n2  1  0  0\n3  1  1  1", "#,p,q,F\n#N/A,0,0,1\n1,0,1,1\n2,1,0,0\n3,1,1,1",
		"p q term F\n0 0 m0 1\n0 1 m1 1\n1 0 m2 0\n1 1 m3 1",
		"\\begin{tabular}{cc|c}\n$p$ & $q$ & $F$ \\\\ \\hline\n0 & 0 & 1 \\\\\n0 & 1 & 1 \\\\\n1 & 0 & 0 \\\\\n1 & 1 & 1 \\\\\n\\end{tabular}",
		".i 2\n.o 1\n.ilb p q\n.ob F\n.p 2\n0- 1\n-1 1\n.e",
	},
	"a,b S=0110 C=0001": {
		"a b S C\n0 0 0 0\n0 1 1 0\n1 0 1 0\n1 1 0 1", "a b | S C\n0 1 | 1 0\n1 0 | 1 0\n1 1 | 0 1", "a,b,,S,C\n0,1,,1,0\n1,0,,1,0\n1,1,,0,1",
		"Inputs Outputs\na b S C\n00 00\n01 10\n10 10\n11 01", ".i 2\n.o 2\n.ilb a b\n.ob S C\n01 10\n10 1~\n11 01",
	},
	"a,b,c F=01101001": {"a b c F\n0 0 1 1\n0 1 0 1\n1 0 0 1\n1 1 1 1"},
	"A1,A0 y=0110":     {"A[1..0] | y\n~~~~\n00 | 0\n01 | 1\n10 | 1\n11 | 0"},
	"a,b,c 010101x0": {
		"a\\bc 00 01 11 10\n0 0 1 1 0\n1 0 1 0 x", "| a\\bc | 00 | 01 | 11 | 10 |\n|-|-|-|-|-|\n| 0 | | 1 | 1 | |\n| 1 | | 1 | | x |",
		"    bc\na  00 01 11 10\n0 | 0 1 1 0\n1 | 0 1 0 x", "c\\ab\t00\t01\t11\t10\n0\t0\t0\tx\t0\n1\t1\t1\t0\t1",
		"c\n0 1\nab 00 0 1\n01 0 1\n11 x 0\n10 0 1", "ab/c,0,1\n00,0,1\n01,0,1\n11,x,0\n10,0,1", "b'c' b'c bc bc'\na' 0 1 1 0\na 0 1 0 x",
	},
	"x10x": {".i 2\n.o 1\n.type fr\n01 1\n10 0", ".i 2\n.o 1\n-1 1\n11 -\n00 2"},
}

func TestTables(t *testing.T) { assertRead(t, tables) }

func TestWhatIsSkippedOrChosenIsSaid(t *testing.T) {
	for text, want := range map[string][]string{
		"F(a,b) = Σm(1)":                    nil,
		"assign y = a & b;":                 nil,
		"a b F\n0 0 0\n0 1 0\n1 0 0\n1 1 1": nil,
		"Reduce F = ab by any method":       {"“Reduce” was skipped.", "“by any method” was skipped."},
		"F = ab // the carry":               {"“// the carry” was skipped."},
		"2, 3":                              {"The numbers were read as min-terms."},
		"p ^ q":                             {"“^” was read as XOR."},
		"AB + C·D":                          {"“AB” was read as one variable, since the products here have a sign."},
		"Alarm\ni a b F\n2 1 0 1\n3 1 1 1\nEnd": {
			"“Alarm” was skipped.", "“End” was skipped.", "The column “i” was skipped.",
			"The table has no row for 2 of the 4 inputs, so the function was taken to be 0 there.",
		},
	} {
		result, err := Function(text)
		require.NoError(t, err, text)
		assert.Equal(t, fmt.Sprint(want), fmt.Sprint(result.Notes), text)
	}
}

// Each text has its fault between « and ».
var faults = map[string]string{
	"Σm(1,«256»)":            "256 is past 255",
	"Σm(1,2) + d(«2»)":       "2 is both a min-term and",
	"F(a,b) = Σm(«4»)":       "4 is past the last min-term of 2 variables",
	"F(a,«A») = Σm(1)":       "comes twice",
	"Σm(1,«-»2)":             "a whole number should come",
	"Σm(1«.»5)":              "a whole number should come",
	"Σm(1) + «foo»(2)":       "“foo” is not understood",
	"Σm(1) ΠM(«2»)":          "not both",
	"Σm(1,2) «·» Σm(2,3)":    "joined by +",
	"Σm(1,2)«'»":             "a whole number should come",
	"Σm(1,2) «except for 2»": "is not understood",
	"Σm«(»1,3":               "“(” has not been closed",
	"Σm(1,3«]»":              "does not match",
	"Σm(1,3) «+»":            "ends with “+”",
	"F = Σ«m»":               "ends with “m”",
	"F(a,b) «=»":             "ends with “=”",
	"3, 5, «3»":              "comes twice",
	"A'B + C «where C = 1»":  "a condition", "«A B C»\n0 0 1\n0 1 0\n1 1 1": "may have only inputs",
	"«0101010»":                            "not 7",
	"F(a,b,c) = «0110»":                    "has 8 values, not 4",
	"F(a,b,c) = a′b + «aq»":                "“q” is not a, b or c",
	"ā + b «+»":                            "ends with “+”",
	"a + «+» b":                            "a variable should come",
	"a «-» b":                              "is not understood here",
	"a + «2»":                              "a constant is 0 or 1",
	"a + b«)»":                             "closes no bracket",
	`a «\frac» b`:                          "is not understood here",
	"a nand b «nand» c":                    "brackets are needed",
	"p ^ q «v» r":                          "may be a variable or an OR",
	"Ab + «aB»":                            "spell a variable one way",
	"abcd + efgh + «ij»":                   "more than 8 variables",
	"F(a,b) = Σm(1) = «ab»":                "at min-term 1 this is 0",
	"P(a,b) = a\nQ(«x,y») = x":             "not the variables that came before",
	"«Please minimise my function»":        "there is no function here",
	"«000\n011\n101»":                      "not a whole truth table",
	"a b F\n0 0 0\n0 1 1\n«0 1 0»":         "row 3 contradicts an earlier row for the input 01",
	"a b F\n0 0 0\n«0 1 O»\n1 0 1\n1 1 1":  "something other than 0, 1 and x",
	"a b c F\n0 0 0 0\n0 0 1 «2»\n0 1 0 1": "“2” is not 0, 1 or x",
	"a b F\n0 0 0\n0 1 1\n1 0 1\n«1 1»":    "fewer values",
	"0\n1\n«l»\n0\n1":                      "is not 0, 1 or x",
	"a\\b 0 1\n0 1 1\n«1 1»":               "should have 2 cells",
	".i 2\n.o 1\n«011 1»":                  "should have its inputs (2)",
	"«ab\\c 0 1»\n00 0 1\n01 1 1\n10 0 0":  "needs a label for every row",
	"0\n1\n1\n0\n0\n1\n1\n«n/a»":           "is not 0, 1 or x",
	"«.i 9»":                               "from 1 to 8",
}

func TestAFaultIsNamedAtItsPlace(t *testing.T) {
	for marked, want := range faults {
		text := strings.NewReplacer("«", "", "»", "").Replace(marked)
		_, err := Function(text)
		var fault *Error
		if assert.ErrorAs(t, err, &fault, marked) {
			assert.Contains(t, fault.Error(), want, marked)
			assert.Equal(t, marked, text[:fault.Start]+"«"+text[fault.Start:fault.End]+"»"+text[fault.End:])
		}
	}
}

func TestAbsurdTextIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		strings.Repeat("1,", MaxBytes):                            "limit of 32 kB",
		strings.Repeat("(", 1e4) + "a" + strings.Repeat(")", 1e4): "at most 100 deep",
		"a * " + strings.Repeat("w", 2000):                        "is not",
		strings.Repeat("F = a\n", 100):                            "at most 32 functions",
	} {
		_, err := Function(text)
		assert.ErrorContains(t, err, want)
	}
}

func TestASumKeepsItsProducts(t *testing.T) {
	abc := []string{"a", "b", "c"}
	want := logic.Cover{{Mask: 6, Value: 2}, {Mask: 1, Value: 1}}
	for _, text := range []string{"a'b + c", "F = B !A + C", "01-, --1", "01- --1", "(~a & b) | c", "a'b\nc", `\bar{a}b + (c)`, "(a'b + c)"} {
		cover, err := Sum(text, abc)
		require.NoError(t, err, text)
		assert.Equal(t, want, cover, text)
	}
	for text, want := range map[string]string{
		"(a + b)c": "multiplying out", "(ab)'": "multiplying out", "aba": "a comes twice", "a +": "ends with a +", "ab + q": "“q” is not a, b or c",
	} {
		_, err := Sum(text, abc)
		assert.ErrorContains(t, err, want, text)
	}
}
