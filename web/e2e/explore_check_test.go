package e2e

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"testing"
	"unicode/utf16"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
)

// twoCodes has a Gray code in each of its columns.
const twoCodes = "00,00\n01,10\n11,11\n10,01"

// asUTF16 returns text as a spreadsheet saves "Unicode text".
func asUTF16(text string) (data []byte) {
	for _, unit := range utf16.Encode([]rune("\ufeff" + text)) {
		data = binary.LittleEndian.AppendUint16(data, unit)
	}
	return data
}

func TestJourneyCheckingAList(t *testing.T) {
	t.Parallel()
	const (
		views   = "view=check,cube,table"
		trouble = `#check-trouble [role="alert"]`
	)
	// The window is tall enough that a report does not move the cube, whatever the fonts.
	p := open(t, "#"+views, reducedMotion(), browser.Size(1280, 900))
	check := func(text string) {
		p.Type("#list", text)
		p.Click("#check-list")
		p.waitSearch()
	}

	p.subtest("every fault is named, and marked on the cube and in the table", func(t *testing.T) {
		cube := p.surveyCubeWith("cube", `code: "custom", walk: [0, 1, 2, 3, 4, 5, 6, 7]`)
		check("0 1 3 7 6 5 4 0 2")
		assert.Equal(t, "Not a binary Gray code: 2 faults", p.Text("#verdict"))
		assert.Contains(t, p.Text("#read-as"), "decimal")
		assert.Equal(t, []string{"Step 5: 110 to 101 flips bits 0 and 1", "Step 7: 000 has already come at step 0"}, p.texts("#faults li"))
		assert.Equal(t, []int{0b000, 0b101}, cube.ringed("alarm"))
		assert.Subset(t, p.texts("#table tr:has(.flip.ink-alarm) th"), []string{"5", "7"})
		assert.Equal(t, "jump: 0, 1", p.Text("#table [aria-current] .flip"))
		p.Click("#faults li:last-child button")
		p.WaitText("#table [aria-current] .flip", "repeats 0")
	})
	p.subtestAt(views, "a Gray code gets its kind", func(t *testing.T) {
		for list, kind := range map[string]string{
			"00 → 01 → 11 → 10 → 00": "cyclic and complete",
			"0 1 3 2 6 7":            "neither cyclic nor complete",
			"0 1 3 7 6 4":            "cyclic but not complete: a coil",
		} {
			check(list)
			assert.Contains(t, p.Text("#verdict"), "A Gray code, "+kind)
			assert.Zero(t, p.Count("#faults li"))
		}
	})
	p.subtestAt(views, "a word of another width is pointed out", func(t *testing.T) {
		check("000 001 11 010")
		assert.Regexp(t, `"11".* width of 2`, p.Text("#report"))
	})
	p.subtestAt(views, "another reading can be chosen", func(t *testing.T) {
		check("0 1 0 1")
		assert.Contains(t, p.Text("#faults"), "Step 2")
		p.choose("#reading", "tr")
		p.WaitText("#verdict", "cyclic and complete")
		assert.Equal(t, []int{0, 1, 3, 2}, p.walk())
	})
	p.subtestAt(views, "an ambiguity waits for a choice", func(t *testing.T) {
		check(twoCodes)
		assert.Contains(t, p.Text(trouble), "more than one way")
		assert.Equal(t, "reflected", p.state().Code)
		p.Click("#reading-1")
		p.WaitText("#read-as", "column 2")
		assert.Equal(t, []int{0, 2, 3, 1}, p.walk())
	})
	p.subtestAt(views, "the text is marked, and a click on another number reads its series", func(t *testing.T) {
		check("t=4 g=00\nt=5 g=01\nt=6 g=11\nt=7 g=01\nt=8 g=11\nt=9 g=10")
		assert.Equal(t, []string{"00", "01", "11", "01", "11", "10"}, p.texts("#marked mark"))
		assert.Equal(t, []string{"01", "11"}, p.texts("#marked .faulty"))
		p.Click("#capture")
		p.WaitText("#verdict", "Clean samples")
		assert.Empty(t, p.texts("#marked .faulty"))
		p.Click("#marked .unread")
		p.WaitText("#verdict", "Not clean samples")
		assert.Equal(t, []int{4, 5, 6, 7, 8, 9}, p.walk())
		p.Click("#check-load")
		assert.Equal(t, "0100 0101 0110 0111 1000 1001", p.fieldText("#list"))
	})
	p.subtestAt(views, "a word that is no number is named, and the picture stays", func(t *testing.T) {
		p.Type("#list", "00 01 1x 10")
		p.Press("Control+Enter")
		p.WaitText(trouble, "1x")
		assert.Equal(t, "reflected", p.state().Code)
	})
	p.subtestAt(views, "a file can be opened", func(t *testing.T) {
		p.openFile("#list-file", "sheet.csv", asUTF16("My code\r\n\r\nStep;Binary;Gray\r\n0;00;00\r\n1;01;01\r\n2;10;11\r\n3;11;10"))
		p.WaitText("#read-as", "“sheet.csv”")
		assert.Contains(t, p.Text("#read-as"), "UTF-16")
		assert.Equal(t, []int{0, 1, 3, 2}, p.walk())
	})
	p.subtestAt(views, "a file can be dropped, even beside the panel", func(t *testing.T) {
		p.dropFile(pictureOf("cube"), "dropped.txt", []byte("0x0 0x4 0x6"))
		p.WaitText("#read-as", "“dropped.txt”")
		assert.Equal(t, []int{0, 4, 6}, p.walk())
	})
	p.subtestAt(views, "the longest list is taken, and each limit is stated past it", func(t *testing.T) {
		var longest []byte
		for i := range 1 << 16 {
			longest = fmt.Appendln(longest, i^i>>1)
		}
		p.openFile("#list-file", "longest.txt", longest)
		p.WaitText("#read-as", "65,536 words of 16 bits")
		assert.Equal(t, "A Gray code, cyclic and complete: a Hamiltonian cycle", p.Text("#verdict"))
		for limit, data := range map[string][]byte{
			"16 bits":      []byte("0 65536"),
			"65,536 words": append(longest, "1\n3\n"...),
			"8 MB":         bytes.Repeat([]byte("0 "), 5<<20),
		} {
			p.openFile("#list-file", "large.txt", data)
			p.WaitText(trouble, "limit of "+limit)
		}
	})
	p.subtestAt(views, "the API reports on a string or on bytes, and shows neither", func(t *testing.T) {
		type report struct {
			ReadAs                          string
			Bits                            int
			Words                           []string
			Gray, Cyclic, Complete, Induced bool
			Faults                          []map[string]any
		}
		faulty := eval[report](p, `graywalk.check("0 1 3 7 6 5 4")`)
		assert.False(t, faulty.Gray)
		require.Len(t, faulty.Faults, 1)
		assert.Subset(t, faulty.Faults[0], map[string]any{"index": 5.0, "kind": "distance"})
		assert.Contains(t, faulty.Faults[0]["message"], "110 to 101 flips bits 0 and 1")

		coil := eval[report](p, `graywalk.check(Uint8Array.from("%x".match(/../g), pair => parseInt(pair, 16)))`, asUTF16("0 1 3 7 6 4"))
		assert.Contains(t, coil.ReadAs, "UTF-16")
		assert.Equal(t, report{
			ReadAs: coil.ReadAs, Bits: 3, Words: []string{"000", "001", "011", "111", "110", "100"},
			Gray: true, Cyclic: true, Induced: true, Faults: []map[string]any{},
		}, coil)

		assert.Contains(t, p.rejection(fmt.Sprintf(`graywalk.check(%q)`, twoCodes)), "column-2:binary")
		assert.Equal(t, []string{"00", "10", "11", "01"}, eval[report](p, `graywalk.check(%q, "column-2:binary")`, twoCodes).Words)
		assert.Contains(t, p.rejection(`graywalk.check(new Uint8Array(9e6).fill(48))`), "8 MB")
		assert.Contains(t, p.rejection(`graywalk.check(7)`), "a string or a Uint8Array")
		assert.Equal(t, "reflected", p.state().Code)
	})
}
