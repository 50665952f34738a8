package learn

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// A chapter is what tour.md says in one part of the tour.
type chapter struct {
	title, picture string
	intro          []string // paragraphs
	links          []pointer
	goals          []goal
	notes          map[string]string
}

// A goal is a thing to do, and what the reader is told once it is done.
type goal struct{ name, try, then string }

// A pointer is a sentence whose words in square brackets lead to another view.
type pointer struct{ text, keys string }

// A block is a heading, a labelled line or a paragraph, with the lines that continue it.
type block struct {
	line        int
	label, text string
}

const (
	chapterLabel = "# "
	pictureLabel = "Picture:"
	goalLabel    = "## Goal:"
	tryLabel     = "Try:"
	thenLabel    = "Then:"
	noteLabel    = "## Note:"
	linkLabel    = "- ["
)

var labels = []string{chapterLabel, pictureLabel, goalLabel, tryLabel, thenLabel, noteLabel, linkLabel}

func blocksOf(script string) (blocks []block) {
	continues := false
	for i, line := range strings.Split(script, "\n") {
		line = strings.TrimSpace(line)
		b := block{line: i + 1, text: line}
		for _, label := range labels {
			if rest, found := strings.CutPrefix(line, label); found {
				b.label, b.text = label, strings.TrimSpace(rest)
			}
		}
		switch {
		case line == "" || line[0] == '>':
			continues = false
		case continues && b.label == "" && line[0] != '#':
			blocks[len(blocks)-1].text += " " + line
		default:
			blocks = append(blocks, b)
			continues = line[0] != '#' && b.label != pictureLabel
		}
	}
	return blocks
}

// parseScript reads the format that the head of tour.md describes.
func parseScript(script string) (chapters []chapter, err error) {
	var before block
	for _, b := range blocksOf(script) {
		switch {
		case b.label == chapterLabel:
			chapters = append(chapters, chapter{title: b.text, notes: map[string]string{}})
		case chapters == nil:
			err = errors.New(`the first chapter needs a title, after "# "`)
		default:
			err = chapters[len(chapters)-1].add(b, before)
		}
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", b.line, err)
		}
		before = b
	}
	if chapters == nil {
		return nil, errors.New("there is no chapter")
	}
	for _, c := range chapters {
		if err := c.check(); err != nil {
			return nil, fmt.Errorf("chapter %q: %w", c.title, err)
		}
	}
	return chapters, nil
}

func (c *chapter) add(b, before block) error {
	switch b.label {
	case pictureLabel:
		c.picture = b.text
	case goalLabel:
		c.goals = append(c.goals, goal{name: b.text})
	case noteLabel:
		c.notes[b.text] = ""
	case tryLabel:
		if before.label != goalLabel {
			return fmt.Errorf("%q must come straight after %q", tryLabel, goalLabel)
		}
		c.goals[len(c.goals)-1].try = b.text
	case thenLabel:
		if before.label != tryLabel {
			return fmt.Errorf("%q must come straight after %q", thenLabel, tryLabel)
		}
		c.goals[len(c.goals)-1].then = b.text
	case linkLabel:
		text, rest, _ := strings.Cut(b.text, "](#")
		keys, more, closed := strings.Cut(rest, ")")
		if !closed {
			return errors.New("a link is written - [text](#keys)")
		}
		c.links = append(c.links, pointer{"[" + text + "]" + more, keys})
	default:
		return c.addParagraph(b, before)
	}
	return nil
}

func (c *chapter) addParagraph(b, before block) error {
	switch {
	case b.text[0] == '#':
		return fmt.Errorf("a heading starts with %q, %q or %q", chapterLabel, goalLabel, noteLabel)
	case before.label == noteLabel:
		c.notes[before.text] = b.text
	case len(c.goals)+len(c.notes) > 0:
		return errors.New("a chapter's paragraphs come before its goals and notes")
	default:
		c.intro = append(c.intro, b.text)
	}
	return nil
}

// check makes sure that the text asks nothing of its picture that the code cannot do.
func (c *chapter) check() error {
	e, known := exhibits[c.picture]
	if !known {
		return fmt.Errorf("there is no picture %q", c.picture)
	}
	for _, g := range c.goals {
		if e.goals[g.name] == nil {
			return fmt.Errorf("the picture %q has no goal %q", c.picture, g.name)
		}
		if g.try == "" || g.then == "" {
			return fmt.Errorf("the goal %q needs both %q and %q", g.name, tryLabel, thenLabel)
		}
	}
	for _, name := range e.notes {
		if c.notes[name] == "" {
			return fmt.Errorf("the picture %q needs the note %q", c.picture, name)
		}
	}
	return nil
}

// messages returns all that the chapters say, for translators.
func messages(chapters []chapter) (all []lang.Message) {
	for _, c := range chapters {
		texts := append([]string{c.title}, c.intro...)
		for _, l := range c.links {
			texts = append(texts, l.text)
		}
		for _, g := range c.goals {
			texts = append(texts, g.try, g.then)
		}
		for _, name := range slices.Sorted(maps.Keys(c.notes)) {
			texts = append(texts, c.notes[name])
		}
		for _, text := range texts {
			all = append(all, lang.Message(text))
		}
	}
	return all
}

// translated returns a text of the script in the page's language, with its slots filled by name.
func translated(text string, slots map[string]any) string {
	var values []any
	for _, name := range phrase.Slots(phrase.Text(text), "") {
		values = append(values, slots[name])
	}
	return say(lang.Message(text), values...)
}

// styled turns `code`, **bold** and *italic* into elements. A mark with no partner is text.
func styled(text string) []any {
	start := strings.IndexAny(text, "`*")
	if start < 0 {
		return []any{text}
	}
	mark, tag := "*", "i"
	if text[start] == '`' {
		mark, tag = "`", "code"
	} else if strings.HasPrefix(text[start:], "**") {
		mark, tag = "**", "strong"
	}
	inside, rest, closed := strings.Cut(text[start+len(mark):], mark)
	if !closed {
		return []any{text}
	}
	return append([]any{text[:start], el(tag, inside)}, styled(rest)...)
}
