package learn

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/wasm/internal/html"
)

func TestAScriptIsReadAsItsHeadDescribes(t *testing.T) {
	got, err := parseScript(strings.ReplaceAll(`> For teachers.
# First
Picture: doubling
One line
and its end.

Another paragraph.
- [Draw](#view=draw) something.
## Goal: mirror
Try: Do
this.
Then: Done.
## Note: jump
From {from}.
`, "\n", "\r\n"))
	require.NoError(t, err)
	assert.Equal(t, []chapter{{
		title: "First", picture: "doubling",
		intro: []string{"One line and its end.", "Another paragraph."},
		links: []pointer{{"[Draw] something.", "view=draw"}},
		goals: []goal{{"mirror", "Do this.", "Done."}},
		notes: map[string]string{"jump": "From {from}."},
	}}, got)
}

func TestAMistakeInAScriptIsNamed(t *testing.T) {
	const head = "# A\nPicture: pulling\n"
	for script, want := range map[string]string{
		"":                               "there is no chapter",
		"Hello":                          "line 1: the first chapter needs a title",
		"# A\nPicture: moon":             `there is no picture "moon"`,
		"# A\nPicture: doubling":         `needs the note "jump"`,
		head + "Try: it":                 `line 3: "Try:" must come straight after "## Goal:"`,
		head + "## Goal: pull\nThen: so": `line 4: "Then:" must come straight after "Try:"`,
		head + "## Goal: pull\nTry: it":  `the goal "pull" needs both`,
		head + "## Goal: fly":            `has no goal "fly"`,
		head + "## Aim: pull":            "line 3: a heading starts with",
		head + "- [Draw] it":             "line 3: a link is written",
		head + "## Goal: pull\n\nText":   "line 5: a chapter's paragraphs come before",
	} {
		_, err := parseScript(script)
		assert.ErrorContains(t, err, want)
	}
}

func TestMarksInTheText(t *testing.T) {
	shape := func(text string) (out string) {
		for _, n := range html.El("p", styled(text)).Children {
			if n.Tag != "" {
				out += n.Tag + "(" + n.Children[0].Text + ")"
			}
			out += n.Text
		}
		return out
	}
	assert.Equal(t, "a code(0*1), strong(b) and i(c).", shape("a `0*1`, **b** and *c*."))
	assert.Equal(t, "2 * 3 <b>", shape("2 * 3 <b>"))
}
