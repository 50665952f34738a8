package markup

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// Parse reads a list of part, part:colour or part:colour:text, with commas between. A colour
// may have a style, as in red-dashed.
func Parse(text string) (list []Mark, err error) {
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
	if err := CheckCount(list); err != nil {
		return nil, err
	}
	return list, nil
}

// CheckCount refuses a list that is too long.
func CheckCount(list []Mark) error {
	if len(list) > mostMarks {
		return phrase.Error("there can be up to {limit} marks, and the list has {number}", mostMarks, len(list))
	}
	return nil
}

// splitMarks keeps a comma within its text if it follows a backslash, or is within brackets or dollars, as in {1,3}.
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
		case text[i] == '\\' && i+1 < len(text) && text[i+1] != '{': // In maths, \{ is a bracket.
			i++
		case i >= closing:
			closing = closingBracket(text, i)
		}
	}
	return slices.DeleteFunc(items, func(item string) bool { return item == "" })
}

// closingBracket returns where the bracket at i is closed, or 0 if there is none within that mark.
func closingBracket(text string, i int) int {
	kind := strings.IndexByte("([{$", text[i])
	if kind < 0 {
		return 0
	}
	rest, _, _ := strings.Cut(text[i:min(len(text), i+4*MostLength)], ":")
	if end := strings.IndexByte(rest[1:], ")]}$"[kind]); end >= 0 {
		return i + 1 + end
	}
	return 0
}

var (
	escapeText   = strings.NewReplacer(`\`, `\\`, `,`, `\,`).Replace
	unescapeText = strings.NewReplacer(`\\`, `\`, `\,`, `,`).Replace
)

func parseMark(item string) (m Mark, err error) {
	part, rest, _ := strings.Cut(item, ":")
	name, text, _ := strings.Cut(rest, ":")
	if m.Part, err = hypercube.Parse(part); err != nil {
		return m, err
	}
	if m.Part.Bits > MostBits {
		return m, phrase.Error("a part can have up to {most} bits", MostBits)
	}
	if m.Colour, m.Style, err = parseLook(name); err != nil {
		return m, err
	}
	m.Text = strings.TrimSpace(unescapeText(text))
	return m, CheckText(m.Text)
}

// parseLook reads a colour, a style, or both with a hyphen between them.
func parseLook(text string) (colour Colour, style view.NoteStyle, err error) {
	words := strings.FieldsFunc(plain.Tidy(text), func(r rune) bool { return r == '-' || r == ' ' })
	if i := slices.IndexFunc(words, func(word string) bool { return slices.Contains(Styles, word) }); i >= 0 {
		style, words = view.NoteStyle(slices.Index(Styles, words[i])), slices.Delete(words, i, i+1)
	}
	var names []string
	for _, c := range Colours {
		names = append(names, c.Name)
	}
	if len(words) == 0 {
		return 0, style, nil
	}
	switch i := slices.Index(names, strings.Replace(words[0], "gray", "grey", 1)); {
	case i < 0:
		return 0, 0, phrase.Error("the colour must be {colours}", phrase.Or(names...))
	case len(words) > 1:
		return 0, 0, phrase.Error("a colour can have one style, which must be {styles}", phrase.Or(Styles[view.Unbroken:]...))
	default:
		return Colour(i), style, nil
	}
}

// CheckText refuses a text that a mark cannot have.
func CheckText(text string) error {
	if !utf8.ValidString(text) || strings.ContainsFunc(text, unicode.IsControl) {
		return phrase.Error("the text must be one line of UTF-8")
	}
	if utf8.RuneCountInString(text) > MostLength {
		return phrase.Error("the text can have up to {limit} characters", MostLength)
	}
	return nil
}

// String returns the mark as [Parse] reads it.
func (m Mark) String() string {
	look := Colours[m.Colour].Name
	if m.Style != view.Patterned {
		look += "-" + Styles[m.Style]
	}
	switch {
	case m.Text != "":
		return m.Part.String() + ":" + look + ":" + escapeText(m.Text)
	case m.Colour != 0 || m.Style != view.Patterned:
		return m.Part.String() + ":" + look
	}
	return m.Part.String()
}

// Texts returns each mark as [Parse] reads it.
func Texts(list []Mark) []string {
	texts := make([]string, len(list))
	for i, m := range list {
		texts[i] = m.String()
	}
	return texts
}

// FigureMarks are the figure's, which a link may also offer to the drawing.
const FigureMarks link.Field[[]Mark] = "marks"

// Key returns the key of a field that holds marks.
func Key(field link.Field[[]Mark]) link.Key {
	k := link.NewKey(field, "", phrase.New("a list of part, part:colour or part:colour:text"), func(text string) ([]Mark, bool) {
		list, err := Parse(text)
		return list, err == nil
	})
	k.Value = func(s link.State) any { return Texts(field.Get(s)) }
	k.Why = func(text string) phrase.Phrase {
		_, err := Parse(text)
		return phrase.New("{problem}", err)
	}
	return k
}
