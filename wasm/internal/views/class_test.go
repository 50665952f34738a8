package views_test

import (
	"archive/zip"
	"bytes"
	"encoding/csv"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/homework/scorm/scormtest"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/page"
)

const classTask = fourConversions + "&lock=1"

// handInOf returns the link of a student who answers as the pattern says, with r for right and w for wrong.
func handInOf(t *testing.T, task, name, pattern string, minute int) string {
	now := func() time.Time { return time.Date(2027, 1, 15, 9, minute, 0, 0, time.Local) }
	u := openAt(t, link.Address{Fragment: task + "&" + link.NameKey.Pair(name)}, page.Site{Hosts: homework.Hosts{Now: now}})
	for _, answer := range pattern {
		map[rune]func() map[string]any{'r': u.answerRight, 'w': u.answerWrong}[answer]()
		u.click("quiz-next")
	}
	return u.Desk.HandIn()
}

func (u user) paste(links ...string) {
	u.typeIn("class-text", strings.Join(links, "\n"))
	u.click("class-add")
}

func (u user) drop(name string, data []byte) {
	for _, n := range elements(u.Render()) {
		if _, takesFiles := n.Attr("data-many"); takesFiles {
			n.Handlers[0].Handle(&html.Event{Value: name, Data: data})
		}
	}
}

// rows returns each row of the class table, with a bar between its cells.
func (u user) rows() (rows []string) {
	for _, row := range u.must("class-table").Children[1].Children {
		var cells []string
		for _, cell := range row.Children {
			cells = append(cells, textOf(cell))
		}
		rows = append(rows, strings.NewReplacer("\u2068", "", "\u2069", "").Replace(strings.TrimRight(strings.Join(cells, "|"), "|")))
	}
	return rows
}

func (u user) students() (names []string) {
	for _, row := range u.rows() {
		names = append(names, strings.Split(row, "|")[0])
	}
	return names
}

// visit follows a link within the page.
func (u user) visit(anchor *html.Node) {
	href, _ := anchor.Attr("href")
	require.NotEmpty(u.t, href)
	u.Desk.Open(link.Address{Fragment: href})
	u.wait()
}

func TestTheClassTableHasARowForEachStudentAndPointsOutWhatIsAmiss(t *testing.T) {
	u := open(t, "view=quiz")
	u.click("share", "share-class")
	u.paste(
		handInOf(t, classTask, "Bo", "rwrr", 5), handInOf(t, classTask, "Alex", "rw", 3), handInOf(t, classTask, "bo ", "rwww", 1),
		handInOf(t, classTask+"&seed=9", "Cy", "rrrr", 7), handInOf(t, classTask, "Di", "rrrr", 9)[:113], "https://example.org/#"+classTask)
	assert.Equal(t, []string{
		"Alex|25|✓|✗|–|–||2027-01-15 09:03|It is not finished.",
		"Bo|75|✓|✗|✓|✓||2027-01-15 09:05|This student has one more hand-in.25 out of 100 (2027-01-15 09:01)",
		"Cy|||||||2027-01-15 09:07|This is for another task.",
		"Di|||||||2027-01-15 09:09|The link is damaged. Ask for it again.",
	}, u.rows())
	assert.Equal(t, "There are 4 students. The mean mark is 50 out of 100. The figures leave out 2 students, who have no intact hand-in for this task.", u.text("class-summary"))
	assert.Regexp(t, `^Most often wrong2\..*2 wrong, 0 not answered, 0 right3\..*4\.`, u.text("class-hardest"))
	assert.Empty(t, u.value("class-text"))
	assert.NotContains(t, u.Link.Fragment(), "Bo", "the class is in no link")

	for _, c := range []struct {
		button string
		want   []string
	}{
		{"class-sort-mark", []string{"Alex", "Bo", "Cy", "Di"}}, {"class-sort-mark", []string{"Bo", "Alex", "Cy", "Di"}},
		{"class-sort-time", []string{"Alex", "Bo", "Cy", "Di"}}, {"class-sort-time", []string{"Di", "Cy", "Bo", "Alex"}},
	} {
		u.click(c.button)
		assert.Equal(t, c.want, u.students())
	}
	other, _ := u.must("class-task").Children[1].Attr("value")
	u.choose("class-task", other)
	assert.Contains(t, u.rows()[1], "Cy|100|")
	assert.Contains(t, textOf(u.Handout(100).Root), "Cy100✓✓✓✓")
}

