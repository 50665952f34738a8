package view

import (
	"math"
	"strconv"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
)

// texts remembers formatted numbers, so that a steady frame allocates nothing.
type texts map[textKey]string

type textKey struct {
	prefix       string
	value, width int
	language     phrase.Language
}

func (t *texts) lookUp(key textKey, format func() string) string {
	text, known := (*t)[key]
	if !known {
		if *t == nil || len(*t) > 4096 {
			*t = texts{}
		}
		text = format()
		(*t)[key] = text
	}
	return text
}

func (t *texts) word(word uint32, width int) string {
	format := func() string { return gray.Format(uint64(word), width) }
	return t.lookUp(textKey{prefix: "0b", value: int(word), width: width}, format)
}

func (t *texts) number(prefix string, value int) string {
	return t.lookUp(textKey{prefix: prefix, value: value}, func() string { return prefix + strconv.Itoa(value) })
}

// subscripted names one of up to ten variables.
func (t *texts) subscripted(letter string, index int) string {
	return t.lookUp(textKey{prefix: letter, value: index, width: -1}, func() string { return letter + string('₀'+rune(index)) })
}

// degrees formats the angle of one of count positions, finely enough to tell it
// from its neighbours.
func (t *texts) degrees(position, count int) string {
	return t.lookUp(textKey{prefix: "°", value: position, width: count}, func() string {
		decimals := max(1, int(math.Ceil(math.Log10(float64(count)/360))))
		return strconv.FormatFloat(360*float64(position)/float64(count), 'f', decimals, 64) + "°"
	})
}

// say returns a label that has one slot in the scene's language.
func (t *texts) say(s *render.Scene, text phrase.Text, value int) string {
	key := textKey{prefix: string(text), value: value, language: s.Language}
	return t.lookUp(key, func() string { return phrase.New(text, value).In(s.Language) })
}

func (t *texts) bit(s *render.Scene, bit int) string { return t.say(s, "bit {bit}", bit) }

// say returns a label without slots in the scene's language.
func say(s *render.Scene, text phrase.Text) string { return phrase.New(text).In(s.Language) }

// widthOf returns the width of the widest of some labels in the ordinary font.
func widthOf(size float64, labels ...string) (widest float64) {
	for _, text := range labels {
		widest = max(widest, render.Label{Text: text, Size: size}.Bounds().Dx())
	}
	return widest
}

// fitted returns a label in smaller type, if it would be wider than its room.
func fitted(l render.Label, room float64) render.Label {
	if width := l.Bounds().Dx(); width > room && room > 0 {
		l.Size *= room / width
	}
	return l
}
