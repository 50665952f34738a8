package logic

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/graywalk/graywalk/gray/logic/parse"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// isUnfinishedTable reports whether a text starts as a table does, and has neither all its rows nor an empty line at its end.
func isUnfinishedTable(text string) bool {
	first, _, _ := strings.Cut(withoutInputsLine(strings.TrimLeft(text, "\n")), "\n")
	cells := strings.FieldsFunc(first, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("|,;", r) })
	isCell := func(cell string) bool {
		isName := unicode.IsLetter([]rune(cell)[0]) && !strings.ContainsAny(cell, "=:()+'·.&^*Σ∑Π∏") &&
			!slices.Contains(strings.Fields("and or not xor nand nor xnor"), strings.ToLower(cell))
		return isName || strings.Trim(cell, "01xX-") == ""
	}
	grouped := len(cells) == 2 && len(cells[0]) > 1 && len(cells[1]) == 1 && !strings.Contains(first, "|")
	if len(cells) < 3 && !grouped || slices.ContainsFunc(cells, func(cell string) bool { return !isCell(cell) }) {
		return false
	}
	read, err := parsed(text)
	whole := err == nil && strings.Contains(text, "\n") && (read.Table == nil && strings.Contains(first, `\`) || read.Table != nil && read.Table.Missing == 0 && read.Table.Choices == nil)
	return !whole && !strings.HasSuffix(strings.TrimRight(text, " "), "\n")
}

// inputsLine begins the line that says where a table's inputs end.
const inputsLine = "inputs: "

func withoutInputsLine(text string) string {
	first, rest, _ := strings.Cut(text, "\n")
	if _, err := strconv.Atoi(strings.TrimPrefix(first, inputsLine)); err == nil && strings.HasPrefix(first, inputsLine) {
		return rest
	}
	return text
}

// tableChoices settles what a table left open by adding a line to it, so that the text still says all and Undo works.
func (e *functionEntry) tableChoices(a *app.Handle[function], text string, t *parse.Table) *html.Node {
	if t == nil || a.Task().Lock > 0 {
		return nil
	}
	var splits []ui.Option
	for _, count := range t.Choices {
		label := lang.Count(count, "The first column", "The first {count} columns")
		if !slices.Contains(t.Titles[:count], "") {
			label = strings.Join(t.Titles[:count], " ")
		}
		splits = append(splits, ui.Option{Value: fmt.Sprint(count), Label: label})
	}
	split := func(count string) { e.terms.Replace(a, termsEntry, inputsLine+count+"\n"+withoutInputsLine(text)) }
	fill := func() {
		e.terms.Replace(a, termsEntry, strings.TrimRight(text, " \n")+"\nothers x")
		a.Outbox.Ask(app.Focus{ID: "own-clear"}) // This button has gone.
	}
	return html.If(splits != nil || t.Missing > 0, el("div.row", ui.ScreenOnly,
		html.If(splits != nil, ui.Menu("own-inputs", say("Inputs"), fmt.Sprint(t.Inputs), splits, split)),
		html.If(t.Missing > 0, ui.Button("own-fill", say("Make the missing rows don't-cares"), fill))))
}
