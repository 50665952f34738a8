package maths

import (
	"strings"
	"sync"
)

// symbolsOfKind has what each symbol shows, and then its spellings in TeX, with spaces between all.
// Each is one that LaTeX knows without any package. Symbols are parted by two spaces.
var symbolsOfKind = [...]string{
	Ordinary: `/ /  | | \vert  . .  ′ '  % \%  # \#  $ \$  & \&  _ \_  ∞ \infty  ∅ \emptyset  ¬ \neg \lnot  ∀ \forall  ∃ \exists  ` +
		`… \ldots \dots  ⋯ \cdots  ℓ \ell  ` +
		`Γ \Gamma  Δ \Delta  Θ \Theta  Λ \Lambda  Ξ \Xi  Π \Pi  Σ \Sigma  Υ \Upsilon  Φ \Phi  Ψ \Psi  Ω \Omega`,
	Variable: `α \alpha  β \beta  γ \gamma  δ \delta  ϵ \epsilon  ε \varepsilon  ζ \zeta  η \eta  θ \theta  ι \iota  κ \kappa  ` +
		`λ \lambda  μ \mu  ν \nu  ξ \xi  π \pi  ρ \rho  σ \sigma  τ \tau  υ \upsilon  ϕ \phi  φ \varphi  χ \chi  ψ \psi  ω \omega`,
	Operator: `∑ \sum  ∏ \prod  log \log  ln \ln  min \min  max \max  deg \deg  dim \dim  gcd \gcd  sin \sin  cos \cos`,
	Binary: `+ +  − -  ∗ * \ast  × \times  · \cdot  ± \pm  ⊕ \oplus  ⊗ \otimes  ∘ \circ  ∪ \cup  ∩ \cap  ∖ \setminus  ` +
		`∧ \wedge \land  ∨ \vee \lor  mod \bmod`,
	Relation: `= =  < <  > >  : :  ≤ \le \leq  ≥ \ge \geq  ≠ \ne \neq  ≈ \approx  ≡ \equiv  ≅ \cong  ∼ \sim  ≪ \ll  ≫ \gg  ` +
		`∈ \in  ∉ \notin  ⊂ \subset  ⊆ \subseteq  ⊃ \supset  ⊇ \supseteq  ∣ \mid  → \to \rightarrow  ← \gets \leftarrow  ` +
		`↔ \leftrightarrow  ↑ \uparrow  ↓ \downarrow  ⇒ \Rightarrow  ⇔ \Leftrightarrow  ↦ \mapsto`,
	Opening:     `( (  [ [  { \{  ⌊ \lfloor  ⌈ \lceil  ⟨ \langle`,
	Closing:     `) )  ] ]  } \}  ⌋ \rfloor  ⌉ \rceil  ⟩ \rangle  ! !  ? ?`,
	Punctuation: `, ,  ; ;`,
	Space:       "\u2006 \\,  \u2005 \\;  \u00a0 ~  \u2003 \\quad",
}

type symbolTable struct {
	bySpelling map[string]Atom
	spellings  map[string]string // the first of each, by what it shows
}

var symbols = sync.OnceValue(func() symbolTable {
	t := symbolTable{map[string]Atom{}, map[string]string{}}
	for kind, list := range symbolsOfKind {
		for symbol := range strings.SplitSeq(list, "  ") {
			shown, spellings, found := strings.Cut(symbol, " ")
			if !found {
				continue
			}
			t.spellings[shown], _, _ = strings.Cut(spellings, " ")
			for spelling := range strings.SplitSeq(spellings, " ") {
				t.bySpelling[spelling] = Atom{Kind: Kind(kind), Text: shown}
			}
		}
	}
	return t
})

// Spelling returns how TeX's maths spells a symbol that a formula can show, such as \le for ≤.
func Spelling(symbol string) (tex string, known bool) {
	tex, known = symbols().spellings[symbol]
	return tex, known
}