func TestARowOpensTheWorkAndNextGoesOnAlsoAfterAReload(t *testing.T) {
	site := page.Site{Hosts: homework.Hosts{Storage: scormtest.Device{}, Tab: scormtest.Device{}}}
	u := openAt(t, link.Address{Fragment: "view=class&theme=dark&walk=0,1,3"}, site)
	u.paste(handInOf(t, classTask+"&theme=light", "A", "r", 0), handInOf(t, classTask, "B", "rrr", 0), handInOf(t, classTask, "C", "rr", 0))
	u.click("class-sort-mark")
	rows := u.rows()
	assert.Equal(t, rows, openAt(t, link.Address{Fragment: "view=class"}, site).rows())

	u.visit(u.must("class-table").Children[1].Children[0].Children[0].Children[0])
	assert.Subset(t, u.state(), map[string]any{"name": "A", "theme": "dark", "handin": "1"})
	u.visit(u.must("hand-in-next"))
	assert.Contains(t, u.text("hand-in-notice"), "earns 50 out of 100")
	u = openAt(t, link.Address{Fragment: u.Link.Fragment()}, site)
	u.visit(u.must("hand-in-next"))
	assert.Equal(t, []any{"B", "3 of 3"}, []any{u.state()["name"], u.text("hand-in-place")})
	u.visit(u.must("hand-in-class"))
	assert.Equal(t, rows, u.rows())
	assert.Equal(t, []any{0.0, 1.0, 3.0}, u.state()["walk"], "the teacher's own work is back")
}

func TestMoodlesZipNamesTheStudents(t *testing.T) {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	asHTML := func(link string) string { return "<p>" + strings.ReplaceAll(link, "&", "&amp;") + "</p>" }
	for _, entry := range [][2]string{
		{"Ana_María Uno_11_assignsubmission_onlinetext/onlinetext.html", asHTML(handInOf(t, classTask, "ana_maría uno", "rrrr", 0))},
		{"Twin_12_assignsubmission_onlinetext_onlinetext.html", asHTML(handInOf(t, classTask, "Someone else", "rrrw", 0))},
		{"week 3/Twin_13_assignsubmission_onlinetext/onlinetext.html", asHTML("https://example.org/#" + classTask + "&handin=1")},
		{"Vera_14_assignsubmission_onlinetext/onlinetext.html", "<p>I forgot.</p>"},
	} {
		w, err := archive.Create(entry[0])
		require.NoError(t, err)
		w.Write([]byte(entry[1]))
	}
	require.NoError(t, archive.Close())
	u := open(t, "view=class")
	for range 2 {
		u.drop("all.zip", file.Bytes())
	}
	u.drop("cut.zip", file.Bytes()[:300])
	u.drop("notes.txt", []byte("Nothing"))
	u.wait()
	assert.Equal(t, []string{
		"Ana_María Uno|100|✓|✓|✓|✓||2027-01-15 09:00",
		"Twin|75|✓|✓|✓|✗||2027-01-15 09:00|The link has the name Someone else.",
		"Twin|0|–|–|–|–|||It is not finished.",
		"Vera||||||||The submission has no hand-in in it.",
	}, u.rows())
	assert.Regexp(t, `^3 hand-ins were added. 3 hand-ins were in the table already.*cut.zip.*damaged, cut short.*No hand-in was found in.*notes.txt`, u.text("class-outcome"))
	assert.Contains(t, u.text("class-unkept"), "will not keep the table")
}

