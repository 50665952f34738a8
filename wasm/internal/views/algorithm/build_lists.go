package algorithm

import (
	"fmt"
	"strings"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const (
	gap          = -1 // as an index
	mostListRows = 8  // of each half
)

// shortened returns the indexes of a list, with a gap for its middle if it has
// more than the most.
func shortened(length, most int) (indexes []int) {
	kept := (most - 1) / 2
	for i := 0; i < length; i++ {
		if length > most && i == kept {
			indexes, i = append(indexes, gap), length-kept
		}
		indexes = append(indexes, i)
	}
	return indexes
}

// traceTable is the paper's Table 4, for the latest rounds.
func (b *buildPanel) traceTable(m moment) *html.Node {
	const latest = 4
	var rows []*html.Node
	for k := max(1, m.k-latest+1); k <= m.k; k++ {
		rows = append(rows, traceRow(m, k, b.round(k)))
	}
	headings := el("tr", el("th", el("i", "k")), el("th", say("New half")), el("th", el("i", "V")))
	return el("table#build-trace.figures.trace", el("thead", headings), el("tbody", rows))
}

func traceRow(m moment, k int, v []uint32) *html.Node {
	half, most := len(v)/2, 8
	if k == m.k {
		most = 32 // the whole of the paper's longest list
	}
	added := numbers(v[half:], 0, most)
	switch {
	case k == 1:
		added = "–"
	case k == m.k && m.phase == mirroring:
		added = numbers(v[half:], uint32(half), most)
	}
	if k == m.k && m.pending() {
		v = v[:half]
	}
	return el("tr",
		el("th", set("scope", "row"), fmt.Sprint(k)), el("td", added), el("td", numbers(v, 0, most)))
}

// numbers writes a list with an amount taken off each.
func numbers(list []uint32, less uint32, most int) string {
	const long, mostOfLong = 64, 5 // Its numbers are wider too.
	if len(list) > long {
		most = mostOfLong
	}
	var texts []string
	for _, i := range shortened(len(list), most) {
		if i == gap {
			texts = append(texts, "…")
		} else {
			texts = append(texts, fmt.Sprint(list[i]-less))
		}
	}
	return strings.Join(texts, " ")
}

var phaseClasses = [...]string{
	starting: "start", mirroring: "mirror-in", adding: "add", appending: "append", writing: "matrix",
}

// mirrorList shows V above a line and the new half below it, or at the end the bit matrix.
func (b *buildPanel) mirrorList(a *app.Scope, m moment) *html.Node {
	v, indexes := b.round(m.k), shortened(m.half(), mostListRows)
	rows := func(start int) (list []*html.Node) {
		for _, i := range indexes {
			if i == gap {
				list = append(list, el("li.gap", m.hiddenRows()))
			} else {
				list = append(list, mirrorRow(a, m, start+i, v[start+i]))
			}
		}
		return list
	}
	return el("div#build-list.mirror", html.LeftToRight, html.Class(phaseClasses[m.phase]),
		el("ul", ui.Label(say("First half")), rows(0)),
		el("ul.copy", html.Identity(fmt.Sprint(m.k)), ui.Label(say("New half")), rows(m.half())),
	)
}

// hiddenRows stands in the gap of a half that is too long to show.
func (m moment) hiddenRows() string {
	shown := len(shortened(m.half(), mostListRows)) - 1
	return lang.Count(m.half()-shown, "⋮ {count} more", "⋮ {count} more")
}

// An entry is a word of the finished round, as far as it has come at some moment.
type entry struct {
	word  uint32
	bits  int
	sum   string // that has just made it
	added uint32 // by that sum
}

func (m moment) entry(word uint32) entry {
	half := uint32(m.half())
	switch {
	case m.phase == mirroring:
		return entry{word: word &^ half, bits: m.k - 1}
	case m.phase == adding && word >= half:
		return entry{word, m.k, fmt.Sprintf("%d + %d = ", word-half, half), half}
	}
	return entry{word: word, bits: m.k}
}

func mirrorRow(a *app.Scope, m moment, index int, word uint32) *html.Node {
	e := m.entry(word)
	value := el("span", html.If(e.sum != "", el("span.hint", e.sum)), fmt.Sprint(e.word))
	if m.phase == writing {
		value = el("span", ui.Minterm(word))
	}
	current := a.Code().IsReflected() && index == a.Step()
	return el("li", html.If(current, set("aria-current", "step")),
		html.OnClick(func() { ui.GoToReflected(a, index) }),
		value, el("span.bits", ui.Digits(gray.Format(uint64(e.word), e.bits), e.added)))
}
