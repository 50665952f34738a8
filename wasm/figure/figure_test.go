package figure_test

import (
	"bytes"
	"encoding/xml"
	"flag"
	"image/png"
	"io"
	"net/url"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/figure"
	"github.com/graywalk/graywalk/wasm/internal/views"
)

var update = flag.Bool("update", false, "write the manual's figures again")

var formats = []string{"svg", "pdf", "png", "tex"}

func draw(t *testing.T, link string, o figure.Options) []byte {
	t.Helper()
	file, err := figure.Draw(link, o)
	require.NoError(t, err, link)
	return file
}

func TestTheManualsFiguresAreCurrent(t *testing.T) {
	const docs = "../../docs/"
	manual, err := os.ReadFile(docs + "figures.md")
	require.NoError(t, err)
	examples := regexp.MustCompile("\\]\\((figures/.*)\\)\n\n`(#.*)`").FindAllStringSubmatch(string(manual), -1)
	for _, example := range examples {
		made := draw(t, example[2], figure.Options{Format: "svg"})
		if *update {
			require.NoError(t, os.WriteFile(docs+example[1], made, 0o666))
		}
		kept, _ := os.ReadFile(docs + example[1])
		assert.True(t, bytes.Equal(made, kept), "%s is out of date: run go test ./wasm/figure -update", example[1])
	}
	files, _ := os.ReadDir(docs + "figures")
	assert.Len(t, files, len(examples))
}

func TestEveryViewThatHasAPictureIsDrawnTheSameTwiceInEveryFormat(t *testing.T) {
	var pictureless []string
	for _, name := range views.All.Names() {
		if name == "measure" { // It times the computer.
			continue
		}
		link := "https://example.org/graywalk/?utm_source=x#n=4&view=" + name
		if _, err := figure.Draw(link, figure.Options{Format: "svg"}); err != nil {
			assert.ErrorContains(t, err, "has no picture")
			pictureless = append(pictureless, name)
			continue
		}
		for _, format := range formats {
			o := figure.Options{Format: format, Scale: 1}
			assert.True(t, bytes.Equal(draw(t, link, o), draw(t, link, o)), "%s as %s", name, format)
		}
	}
	assert.Subset(t, []string{"families", "check", "positions", "convert", "quiz", "class"}, pictureless)
	assert.Equal(t, draw(t, "#view=disc", figure.Options{Format: "svg"}), draw(t, "#view=convert,disc", figure.Options{Format: "svg"}))
}

func TestAMistakeIsNamed(t *testing.T) {
	for link, problem := range map[string]string{
		"n=3":                         "is not a link",
		"#n=17":                       "“n” accepts a whole number from 1 to 16",
		"#lables=none":                "unknown key, “lables”",
		"#marks=000,011-000":          "“011-000”, 011 and 000 do not differ in exactly one bit",
		"#marks=000:mauve":            "“000:mauve”, the colour must be red",
		"#n=4&marks=0110,011":         "the mark 011 has 3 bits, and the cube has 4",
		"#n=3&marks=0110":             "the mark 0110 has 4 bits, and the cube has 3",
		"#n=9&marks=even":             "up to 8 bits",
		"#n=3&split=3":                "a bit from 0 to 2",
		"#view=kmap&n=12":             "shows 2 to 8 bits",
		"#view=convert":               "no picture",
		"#view=table&n=9":             "256",
		"#n=9&labels=binary":          "would be left out",
		"#pictures=3":                 "picture",
		"#view=draw&draw-marks=01101": "the mark 01101 has 5 bits, and the cube has 4",
		"#marks=00:red:سلام":          "cannot set",
		"#code=middle-levels&n=4":     "“code” cannot be shown",
	} {
		_, err := figure.Draw(link, figure.Options{Format: "pdf"})
		assert.ErrorContains(t, err, problem, link)
	}
	for problem, o := range map[string]figure.Options{
		"the format must be":  {Format: "jpg"},
		"each side must be":   {Format: "svg", Size: render.Pt(10, 400)},
		"at a scale of 1e+06": {Format: "png", Scale: 1e6},
		"at a scale of -1":    {Format: "png", Scale: -1},
		"TikZ can take up to": {Format: "tex"},
	} {
		_, err := figure.Draw("#n=12", o)
		assert.ErrorContains(t, err, problem)
	}
}

