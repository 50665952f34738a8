// Package gettext finds the page's messages in its source, and reads and checks their translations.
// It is for the builder and the tests, and no part of the page's program.
package gettext

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A Message is one entry of the template.
type Message struct {
	Text   phrase.Text
	Plural phrase.Plural // empty if it has none
	Places []string      // the files that have it
}

// Extract returns the messages of the page whose module is at root, in the order of its source.
// The error names any message that is misused.
func Extract(root string, views ui.Catalogue) ([]Message, error) {
	root, err := filepath.Abs(root)
	if err != nil {
		return nil, err
	}
	s := &source{root: root}
	err = errors.Join(s.readProgram("./wasm"), s.readScripts())
	for _, v := range views.Views() {
		for _, m := range v.Script {
			s.add(phrase.Text(m), "", v.Name)
		}
	}
	return s.messages, errors.Join(append(s.faults, err)...)
}

// A source gathers messages.
type source struct {
	root     string
	messages []Message
	faults   []error
}

// add notes a message that is in a file.
func (s *source) add(text phrase.Text, plural phrase.Plural, file string) {
	_, english := text.Cut()
	if english == string(text) && !hasWords(english) {
		return // There is nothing to translate in the likes of "{items}".
	}
	i := slices.IndexFunc(s.messages, func(m Message) bool { return m.Text == text })
	if i < 0 {
		i, s.messages = len(s.messages), append(s.messages, Message{Text: text, Plural: plural})
	}
	switch m := &s.messages[i]; {
	case m.Plural != plural:
		s.faults = append(s.faults, fmt.Errorf("%s: %q has another plural in %s", file, text, m.Places[0]))
	case strings.ContainsAny(string(text)+string(plural), "\t\n"):
		s.faults = append(s.faults, fmt.Errorf("%s: %q has a tab or a line end", file, text))
	case !slices.Contains(m.Places, file):
		m.Places = append(m.Places, file)
	}
}

var slot = regexp.MustCompile(`\{[a-z]+\}`)

func hasWords(english string) bool {
	return strings.TrimSpace(slot.ReplaceAllString(english, "")) != ""
}

var scriptMessage = regexp.MustCompile(`\b(?:say|trouble)\(\s*("(?:[^"\\]|\\.)*")`)

// readScripts adds the first argument of each call of say or trouble in the page's scripts.
func (s *source) readScripts() error {
	names, err := fs.Glob(os.DirFS(s.root), "assets/*.js")
	for _, name := range names {
		script, err := os.ReadFile(filepath.Join(s.root, name))
		if err != nil {
			return err
		}
		for _, match := range scriptMessage.FindAllSubmatch(script, -1) {
			text, err := strconv.Unquote(string(match[1]))
			if err != nil {
				return fmt.Errorf("%s: %s: %w", name, match[1], err)
			}
			s.add(phrase.Text(text), "", name)
		}
	}
	return err
}
