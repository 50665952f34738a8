package parse

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// These are model-written, in shapes that are found in public files. Each has the column of its first output.
func TestFunctionsAsPublicFilesHaveThem(t *testing.T) {
	for _, c := range []struct{ text, column string }{
		{"y <= (p and q and not r)\n     or (not p and r);", "01010010"},
		{"| \\diagbox{$c$}{$ab$} | 00 | 01 | 11 | 10 |\n|---|---|---|---|---|\n| 0 | 1 | 1 | 0 | 0 |\n| 1 | 0 | 1 | 1 | 0 |", "10110001"},
		{"| Face | p | q | r | G |\n|---|---|---|---|---|\n| 0 | 0 | 0 | 0 | 0 |\n| 1 | 0 | 0 | 1 | 1 |\n| 2 | 0 | 1 | 0 | 1 |\n| 3 | 0 | 1 | 1 | 0 |\n| 4 | 1 | 0 | 0 | 0 |\n| 5 | 1 | 0 | 1 | 1 |\n| 6–7 | | | | X |", "011001xx"},
		{"\\begin{karnaugh-map}[4][4][1][$z$][$y$][$x$][$w$]\n  \\minterms{1,5,6,7,12}\n  \\indeterminants{4,13}\n  \\autoterms[0]\n  \\implicant{4}{6}\n\\end{karnaugh-map}", "0100x11100001x00"},
		{"minterms = [[0, 0, 1], [1, 0, 0], [1, 1, 1]]\ndontcares = [[0, 1, 0], [1, 0, 1]]", "01x01x01"},
		{"minterms = [[0, 1, 0], [1, 0, 1], [1, 1, 0]]", "00100110"},
		{"g = SOPform([p, q, r], minterms=[0, 5, 6])", "10000110"},
		{"terms = [\"001\",\"100\",\"110\"]\nterms_not_care = []", "01001010"},
		{"y <= (p and not q) or  -- first group\n     (q and r);        -- second group", "00011101"},
		{"G1 = G(a,b,c) = M(1,6).D(3)", "101x1101"},
		{"$G(A,B,C) = \\sum m(1,4,6)$。", "01001010"},
		{"\\boxed{G = A\\overline{C} + BC}", "00011011"},
		{"**g=AC+A'B'**", "11000101"},
		{"A\tB\tC\tF\tG\n0\t0\t0\t0\t1\n0\t0\t1\t1\tx\n0\t1\t0\t1\t1\n0\t1\t1\t0\t1\n1\t0\t0\t0\t1\n1\t0\t1\t1\tx\n1\t1\t0\t1\t1\n1\t1\t1\t0\tx", "01100110"},
	} {
		if result, err := Function(c.text); assert.NoError(t, err, c.text) {
			assert.Equal(t, c.column, columnOf(result.Outputs[0].Function), c.text)
		}
	}
}

func TestOthersOfTheSameKinds(t *testing.T) {
	const cells = "| 00 | 01 | 11 | 10 |\n| 0 | 1 | 1 | 0 | 0 |\n| 1 | 0 | 1 | 1 | 0 |"
	assertRead(t, map[string][]string{
		"p,q,r y=01010111": {
			"y = p and q\nor r", "y = p and q or\nr", "y = p\nAND q\nOR r", "y = p & q \\\n | r", "y <= p and q -- first\n or r;",
			"y = p and q /* or not */ or r", "* y = **pq** + r", "y = pq + r，", "y = pq + r\nand simplify the result",
		},
		"p,q S=0110 C=0001": {"* S = p ^ q\n* C = p * q", "p q S C\n0 0 0 0\n0 1 1 0\n1 0 1 0\nelse 0 1"},
		"A,B Y=0110":        {"Y = A $ B;", "Y = (A eqv B)'", "\\begin{align} Y &= \\bar{A}B \\\\ &\\quad + A\\bar{B} \\end{align}", "Simplify $ Y = A ^ B $ first"},
		"0101010000000000":  {"Number of variables: 4\nMinterms: 1 3 5\nDon't cares: none"},
		"p,q 0111 0001":     {"OR(p, q)\nAND(p, q)"},
		"a,b,c 10110001":    {`| \backslashbox{c}{ab} ` + cells, "| c↓ ab→ " + cells, "| c<br>ab " + cells},
		"a,b F=01xx":        {"a b F\n0 0 0\n0 1 1\nothers x", "a b F\n0 0 0\n0 1 1\n2..3 -", "a,b,F\n0,0,0\n2-3,,x\n0,1,1"},
		"a,b notF=0111":     {"a b F'\n0 0 0\n0 1 1\n1 0 1\n1 1 1", "a b ~F\n0 0 0\n0 1 1\n1 0 1\n1 1 1"},
		"a,b F=0111 G=1111": {"a b F G\n0 0 0 1\n0 1 1 1\n1 0 1 1\n1 1 1 1"},
		"00100100":          {"minterms = [(0,1,0), (1,0,1)]", "minterms = [\n  [0, 1, 0],\n  [1, 0, 1],\n]"},
		"p,q,r x1000001": {
			"SOPform([p, q, r], [[0,0,1], [1,1,1]], [[0,0,0]])", "POSform([p,q,r], [1, 7], dontcares=[0])",
			"minterms = [1, 7]\ndontcares = [0]\nSOPform([p, q, r], minterms, dontcares)",
		},
		"A,B,C 0110x011": {
			"\\begin{karnaugh-map}[4][2][1][$BC$][$A$]\n\\manualterms{0,1,1,0,X,0,1,1}\n\\end{karnaugh-map}",
			"\\begin{karnaugh-map}*[4][2][1][$C$][$B$][$A$] % \\minterms{0}\n\\maxterms{0,3,5}\\terms{4}{X}\\autoterms[1]\\end{karnaugh-map}",
		},
	})
}

