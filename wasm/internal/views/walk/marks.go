package walk

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// These limits keep a link short enough to share. The broadcast tree of the 8-cube has 255 marks.
const (
	mostMarkBits   = 8
	mostMarks      = 600
	mostMarkLength = 40       // characters of text
	mostMarksBytes = 64 << 10 // of the whole list
)

// A mark is a colour, and perhaps a text, on a part of the cube.
type mark struct {
	part   hypercube.Part
	colour colour
	text   string
}

// A colour is an index into colours. The first is the default.
type colour int

var colours = [...]struct {
	name  string // in a link
	label lang.Message
	ink   render.Ink
}{
	{"red", "red", render.Alarm},
	{"blue", "blue", render.Bit(0)},
	{"orange", "orange", render.Bit(1)},
	{"green", "green", render.Bit(2)},
	{"purple", "purple", render.Bit(4)},
	{"pink", "pink", render.Bit(3)},
	{"grey", "grey", render.Muted},
	{"black", "black", render.Text},
}

// parseMarks reads a list of part, part:colour or part:colour:text, with commas between.
func parseMarks(text string) (list []mark, err error) {
	if len(text) > mostMarksBytes {
		return nil, phrase.Error("the list is longer than {limit} kB", mostMarksBytes>>10)
	}
	for _, item := range splitMarks(text) {
		m, err := parseMark(item)
		if err != nil {
			return nil, phrase.Error("in the mark “{mark}”, {problem}", plain.Excerpt(item), err)
		}
		list = append(list, m)
	}
	if err := checkCount(list); err != nil {
		return nil, err
	}
	return list, nil
}

func checkCount(list []mark) error {
	if len(list) > mostMarks {
		return phrase.Error("there can be up to {limit} marks, and the list has {number}", mostMarks, len(list))
	}
	return nil
}

// splitMarks keeps a comma within its text if it follows a backslash, or is within brackets as in {1,3}.
// A text keeps every Arabic comma, since links do not escape those.
func splitMarks(text string) (items []string) {
	const arabicComma = "\u060c"
	start, closing := 0, 0
	for i := 0; i <= len(text); i++ {
		switch {
		case i == len(text), text[i] == '\n', text[i] == ',' && i >= closing:
			items, start = append(items, strings.TrimSpace(text[start:i])), i+1
		case strings.HasPrefix(text[i:], arabicComma) && strings.Count(text[start:i], ":") < 2:
			items, start = append(items, strings.TrimSpace(text[start:i])), i+len(arabicComma)
		case text[i] == '\\' && i+1 < len(text):
			i++
		case i >= closing:
			closing = closingBracket(text, i)
		}
	}
	return slices.DeleteFunc(items, func(item string) bool { return item == "" })
}

// closingBracket returns where the bracket at i is closed, or 0 if there is none within that mark.
func closingBracket(text string, i int) int {
	kind := strings.IndexByte("([{", text[i])
	if kind < 0 {
		return 0
	}
	rest, _, _ := strings.Cut(text[i:min(len(text), i+4*mostMarkLength)], ":")
	if end := strings.IndexByte(rest, ")]}"[kind]); end >= 0 {
		return i + end
	}
	return 0
}

var (
	escapeText   = strings.NewReplacer(`\`, `\\`, `,`, `\,`).Replace
	unescapeText = strings.NewReplacer(`\\`, `\`, `\,`, `,`).Replace
)

func parseMark(item string) (m mark, err error) {
	part, rest, _ := strings.Cut(item, ":")
	name, text, _ := strings.Cut(rest, ":")
	if m.part, err = hypercube.Parse(part); err != nil {
		return m, err
	}
	if m.part.Bits > mostMarkBits {
		return m, phrase.Error("a part can have up to {most} bits", mostMarkBits)
	}
	if m.colour, err = parseColour(name); err != nil {
		return m, err
	}
	m.text = strings.TrimSpace(unescapeText(text))
	return m, checkMarkText(m.text)
}

func parseColour(text string) (colour, error) {
	var names []string
	for i, c := range colours {
		if name := plain.Tidy(text); name == c.name || name == "" || name == "gray" && c.name == "grey" {
			return colour(i), nil
		}
		names = append(names, c.name)
	}
	return 0, phrase.Error("the colour must be {colours}", phrase.Or(names...))
}

func checkMarkText(text string) error {
	if !utf8.ValidString(text) || strings.ContainsFunc(text, unicode.IsControl) {
		return phrase.Error("the text must be one line of UTF-8")
	}
	if utf8.RuneCountInString(text) > mostMarkLength {
		return phrase.Error("the text can have up to {limit} characters", mostMarkLength)
	}
	return nil
}

func (m mark) String() string {
	switch name := colours[m.colour].name; {
	case m.text != "":
		return m.part.String() + ":" + name + ":" + escapeText(m.text)
	case m.colour != 0:
		return m.part.String() + ":" + name
	}
	return m.part.String()
}

func markTexts(list []mark) []string {
	texts := make([]string, len(list))
	for i, m := range list {
		texts[i] = m.String()
	}
	return texts
}

func (m mark) note() view.Note {
	return view.Note{Part: m.part, Ink: colours[m.colour].ink, Text: m.text}
}

// toggled returns a list with a mark added. That replaces one on the same part, and only removes
// one that has its colour too.
func toggled(list []mark, m mark) []mark {
	i := slices.IndexFunc(list, func(old mark) bool { return old.part.Same(m.part) })
	if i < 0 {
		return append(slices.Clip(list), m)
	}
	changed := slices.Delete(slices.Clone(list), i, i+1)
	if list[i].colour == m.colour {
		return changed
	}
	m.text = list[i].text
	return append(changed, m)
}

// erased returns a list without the last mark that has some vertex or edge of the n-cube. The even
// or the odd vertices lose only that vertex.
func erased(list []mark, n int, has func(hypercube.Part) bool) []mark {
	for i, m := range slices.Backward(list) {
		if !has(m.part) {
			continue
		}
		var rest []mark
		for word := range m.part.Vertices(n) {
			if vertex := hypercube.VertexOf(n, word); m.part.Kind >= hypercube.Even && !has(vertex) {
				rest = append(rest, mark{part: vertex, colour: m.colour})
			}
		}
		return slices.Concat(list[:i], rest, list[i+1:])
	}
	return list
}
