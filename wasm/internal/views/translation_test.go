package views_test

import (
	"os"
	"strings"
	"testing"
	"unicode"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/lang/catalogues"
	"github.com/graywalk/graywalk/wasm/internal/views"
)

func TestEachCatalogueHasEveryMessageAndNoOther(t *testing.T) {
	messages, err := allMessages()
	require.NoError(t, err)
	all, err := catalogues.Read()
	require.NoError(t, err)
	require.NotEmpty(t, all)
	for _, c := range all {
		assert.NoError(t, c.Compare(messages))
		_, err := os.Stat("../lang/catalogues/" + c.Tag + "-glossary.md")
		assert.NoError(t, err)
	}
}

// The counts are samples of the six categories in Unicode's plural rules for Arabic.
func TestArabicHasSixPluralForms(t *testing.T) {
	all, err := catalogues.Read()
	require.NoError(t, err)
	require.Equal(t, "ar", all[0].Tag)
	arabic := lang.Parse(all[0].Compile())
	for want, counts := range map[string][]int{"كلمات": {3, 10, 103, 1003}, "كلمة": {1, 11, 99, 100, 102, 1024}, "كلمت": {2}} {
		for _, count := range counts {
			assert.Contains(t, lang.Words(count).In(arabic), want, count)
		}
	}
}

// A picture leaves out a label that does not fit, so a translation that is too long would vanish unseen.
func TestEachLanguageHasRoomForTheLabelsThatEnglishHas(t *testing.T) {
	all, err := catalogues.Read()
	require.NoError(t, err)
	t.Cleanup(func() { lang.Use(nil) })
	worded := func(link string, size render.Point) (texts []string) {
		for _, scene := range open(t, link).drawPictures(size) {
			for _, l := range scene.Labels {
				if strings.ContainsFunc(l.Text, unicode.IsLetter) {
					texts = append(texts, l.Text)
					assert.True(t, scene.Bounds().Inset(-2).Encloses(l.Bounds()), "%s at %s in %v", l.Text, link, size)
				}
			}
		}
		return texts
	}
	links := []string{"n=9", "view=draw&forbid=0000,0011", "code=binary&step=2", "code=beckett&n=5", "code=long-run&n=5", "code=balanced"}
	for _, name := range views.All.Names() {
		links = append(links, "step=5&view="+name)
	}
	for _, link := range links {
		for _, size := range []render.Point{render.Pt(336, 260), figureSize} {
			lang.Use(nil)
			english := worded(link, size)
			for _, c := range all {
				lang.Use(lang.Parse(c.Compile()))
				assert.GreaterOrEqual(t, len(worded(link, size)), len(english), "%s at %s in %v: %q", c.Tag, link, size, english)
			}
		}
	}
}

func TestNothingStaysInTheLastLanguage(t *testing.T) {
	all, err := catalogues.Read()
	require.NoError(t, err)
	t.Cleanup(func() { lang.Use(nil) })
	for link, use := range map[string]func(user){
		"view=check":              func(u user) { u.click("check-example") },
		"view=check&n=3":          func(u user) { u.typeIn("list", "00 01 1x 10"); u.click("check-list") },
		"view=draw":               func(u user) { u.click("hint") },
		"view=quiz&tasks=route":   func(u user) { u.click("quiz-check") },
		"view=kmap&output=own":    func(u user) { u.enterInAnyWay("own-function", "a + (b") },
		"view=families&code=rule": func(u user) { u.enterInAnyWay("rule", "i +") },
		"view=convert":            func(u user) { u.enterInAnyWay("convert-gray", "12") },
	} {
		lang.Use(lang.Parse(all[0].Compile()))
		u := open(t, link)
		use(u)
		lang.Use(nil)
		u.Retranslate()
		u.wait()
		assert.NotRegexp(t, `\p{Arabic}`, strings.ReplaceAll(textOf(u.Render()), all[0].Name, ""), link) // Its name is in the menu.
	}
}