func TestSizeAndBackground(t *testing.T) {
	for transparent, alpha := range map[bool]uint32{false: 0xffff, true: 0} {
		file := draw(t, "#n=3", figure.Options{Format: "png", Size: render.Pt(300, 200), Scale: 2, Transparent: transparent})
		picture, err := png.Decode(bytes.NewReader(file))
		require.NoError(t, err)
		assert.Equal(t, "(600,400)", picture.Bounds().Size().String())
		_, _, _, got := picture.At(0, 0).RGBA()
		assert.Equal(t, alpha, got)
	}
	assert.Contains(t, string(draw(t, "#n=3", figure.Options{Format: "pdf", Size: render.Pt(400, 200)})), "/MediaBox [0 0 300.00 150.00]")
}

func TestPaperIsFlatUnlessTheLinkSaysOtherwise(t *testing.T) {
	for _, format := range formats {
		usual := map[bool]string{true: "flat", false: "solid"}[format == "pdf" || format == "tex"]
		for _, style := range []string{"flat", "solid"} {
			o := figure.Options{Format: format, Scale: 1}
			assert.Equal(t, style == usual, bytes.Equal(draw(t, "#n=3", o), draw(t, "#n=3&style="+style, o)), "%s, %s", format, style)
		}
	}
}

func TestAUsersTextStaysText(t *testing.T) {
	const text = `</text>&\input{x}$%#_^~)`
	link := "#marks=00:red:" + url.QueryEscape(text)
	var texts []string
	for decoder := xml.NewDecoder(bytes.NewReader(draw(t, link, figure.Options{Format: "svg"}))); ; {
		token, err := decoder.Token()
		if err == io.EOF {
			break
		}
		require.NoError(t, err)
		if data, isText := token.(xml.CharData); isText {
			texts = append(texts, string(data))
		}
	}
	assert.Contains(t, texts, text)
	tex := string(draw(t, link, figure.Options{Format: "tex"}))
	assert.Contains(t, tex, `{\textless{}/text\textgreater{}\&\textbackslash{}input\{x\}\$\%\#\_\textasciicircum{}\textasciitilde{})}`)
	assert.Equal(t, 4, strings.Count(tex, `\coordinate (v`))
}

func BenchmarkDraw(b *testing.B) {
	for _, format := range formats {
		b.Run(format, func(b *testing.B) {
			for b.Loop() {
				figure.Draw("#marks=even:blue:even,0000>0001>0011", figure.Options{Format: format})
			}
		})
	}
}

func TestAFigureIsInTheLinksLanguageOrIsRefused(t *testing.T) {
	svg := figure.Options{Format: "svg"}
	english := draw(t, "#view=disc", svg)
	assert.Contains(t, string(draw(t, "#view=disc&lang=es", svg)), ">ángulo<")
	assert.Regexp(t, ">\u202b\\p{Arabic}+\u202c<", string(draw(t, "#view=disc&lang=ar", svg)))
	assert.Equal(t, english, draw(t, "#view=disc", svg), "the language does not stay")

	for _, format := range formats[1:] {
		for _, name := range views.All.Names() {
			if _, err := figure.Draw("#lang=es&view="+name, figure.Options{Format: format, Scale: 0.25}); err != nil {
				assert.ErrorContains(t, err, "has no picture")
			}
		}
		file, err := figure.Draw("#view=disc&lang=ar", figure.Options{Format: format})
		assert.ErrorContains(t, err, "but SVG can", format)
		assert.Empty(t, file)
	}
}