func TestWhatCannotBeUsedIsAnError(t *testing.T) {
	for text, want := range map[string]string{
		"xyz\\ab 00 01 11 10\n0 1 1 0 0\n1 0 1 1 0":                         "this corner should name",
		"a\\b 0 1\n0 1 1\n1 0 1\n0 0 0\n1 1 0":                              "only one",
		"a b c F\n0 0 0 0\n0 0 1 1\n...\n1 1 1 1":                           "something other than",
		"| a | b | F |\n| 0 | 0 | 1 |\n| 0 | 1 | 1 |\n| high a | any | 0 |": "fewer values",
		"a b F\n0 0 0\n0 1 1\n1-3 x":                                        "min-term 1 already has",
		"a b F\n0 0 0\n0 1 1\n2-7 x":                                        "which are 0 to 3",
		"a b c\n0 0 0 1\n0 1 0 1\n1 0 0 0\n1 1 0 1":                         "3 titles, but the rows have 4",
		"F a b\n0 0 0\n1 0 1\n1 1 0\n0 1 1":                                 "inputs on the left",
		"inputs: 3\na b F\n0 0 0\n0 1 1":                                    "at least one for an output",
		"Maxterms of F\n1, 2, 5":                                            "not min-terms",
		"y = a if s else b":                                                 "write a choice as",
		"F = ab when c":                                                     "a condition",
		"minterms = [[0, 1], [1, 0, 1]]":                                    "each list of bits",
		"y = a /* or b":                                                     "has not been closed",
		"\\begin{karnaugh-map}\\minterms{16}":                               "which are 0 to 15",
		"\\begin{karnaugh-map}\\rotate{1}":                                  "not understood",
	} {
		_, err := Function(text)
		assert.ErrorContains(t, err, want, text)
	}
}

func TestATablesSplitDoesNotDependOnItsOutputs(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for _, c := range []struct {
		heading               string
		inputs, outputs, rows int
		sure                  bool
	}{
		{"A B C F G", 3, 2, 8, true}, {"A B C D a b c d e f g", 4, 7, 10, true}, {"A B Cin S Cout", 3, 2, 8, true}, {"a b c F", 3, 1, 3, true},
		{"x2 x1 x0 y1 y0", 3, 2, 5, true}, {"s a b Y", 3, 1, 8, true}, {"A B C S", 2, 2, 4, false}, {"", 3, 2, 8, false}, {"", 4, 7, 10, false},
	} {
		for trial := range 30 {
			lines := []string{c.heading}
			for row := range c.rows {
				cells := strings.Split(fmt.Sprintf("%0*b", c.inputs, row), "")
				for range c.outputs {
					cells = append(cells, string([]string{"0", "1", "1x", "01x"}[min(trial, 3)][rng.IntN(max(1, min(trial, 3)))]))
				}
				lines = append(lines, strings.Join(cells, " "))
			}
			text := strings.Join(lines, "\n")
			result, err := Function(text)
			require.NoError(t, err, text)
			require.Equal(t, c.inputs, result.Table.Inputs, text)
			require.Equal(t, c.sure, result.Table.Choices == nil, text)
			require.Equal(t, 1<<c.inputs-c.rows, result.Table.Missing, text)
		}
	}
}

func TestTheLastTitleAloneDoesNotSettleWhereTheInputsEnd(t *testing.T) {
	for _, heading := range []string{"a b c d x y", "p q r s Carry Out"} {
		result, err := Function(heading + "\n0 0 0 0 1 0\n0 0 0 1 0 1\n0 0 1 0 1 1\n0 1 1 0 1 1")
		require.NoError(t, err)
		assert.Equal(t, []int{4, 5}, result.Table.Choices, heading)
	}
}

func TestASlipInAnyRowIsAnError(t *testing.T) {
	for faulty := range 8 {
		for _, slip := range []string{"l", "O", "Z"} {
			text := "A B C Y"
			for row := range 8 {
				text += fmt.Sprintf("\n%d %d %d %s", row>>2, row>>1&1, row&1, map[bool]string{true: slip, false: "1"}[row == faulty])
			}
			_, err := Function(text)
			assert.Error(t, err, text)
		}
	}
}
