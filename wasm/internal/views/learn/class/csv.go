package class

import (
	"bytes"
	"encoding/csv"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// csvOf returns the table as a file. A question is 1 if it is right, 0 if it is wrong, and empty if it was left.
func csvOf(t *homework.Table) app.Save {
	questions := t.Tallies()
	headings := []string{say("Student"), say("a grade::Mark")}
	for _, q := range questions {
		headings = append(headings, say("{number}. {title}", q.Number, q.Title))
	}
	records := [][]string{append(headings, say("that a student used::Help"), say("of a hand-in::Time"), say("Notes"), say("Link"))}
	for _, r := range t.Rows {
		record := []string{asText(r.Name()), markOf(r)}
		for i := range questions {
			record = append(record, map[ui.Outcome]string{ui.Right: "1", ui.Done: "1", ui.Wrong: "0"}[r.Outcome(i)])
		}
		records = append(records, append(record, helpOf(r), timeOf(r.Marked), withoutIsolates.Replace(notesOn(r)), asText(r.Link)))
	}
	file := bytes.NewBufferString("\ufeff") // Without this mark, Excel takes the file for a code page.
	w := csv.NewWriter(file)
	w.UseCRLF = true
	w.WriteAll(records) // Writing to a bytes.Buffer cannot fail.
	return app.Save{Name: "graywalk-class.csv", Type: "text/csv", Parts: [][]byte{file.Bytes()}}
}

// A spreadsheet shows these marks as boxes.
var withoutIsolates = strings.NewReplacer("\u2068", "", "\u2069", "")

// asText keeps a spreadsheet from taking a cell for a formula. Where cells are parted by semicolons, one may start after any of those too.
func asText(cell string) string {
	parts := strings.Split(cell, ";")
	for i, part := range parts {
		if start := strings.TrimSpace(part); start != "" && strings.ContainsRune("=+-@", rune(start[0])) {
			parts[i] = "'" + part
		}
	}
	return strings.Join(parts, ";")
}
