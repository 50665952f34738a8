package e2e

import (
	"fmt"
	"maps"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// paperMinterms is the paper's Table 3. Its first 2^n entries are G(n).
var paperMinterms = strings.Fields(`
	0 1 3 2 6 7 5 4 12 13 15 14 10 11 9 8 24 25 27 26 30 31 29 28 20 21 23 22 18 19 17 16
	48 49 51 50 54 55 53 52 60 61 63 62 58 59 57 56 40 41 43 42 46 47 45 44 36 37 39 38 34 35 33 32`)

// paperWords returns G(n) as bit strings.
func paperWords(n int) (words []string) {
	for _, minterm := range paperMinterms[:1<<n] {
		number, _ := strconv.Atoi(minterm)
		words = append(words, fmt.Sprintf("%0*b", n, number))
	}
	return words
}

// A paperCheck asserts that the page shows a part of the paper.
type paperCheck func(*testing.T, *page)

// paperChecks goes by the first column of docs/paper.md and the text of the link.
var paperChecks = map[string]paperCheck{
	"Table 1: n = 1": showsPaperTable(1),
	"Table 1: n = 2": showsPaperTable(2),
	"Table 1: n = 3": showsPaperTable(3),
	"Table 1: n = 4": showsPaperTable(4),
	"Table 2: Table": showsPaperTable(5),
	"Table 3: Table": showsPaperTable(6),
	"Table 4, Example 3: Trace": func(t *testing.T, p *page) {
		assert.Equal(t, []string{"1", "–", "0 1", "2", "3 2", "0 1 3 2", "3", "6 7 5 4", "0 1 3 2 6 7 5 4"}, p.texts("#build-trace tbody tr > *"))
	},
	"Equations 1 to 3, Example 1: Working": func(t *testing.T, p *page) {
		assert.Equal(t, converted{"100", "110", "4"}, p.converterFields())
		assert.Equal(t, []string{"g2= b2= 1", "g1= b2 ⊕ b1= 1 ⊕ 0= 1", "g0= b1 ⊕ b0= 0 ⊕ 0= 0"}, p.texts("#to-gray tr"))
	},
	"Equations 7 to 10, Example 2: Working": func(t *testing.T, p *page) {
		assert.Equal(t, converted{"100", "110", "4"}, p.converterFields())
		assert.Equal(t, []string{"b2= g2= 1", "b1= b2 ⊕ g1= 1 ⊕ 1= 0", "b0= b1 ⊕ g0= 0 ⊕ 0= 0"}, p.texts("#to-binary tr"))
	},
	"Equations 4 to 6, Figure 1: g₃":   showsPaperEquation("g2", "m4, m5, m6, m7", "b2"),
	"Equations 4 to 6, Figure 1: g₂":   showsPaperEquation("g1", "m2, m3, m4, m5", "b2 ⊕ b1"),
	"Equations 4 to 6, Figure 1: g₁":   showsPaperEquation("g0", "m1, m2, m5, m6", "b1 ⊕ b0"),
	"Equations 11 to 13, Figure 3: b₃": showsPaperEquation("b2", "m4, m5, m6, m7", "g2"),
	"Equations 11 to 13, Figure 3: b₂": showsPaperEquation("b1", "m2, m3, m4, m5", "g2 ⊕ g1"),
	"Equations 11 to 13, Figure 3: b₁": showsPaperEquation("b0", "m1, m2, m4, m7", "g2 ⊕ g1 ⊕ g0"),
	"Figure 2: Circuits": func(t *testing.T, p *page) {
		assert.Equal(t, "100 → 110", p.circuitDigits("g"))
		assert.Contains(t, p.Text("#circuit-g"), "2 gates, depth 1.")
	},
	"Figure 4: Circuits": func(t *testing.T, p *page) {
		assert.Equal(t, "110 → 100", p.circuitDigits("b"))
		assert.Contains(t, p.Text("#circuit-b"), "2 gates, depth 2.")
	},
	"Figure 5: Running": func(t *testing.T, p *page) {
		p.waitState(`s.step > 0`)
		p.Press(" ")
		p.settle()
		step := p.state().Step
		assert.Equal(t, fmt.Sprintf("%03b → %s", step, paperWords(3)[step]), p.circuitDigits("g"))
	},
	"Figure 6: Map": func(t *testing.T, p *page) {
		assert.Equal(t, []string{"0 1 3 2", "4 5 7 6", "12 13 15 14", "8 9 11 10"}, p.kmapRows(4))
		p.assertKMapPath()
	},
	"Equations 14 to 18: G(1)": showsPaperRound(1, "0 1"),
	"Equations 14 to 18: G(2)": showsPaperRound(2, "0 1 3 2"),
	"Equations 14 to 18: G(3)": showsPaperRound(3, "0 1 3 2 6 7 5 4"),
	"Equations 14 to 18: G(4)": showsPaperRound(4, "0 1 3 2 6 7 5 4 12 13 15 14 10 11 9 8"),
	"Equations 14 to 18: G(5)": showsPaperRound(5, "0 1 3 2 6 7 5 4 12 13 15 14 10 11 9 8 24 25 27 26 30 31 29 28 20 21 23 22 18 19 17 16"),
	"Theorem 1, steps 0 to 11: From the start": func(t *testing.T, p *page) {
		assert.Equal(t, "Start with the list V = 0, 1.", p.Text(".listing [aria-current]"))
	},
	"Figure 7: Matrix": func(t *testing.T, p *page) {
		assert.Equal(t, paperTable, p.texts("#build-list.matrix .bits"))
	},
	"Figures 8 to 10: Measure": func(t *testing.T, p *page) {
		assert.Contains(t, p.Text("#measure"), "about 25% less memory")
		for _, title := range []string{"Memory", "Saved over counting, then XOR", "Time"} {
			p.label("measure", title)
		}
	},
}

func TestEveryLinkToThePaperShowsItsValues(t *testing.T) {
	t.Parallel()
	doc, err := os.ReadFile("../../docs/paper.md")
	require.NoError(t, err)
	link := regexp.MustCompile(`\[([^\]]+)\]\(http://127\.0\.0\.1:8080/#([^)]+)\)`)
	p := open(t, "", reducedMotion())
	var names []string
	for line := range strings.Lines(string(doc)) {
		place, _, _ := strings.Cut(strings.TrimPrefix(line, "| "), " |")
		for _, match := range link.FindAllStringSubmatch(line, -1) {
			name := place + ": " + match[1]
			names = append(names, name)
			p.subtest(name, func(t *testing.T) {
				require.Contains(t, paperChecks, name, "the link has no expectation")
				p.follow(match[2])
				if !p.state().Play {
					p.settle()
				}
				assert.Empty(t, p.texts(alert))
				paperChecks[name](t, p)
			})
		}
	}
	assert.ElementsMatch(t, slices.Collect(maps.Keys(paperChecks)), names)
	assert.Len(t, names, strings.Count(string(doc), "#view="), "every link is to the address that make run serves")
}

func showsPaperTable(n int) paperCheck {
	return func(t *testing.T, p *page) {
		words, minterms := make([]string, 1<<n), make([]string, 1<<n)
		for step := 0; step < 1<<n; step += 16 { // Only the rows near the cursor exist.
			p.setState(fmt.Sprintf(`{step: %d}`, min(step+15, 1<<n-1)))
			p.settle()
			rows := eval[[][]string](p, `[...document.querySelectorAll("#table tbody tr")].map(
				row => ["th", ".word", "sub"].map(cell => row.querySelector(cell).textContent))`)
			for _, row := range rows {
				i, err := strconv.Atoi(row[0])
				require.NoError(t, err)
				words[i], minterms[i] = row[1], row[2]
			}
		}
		assert.Equal(t, paperWords(n), words)
		assert.Equal(t, paperMinterms[:1<<n], minterms)
	}
}

func showsPaperEquation(output, minterms, xor string) paperCheck {
	return func(t *testing.T, p *page) {
		assert.Equal(t, output+" = Σ("+minterms+")", p.Text("#kmap-minterms"))
		assert.Equal(t, output+" = "+xor, p.Text("#kmap-xor"))
	}
}

func showsPaperRound(k int, minterms string) paperCheck {
	return func(t *testing.T, p *page) {
		assert.Equal(t, minterms, p.Text("#build-trace tbody tr:last-child td:last-child"))
		if k <= 4 { // a longer list is shortened, and a larger cube has fewer labels
			assert.Equal(t, minterms, p.buildList())
			assert.Contains(t, p.buildCorners(k), paperWords(k)[1<<k-1], "the cube reaches the last word")
		}
	}
}
