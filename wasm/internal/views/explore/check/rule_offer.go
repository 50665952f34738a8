package check

import (
	"bytes"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/rule"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// ruleOffer is for a text that Check could not read, if that looks like a program. A formula that is a rule already goes along.
func ruleOffer(data []byte) *html.Node {
	isCode := func(sign string) bool { return bytes.Contains(data, []byte(sign)) }
	if !slices.ContainsFunc([]string{"^", ">>", "<<", "return", "def ", "flip:"}, isCode) {
		return nil
	}
	keys, formula := "view=families,cube,properties&code=rule", strings.TrimSpace(string(data[:min(len(data), rule.MaxBytes)]))
	if _, err := rule.Parse(formula); err == nil && len(data) <= rule.MaxBytes {
		keys += "&" + link.Key{Name: "rule", Punctuation: ":"}.Pair(formula)
	}
	return el("p#check-rule", phrase.New("Check reads lists, and does not run programs. To try a formula, {link}.",
		ui.Link(say("write it as a rule"), keys)))
}
