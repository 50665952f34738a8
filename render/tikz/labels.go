package tikz

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/internal/script"
)

func (w *writer) label(l render.Label) error {
	if i := strings.IndexFunc(l.Text, script.NeedsShaping); i >= 0 {
		return phrase.Error("TikZ cannot set the script of “{text}”, but SVG can", l.Text)
	}
	if l.At.Len() > furthest {
		return nil
	}
	font := fmt.Sprintf(`\fontsize{%s}{%[1]s}\selectfont`, length(l.Size))
	if l.Mono {
		font += `\ttfamily`
	}
	if l.Bold {
		font += `\bfseries`
	}
	anchor := [...]string{render.Start: "base west", render.Middle: "base", render.End: "base east"}[l.Anchor]
	options := fmt.Sprintf("anchor=%s, inner sep=0.5bp, font=%s, text=%s", anchor, font, w.textColour(l.Ink))
	if l.Halo {
		options += ", fill=" + w.colour(render.Paper) + ", fill opacity=0.85, text opacity=1"
	}
	w.printf("\\node[%s] at %s {", options, point(render.Pt(l.At.X, l.Baseline())))
	for _, run := range l.Runs() {
		if run.Underlined {
			w.printf(`\textcolor{%s}{\underline{%s}}`, w.textColour(run.Ink), escape(run.Text))
		} else {
			w.printf("%s", escape(run.Text))
		}
	}
	w.printf("};\n")
	return nil
}

func (w *writer) textColour(ink render.Ink) string {
	if render.Print.TextColour(ink) == render.Print.Colour(ink) {
		return w.colour(ink)
	}
	name := "gw-" + ink.String() + "-text"
	w.colours[name] = render.Print.TextColour(ink)
	return name
}

// escape returns text that TeX takes for nothing else. Letters that it has no command for are left to
// the document, whose engine either has them or says that it does not.
func escape(text string) string {
	var out strings.Builder
	var last rune
	for _, r := range text {
		switch command, isMath := commandFor(r); {
		case isMath:
			out.WriteString(`\ensuremath{` + command + "}")
		case command != "":
			out.WriteString(command)
		case r == last && strings.ContainsRune("-',", r): // Two of these would be a ligature.
			out.WriteString("{}" + string(r))
		case r < ' ':
			out.WriteByte(' ')
		default:
			out.WriteRune(r)
		}
		last = r
	}
	return out.String()
}

// These tables have each character before its command, with spaces between all.
const (
	textCommands = `\ \textbackslash{} { \{ } \} $ \$ & \& # \# % \% _ \_ ^ \textasciicircum{} ~ \textasciitilde{} ` +
		`< \textless{} > \textgreater{} | \textbar{} " {\ttfamily\char34} ` + "` \\textasciigrave{}"
	mathCommands = `∅ \emptyset → \to ← \gets ↔ \leftrightarrow ↑ \uparrow ↓ \downarrow ⇒ \Rightarrow − - × \times · \cdot ` +
		`⊕ \oplus ≤ \le ≥ \ge ≠ \ne ≈ \approx ± \pm ∞ \infty ∈ \in ∉ \notin ⊂ \subset ⊆ \subseteq ∪ \cup ∩ \cap ∧ \wedge ∨ \vee ` +
		`¬ \neg ′ {}' ° {}^\circ ✓ \surd ✗ \times µ \mu ` +
		`α \alpha β \beta γ \gamma δ \delta ε \epsilon ζ \zeta η \eta θ \theta κ \kappa λ \lambda μ \mu ν \nu ξ \xi π \pi ρ \rho ` +
		`σ \sigma τ \tau φ \phi χ \chi ψ \psi ω \omega Γ \Gamma Δ \Delta Θ \Theta Λ \Lambda Π \Pi Σ \Sigma Φ \Phi Ψ \Psi Ω \Omega ` +
		`₀ {}_0 ₁ {}_1 ₂ {}_2 ₃ {}_3 ₄ {}_4 ₅ {}_5 ₆ {}_6 ₇ {}_7 ₈ {}_8 ₉ {}_9 ₙ {}_n ₖ {}_k ᵢ {}_i ₋ {}_- ₊ {}_+ ` +
		`⁰ {}^0 ¹ {}^1 ² {}^2 ³ {}^3 ⁴ {}^4 ⁵ {}^5 ⁶ {}^6 ⁷ {}^7 ⁸ {}^8 ⁹ {}^9 ⁿ {}^n ᵏ {}^k ⁻ {}^- ⁺ {}^+`
)

var commands = sync.OnceValue(func() (tables [2]map[rune]string) {
	for i, table := range [...]string{textCommands, mathCommands} {
		tables[i] = map[rune]string{}
		for pair := range slices.Chunk(strings.Fields(table), 2) {
			tables[i][[]rune(pair[0])[0]] = pair[1]
		}
	}
	return tables
})

func commandFor(r rune) (command string, isMath bool) {
	if command, isMath = commands()[1][r]; isMath {
		return command, true
	}
	return commands()[0][r], false
}