func TestTheTablePointsOutAnUnlockedTaskThatWasMadeEasier(t *testing.T) {
	handIn := func(name string, moves ...string) string {
		student := open(t, "view=draw&n=3&walk=0,1,3&prompt=Go.")
		student.setState(map[string]any{"name": name})
		student.click(moves...)
		return student.Desk.HandIn()
	}
	u := open(t, "view=class")
	u.paste(handIn("A"), handIn("B", "fewer-bits", "flip-0"), handIn("C"))
	assert.Regexp(t, `^B\|100\|.*It has 2 bits. Others have another size`, u.rows()[1])
	assert.NotContains(t, u.rows()[0]+u.rows()[2], "Others")

	u = open(t, "view=class")
	u.paste(handInOf(t, "view=quiz&tasks=to-gray&prompt=Go.", "Short, Jr.", "r", 0), handInOf(t, fourConversions+"&prompt=Go.", "Whole", "r", 0))
	assert.Regexp(t, `as .Whole. has it.*as .Short, Jr\.. has it`, u.text("class-task"))
	u.visit(u.must("class-table").Children[1].Children[0].Children[0].Children[0])
	assert.Contains(t, u.text("hand-in-notice"), "Short, Jr\u2069. This is for another task.")
}

func TestTheCSVKeepsANameAsText(t *testing.T) {
	u, names := open(t, "view=class"), map[string]string{
		"=2+3": "'=2+3", "+1": "'+1", "-1": "'-1", "@x": "'@x", "a;=1": "a;'=1", `O"Neil, Zoë`: `O"Neil, Zoë`,
	}
	for name := range names {
		u.paste(handInOf(t, classTask, name, "rw", 0))
	}
	u.click("class-csv")
	text, hasMark := strings.CutPrefix(string(u.saved()[0].Parts[0]), "\ufeff")
	records, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	require.NoError(t, err)
	assert.True(t, hasMark)
	var written []string
	for _, record := range records[1:] {
		written = append(written, record[0])
		assert.Equal(t, []string{"25", "1", "0", "", "", "", "2027-01-15 09:00"}, record[1:8])
	}
	assert.ElementsMatch(t, slices.Collect(maps.Values(names)), written)
	assert.Len(t, u.readHandIns(text), len(names), "the file can be read again")
}

func TestClearingAndCancellingLoseNothing(t *testing.T) {
	device := scormtest.Device{}
	u := openOn(t, device, "view=class")
	u.paste(handInOf(t, classTask, "A", "r", 0))
	u.click("class-clear")
	assert.Empty(t, device)
	u.click("class-restore")
	assert.Equal(t, []string{"A"}, openOn(t, device, "view=class").students())

	many := strings.Repeat("https://example.org/#"+classTask+"&handin=1\n", 4000)
	u.typeIn("class-text", many)
	u.send("class-add", "click", "")
	u.click("cancel")
	assert.Equal(t, []any{[]string{"A"}, many}, []any{u.students(), u.value("class-text")})
	u.paste(many, many)
	assert.Contains(t, u.text("class-outcome"), "holds up to 5000 hand-ins")
}

func TestReleasedHandInsAreMarkedAsTheyWere(t *testing.T) {
	u := open(t, "")
	before := u.state()
	for _, sample := range released[[]struct{ Name, Link, Notice string }](t, release3, "hand-ins") {
		read := u.readHandIns("See https://example.org/#" + sample.Link + ".")
		require.Len(t, read, 1, sample.Name)
		assert.Equal(t, []any{"", false}, []any{read[0]["name"], read[0]["damaged"]}, sample.Name)
		assert.Equal(t, strings.Contains(sample.Notice, "used help"), read[0]["helped"], sample.Name)
		assert.Equal(t, strings.Contains(sample.Notice, "It is finished"), read[0]["done"], sample.Name)
		if strings.Contains(sample.Notice, "earns") {
			assert.Contains(t, sample.Notice, fmt.Sprint("earns ", read[0]["score"], " out of"), sample.Name)
		} else {
			assert.Nil(t, read[0]["score"], sample.Name)
		}
	}
	assert.Equal(t, before, u.state())
}
