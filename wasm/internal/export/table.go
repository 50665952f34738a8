package export

import (
	"bufio"
	"io"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/app"
)

// A Syntax is a way to write a table. No cell may hold a user's text.
type Syntax struct {
	extension, mediaType  string
	start, between, end   string // of a row
	beforeBits, afterBits string
	escape                func(text string) string

	// frame returns what goes before the headings, after them, and after the rows.
	frame func(columns int) (opening, rule, closing string)
	// mostRows, if not 0, is the length after which a new table is begun.
	mostRows int
}

// The syntaxes.
var (
	// The prefix keeps a spreadsheet from taking 0010 for ten.
	CSV = Syntax{
		extension: "csv", mediaType: "text/csv",
		between: ",", end: "\r\n", beforeBits: "0b", escape: quotedForCSV,
		frame: func(int) (string, string, string) { return "", "", "" },
	}
	Markdown = Syntax{
		extension: "md", mediaType: "text/markdown",
		start: "| ", between: " | ", end: " |\n", beforeBits: "`", afterBits: "`",
		escape: strings.NewReplacer("|", `\|`).Replace,
		frame: func(columns int) (string, string, string) {
			return "", strings.Repeat("|--:", columns) + "|\n", ""
		},
	}
	// A tabular cannot break, and what passes the foot of the page is lost. Several
	// short ones need no package.
	LaTeX = Syntax{
		mostRows:  32,
		extension: "tex", mediaType: "application/x-latex",
		between: " & ", end: ` \\` + "\n", beforeBits: `\texttt{`, afterBits: "}",
		escape: strings.NewReplacer("&", `\&`, "%", `\%`, "#", `\#`, "_", `\_`, "$", `\$`).Replace,
		frame: func(columns int) (string, string, string) {
			opening := `\begin{tabular}{` + strings.Repeat("r", columns) + "}\n"
			return opening, "\\hline\n", "\\end{tabular}\n"
		},
	}
)

func quotedForCSV(text string) string {
	if !strings.ContainsAny(text, `,"`) {
		return text
	}
	return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
}

// Bits returns a cell that holds binary digits.
func (s Syntax) Bits(word string) string { return s.beforeBits + word + s.afterBits }

// File returns a table with a row for each step of the walk.
func (s Syntax) File(a *app.Scope, subject string, headings []string, row func(step int) []string) File {
	const bytesPerRow = 50
	rows := a.Walk().Len()
	line := func(cells []string) string {
		escaped := make([]string, len(cells))
		for i, cell := range cells {
			escaped[i] = s.escape(cell)
		}
		return s.start + strings.Join(escaped, s.between) + s.end
	}
	write := func(out io.Writer) error {
		opening, rule, closing := s.frame(len(headings))
		w := bufio.NewWriter(out) // which keeps its first error for Flush
		w.WriteString(opening + line(headings) + rule)
		for step := range rows {
			if s.mostRows > 0 && step > 0 && step%s.mostRows == 0 {
				w.WriteString(closing + "\n" + opening + line(headings) + rule)
			}
			if _, err := w.WriteString(line(row(step))); err != nil {
				return err
			}
		}
		w.WriteString(closing)
		return w.Flush()
	}
	return File{Name(a, subject, s.extension), s.mediaType, bytesPerRow * rows, write}
}