func TestATaskAndItsPackageKeepTheLanguage(t *testing.T) {
	_, err := catalogues.Offer()
	require.NoError(t, err)
	u := open(t, "lang=ar&view=quiz&prompt=Go")
	u.click("share")
	assert.Contains(t, u.value("share-link"), "lang=ar")
	saved, err := homework.Package(u.Views, u.Link.State())
	require.NoError(t, err)
	assert.Contains(t, string(saved.Parts[1]), "lang=ar")
}

var arabicKeyboard = strings.NewReplacer(
	"0", "٠", "1", "١", "2", "٢", "3", "٣", "4", "٤", "5", "٥", "6", "٦", "7", "٧", "8", "٨", "9", "٩", ",", "،", ".", "٫")

func TestArabicDigitsAreReadAsWesternOnesWhereverTheyAreTyped(t *testing.T) {
	for _, c := range []struct{ link, field, text, button string }{
		{"", "n", "12", ""},
		{"view=positions", "position-count", "360", ""},
		{"view=make", "make-diameter", "62.5", ""},
		{"view=count&n=3", "path-number", "17", ""},
		{"view=families&code=between", "to", "0111", ""},
		{"view=families&code=random", "seed", "42", ""},
		{"view=families&code=rule", "rule", "max(i ^ i >> 2, 1)", ""},
		{"view=check", "list", "000, 001, 011, 010, 110", "check-list"},
		{"view=convert", "convert-decimal", "25", ""},
		{"view=convert", "convert-gray", "1011", ""},
		{"view=kmap&output=own", "own-function", "F(a,b,c) = m(1, 2, 5) + d(7)", ""},
		{"view=draw&code=solved", "ask-flips-text", "6, 4, 4, 2", ""},
		{"view=draw&code=solved", "ask-forbid-text", "0000-0001, 11*0", ""},
		{"view=cube&marks=0000", "mark-list", "0110:blue, 0000-0001", ""},
		{"view=quiz&tasks=next", "quiz-answer", "0110", "quiz-check"},
		{"view=quiz&tasks=draw&n=2", "quiz-answer", "00, 00, 11", "quiz-check"},
	} {
		untouched := open(t, c.link)
		var after [2]user
		for i, text := range []string{c.text, arabicKeyboard.Replace(c.text)} {
			after[i] = open(t, c.link)
			if c.field == "mark-list" {
				after[i].click("cube-mark-up")
			}
			after[i].enterInAnyWay(c.field, text)
			if c.button != "" {
				after[i].click(c.button)
			}
			assert.Empty(t, after[i].App.Outbox.Alerts(), text)
		}
		assert.NotEqual(t, untouched.Link.Fragment(), after[0].Link.Fragment(), c.field)
		assert.Equal(t, after[0].App.Lead().Walk(), after[1].App.Lead().Walk(), c.field)
		if c.field != "rule" { // A link has that as it was typed.
			assert.Equal(t, after[0].Link.Fragment(), after[1].Link.Fragment(), c.field)
		}
	}
}

// enterInAnyWay sends those of a field's events that it listens for.
func (u user) enterInAnyWay(id, text string) {
	for _, h := range u.must(id).Handlers {
		if h.Type == "input" {
			h.Handle(&html.Event{Value: text})
		}
	}
	for _, h := range u.must(id).Handlers {
		if h.Type == "change" {
			h.Handle(&html.Event{Value: text})
		}
	}
	u.wait()
}

func TestWordsKeepTheirArabicDigitsAndCommas(t *testing.T) {
	const text = "الرأس ٣، ثم ٤"
	s := open(t, "n=٣&prompt="+text+"&marks=٠١١:red:"+text).reopen().state()
	assert.Equal(t, text, s["prompt"])
	assert.Contains(t, s["marks"], "011:red:"+text)
	assert.EqualValues(t, 3, s["n"])
}
