package gettext_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/lang/gettext"
)

const arabicHeader = `msgid ""
msgstr ""
"Language: ar\n"
"X-Language-Name: العربية\n"
"X-Direction: rtl\n"
"Plural-Forms: nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5;\n"
`

const spanishHeader = `msgid ""
msgstr ""
"Language: es\n"
"X-Language-Name: Español\n"
"Plural-Forms: nplurals=2; plural=(n != 1);\n"
`

const bitsEntry = `
msgid "{count} bit"
msgid_plural "{count} bits"
`

func compiled(t *testing.T, catalogue string) *lang.Catalogue {
	c, err := gettext.Read([]byte(catalogue))
	require.NoError(t, err)
	return lang.Parse(c.Compile())
}

// The categories are those of Unicode's CLDR for Arabic.
func TestEachCountGetsItsPluralForm(t *testing.T) {
	catalogue := arabicHeader + bitsEntry
	for i, form := range []string{"zero", "one", "two", "few", "many", "other"} {
		catalogue += fmt.Sprintf("msgstr[%d] %q\n", i, form)
	}
	c := compiled(t, catalogue)
	for form, counts := range map[string][]int{
		"zero": {0}, "one": {1}, "two": {2}, "few": {3, 10, 103, 110, 1003, 65_503},
		"many": {11, 26, 99, 111, 1011, 65_536}, "other": {100, 101, 102, 200, 202, 1000, 10_000},
	} {
		for _, count := range counts {
			assert.Equal(t, form, lang.Bits(count).In(c), count)
		}
	}
	assert.True(t, c.RightToLeft())
}

func TestWhatIsMissingOrDoubtfulStaysEnglish(t *testing.T) {
	c := compiled(t, spanishHeader+`
msgctxt "verb"
msgid "Step"
msgstr "Avanzar"

#, fuzzy
msgid "Play"
msgstr "Jugar"

msgid "Pause"
msgstr ""

msgid "“{name}” is \"here\""
msgstr "\"aquí\" está «{name}»"
`)
	for text, want := range map[phrase.Text]string{
		"verb::Step": "Avanzar", "Step": "Step", "Play": "Play", "Pause": "Pause", "Back": "Back", `“{name}” is "here"`: `"aquí" está «x»`,
	} {
		assert.Equal(t, want, phrase.New(text, "x").In(c))
	}
	assert.Equal(t, "es", c.Tag())
	assert.False(t, c.RightToLeft())
}

func TestASlotKeepsItsOwnDirection(t *testing.T) {
	c := compiled(t, arabicHeader+"\nmsgid \"bit {bit}\"\nmsgstr \"البت {bit}\"\n")
	assert.Equal(t, "البت \u20683\u2069", phrase.New("bit {bit}", 3).In(c))
}

func TestAMessageAndAListKeepTheirDirectionWithinASlot(t *testing.T) {
	c := compiled(t, arabicHeader+`
msgid "F is wrong"
msgstr "F خطأ"

msgctxt "between the items of a list"
msgid ", "
msgstr "، "

msgctxt "an item of a list, which keeps its own direction"
msgid "{item}"
msgstr "{item}"
`)
	assert.Equal(t, "\u200fF خطأ", phrase.New("F is wrong").In(c))
	assert.Equal(t, "\u20680**1\u2069\u200f، \u20681**0\u2069", phrase.List("0**1", "1**0").In(c))
}

func TestACatalogueThatCouldNotBeShownIsRefused(t *testing.T) {
	for catalogue, want := range map[string]string{
		"msgid \"\"\nmsgstr \"Language: es\\n\"\n":                         "the header must give",
		spanishHeader + "\nmsgid \"bit {bit}\"\nmsgstr \"bit {número}\"\n": `"bit {bit}" has the slots [bit], but its translation has []`,
		spanishHeader + "\nmsgid \"bit\"\nmsgstr \"bit {bit}\"\n":          "has the slots [], but its translation has [bit]",
		spanishHeader + "\nmsgid \"bit\"\nmsgstr \"un\\nbit\"\n":           "a line end",
		arabicHeader + bitsEntry + "msgstr[0] \"a\"\nmsgstr[1] \"b\"\n":    "has 2 forms, but the language has 6",
	} {
		_, err := gettext.Read([]byte(catalogue))
		assert.ErrorContains(t, err, want)
	}
}

func TestCompareNamesWhatIsMissingAndWhatIsStale(t *testing.T) {
	c, err := gettext.Read([]byte(spanishHeader + "\nmsgid \"Old\"\nmsgstr \"Viejo\"\n\nmsgid \"Kept\"\nmsgstr \"Guardado\"\n"))
	require.NoError(t, err)
	assert.EqualError(t, c.Compare([]gettext.Message{{Text: "Kept"}, {Text: "New"}}), "es lacks \"New\"\nes has \"Old\", which is no longer used")
	assert.NoError(t, c.Compare([]gettext.Message{{Text: "Kept"}, {Text: "Old"}}))
}
