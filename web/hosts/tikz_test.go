//go:build hosts && linux

package hosts

import (
	"fmt"
	"go/scanner"
	"go/token"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/maths"
	"github.com/graywalk/graywalk/render/tikz"
	"github.com/graywalk/graywalk/wasm/figure"
)

// everyShorthand has babel make active all that any of its languages does. Debian's Czech would be 366 MB to fetch.
const everyShorthand = `\usepackage[english]{babel}
	\AddToHook{begindocument/end}{\shorthandon{-";:!?<>='^.}}
	\useshorthands{-}\useshorthands{"}\useshorthands{;}\useshorthands{:}\useshorthands{!}\useshorthands{?}
	\useshorthands{<}\useshorthands{>}\useshorthands{=}\useshorthands{'}\useshorthands{^}\useshorthands{.}
	\shorthandoff{-";:!?<>='^.}`

// writeArticle writes set.tex, which has a sheet for each picture and then some more TeX.
func writeArticle(t *testing.T, preamble string, pictures []string, after string) (dir string) {
	dir = t.TempDir()
	var body strings.Builder
	for i, picture := range pictures {
		write(t, dir, fmt.Sprintf("f%d.tex", i), picture)
		fmt.Fprintf(&body, "\\input{f%d}\\newpage\n", i)
	}
	write(t, dir, "set.tex", `\documentclass{article}\usepackage[a2paper]{geometry}\usepackage{tikz}\pagestyle{empty}`+preamble+
		"\n\\begin{document}\n"+body.String()+after+"\n\\end{document}")
	return dir
}

// pdflatex returns the text of each sheet.
func pdflatex(t *testing.T, dir string) []string {
	run(t, dir, "pdflatex", "-halt-on-error", "set.tex")
	assert.NotContains(t, read(t, dir, "set.log"), "Missing character")
	return strings.Split(strings.TrimSuffix(run(t, dir, "pdftotext", "-raw", "set.pdf", "-"), "\f"), "\f")
}

// pictureOf returns TikZ that has some labels in rows.
func pictureOf(t *testing.T, texts ...string) string {
	const columns = 6
	s := render.Scene{Size: render.Pt(1000, 1500)}
	for i, text := range texts {
		s.Label(render.Label{At: render.Pt(float64(100+i%columns*150), float64(20+i/columns*20)), Text: text, Size: 13, Bold: i%2 == 1})
	}
	var file strings.Builder
	require.NoError(t, tikz.Document{}.Write(&file, &s))
	return file.String()
}

// signsOfViews returns what is not ASCII in the views' strings, since some signs show only in a rare state.
func signsOfViews(t *testing.T) (signs []string) {
	const folder = "../../render/view"
	paths, err := filepath.Glob(folder + "/*.go")
	require.NoError(t, err)
	for _, path := range slices.DeleteFunc(paths, func(path string) bool { return strings.HasSuffix(path, "_test.go") }) {
		source := read(t, folder, filepath.Base(path))
		var s scanner.Scanner
		s.Init(token.NewFileSet().AddFile(path, -1, len(source)), []byte(source), nil, 0)
		for _, kind, literal := s.Scan(); kind != token.EOF; _, kind, literal = s.Scan() {
			for _, r := range literal {
				if r >= utf8.RuneSelf {
					signs = append(signs, string(r))
				}
			}
		}
	}
	require.Contains(t, signs, "●")
	return signs
}

// everySymbol returns each symbol of maths as a formula with scripts, and as text.
func everySymbol(t *testing.T) (texts []string) {
	for r := range rune(0x3000) {
		if tex, known := maths.Spelling(string(r)); known {
			text := fmt.Sprintf("$a%s _1^%[1]s b$ %c", tex, r)
			require.NotNil(t, maths.Split(text)[0].Formula, text)
			texts = append(texts, text)
		}
	}
	return texts
}

func TestPdflatexSetsEveryViewWhateverTheLanguageOfTheDocument(t *testing.T) {
	pictures := []string{
		pictureOf(t, `a-b "a <<c>> d;e:f!?`, `$2^{n-1}<x'$`, `$\log_2 n\bmod\bar k_\text{a}$`, "«ą þ» ñ č ł ß"),
		pictureOf(t, signsOfViews(t)...),
		pictureOf(t, everySymbol(t)...),
	}
	for line := range strings.Lines(run(t, ".", "go", "run", "../../wasm/internal/cmd/views")) {
		for _, language := range []string{"en", "es"} {
			link := "#n=3&lang=" + language + "&view=" + strings.Fields(line)[0]
			if file, err := figure.Draw(link, figure.Options{Format: "tex"}); err != nil {
				require.ErrorContains(t, err, "has no picture", link)
			} else {
				pictures = append(pictures, string(file))
			}
		}
	}
	sheets := pdflatex(t, writeArticle(t, "", pictures, ""))
	require.Len(t, sheets, len(pictures))
	assert.Contains(t, sheets[0], `a-b "a <<c>> d;e:f!?`)
	assert.Contains(t, sheets[0], "n−1")
	assert.Contains(t, strings.Join(sheets, ""), "wrong by more than one")

	withShorthands := pdflatex(t, writeArticle(t, everyShorthand, pictures, `\the\catcode45`))
	assert.Equal(t, sheets, withShorthands[:len(sheets)])
	assert.Equal(t, "13", strings.TrimSpace(withShorthands[len(sheets)]), "the hyphen is active again afterwards")
}

func TestPdflatexSaysWhatToDoAboutALetterThatItLacks(t *testing.T) {
	for _, text := range []string{"Жук", `$Q_\text{立}$`} {
		command := exec.CommandContext(t.Context(), "pdflatex", "-halt-on-error", "set.tex")
		command.Dir = writeArticle(t, "", []string{pictureOf(t, text)}, "")
		said, err := command.CombinedOutput()
		require.Error(t, err)
		assert.Contains(t, string(said), "Use XeLaTeX or LuaLaTeX with a font that has it")
	}
	sheets := pdflatex(t, writeArticle(t, `\DeclareUnicodeCharacter{0416}{Zh}`, []string{pictureOf(t, "Жuk")}, ""))
	assert.Contains(t, sheets[0], "Zhuk", "a document that has the letter is not stopped")
}
