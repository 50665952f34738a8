package wordlist_test

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/gray/walk/wordlist"
)

// lay writes a line for each word, with $i for its step, $w and $b for it in decimal and in binary,
// $2, $1 and $0 for its bits, $c for the step in binary, and $n for a number that means nothing.
func lay(words []uint32, heading, format string) string {
	text := heading
	for i, w := range words {
		bits := fmt.Sprintf("%03b", w)
		text += strings.NewReplacer("$i", fmt.Sprint(i), "$w", fmt.Sprint(w), "$b", bits, "$2", bits[:1], "$1", bits[1:2], "$0", bits[2:],
			"$c", fmt.Sprintf("%03b", i), "$n", fmt.Sprint(100+i*i*37%91), "$p", fmt.Sprint(i%2), "$r", strings.Repeat("9 ", i%3)).Replace(format) + "\n"
	}
	return text
}

var (
	good     = walk.Reflected(3).Words
	swapped  = []uint32{0, 1, 3, 2, 7, 6, 5, 4}
	shuffled = []uint32{5, 0, 6, 3, 4, 1, 2, 7}
)

func TestTablesAreReadWithOrWithoutFaults(t *testing.T) {
	for _, c := range []struct{ heading, format string }{
		{"clk,G2,G1,G0\n", "$p,$2,$1,$0"},
		{"A1,A0,G2,G1,G0\n", "$p,$p,$2,$1,$0"},
		{"| Parity | Gray |\n|---|---|\n", "| $p | $2 $1 $0 |"},
		{"i Gray | load\n", "$i $w | $n"},
		{"Time [s] Gray code Load (kg)\n", "$n $w $n"},
		{"\"Load, kg\",Word\n", "$n,$w"},
		{"angle;Gray\n", "$n,5;$w"},
		{"count;Gray\n", "1,$n;$w"},
		{"sep=;\nload;code\n", "$n;$w"},
		{"\\begin{tabular}{ll}\n\\caption{Table 12}\n\\toprule\nLoad & Gray \\\\\n\\midrule\n", "$n & $w \\\\"},
		{"", "load=$n gray=$w"},
		{"", "$w, // was $n"},
		{"", "$w /* $n, $n */"},
		{"", "$w -- was $n"},
		{"; 2 MHz, 16 MB\n", "$w"},
		{"", "$i) $w"},
		{"", "$i: $w"},
		{"i,Gray,note\n", "$i,$b,\"so; on, and on\""},
		{"", "$i,$w,7"},
		{"", "3'b$b"},
		{"", "0b0_$b"},
		{"# made on 12 May\n# by unit 9\n", "$w"},
	} {
		for _, words := range [][]uint32{good, swapped, shuffled} {
			assertWords(t, words, lay(words, c.heading, c.format))
		}
	}
}

func TestAGoodListIsFoundAmongOtherNumbers(t *testing.T) {
	for _, input := range []string{
		lay(good, "", "$r$w"), lay(good, "", "$2 $1 $0 $p $p $p"), lay(good, "Hex\n", "$w"),
		lay(good, "transitions\n", "$b"), lay(good, "", "$b") + "default: 3'bxxx",
		lay(shuffled, "Loads\n", "$n $n") + lay(good, "\nStates\n", "$n $w"),
		"/* once 0 2 6 4 5 7 3 1 */\n0 1 3 2 6 7 5 4", "０ １ ３ ２ ６ ７ ５ ４", "0 1 3 2 6 7 5 4\x1a", "0 1 3\u200b 2\u20036 7 5 4",
		"0000: 00 01 03 02 06 07 05 04  ........", lay(good, "88 ℃, 68 µm, 9 ㎡, № 54\nmodule m;\n", "s = 3'b$b;"), "pins = [2, 3]\norder = [0, 1, 3, 2, 6, 7, 5, 4]", "a 3-bit code: 0 1 3 2 6 7 5 4",
		"Step 0 1 2 3 4 5 6 7\nOut 0 1 3 2 6 7 5 4",
	} {
		assertWords(t, good, input)
	}
}

func TestADateAboveOrBelowAListIsNoPartOfIt(t *testing.T) {
	for _, date := range []string{
		"(27 Jun 2009)", "1 May 2010", "10 Oct 2011", "June 27, 2009", "2009-06-27", "27/06/2009", "27.06.2009", "11/10/01", "27 June",
		"- _A. Writer_, Jun 27 2009", "Sat Jun 27 10:11:01 2009", "© 2009 Acme", "27 de junio de 2009", "Last updated 2009-06-27 10:11",
	} {
		for _, format := range []string{"$2 $1 $0", "$2,$1,$0", "$b", "$w", "$i $b", "$i,$b", "$i: $w", "$i $2 $1 $0", "| $i | $b |"} {
			for _, words := range [][]uint32{good, swapped} {
				assertWords(t, words, lay(words, "", format)+date)
				assertWords(t, words, lay(words, date+"\n", format))
			}
		}
	}
	assertWords(t, good, lay(good, "", "$b")+"2009")
	assertWords(t, good, lay(good, "", "2009-06-27 10:11:0$i pos $w"))
}

func TestAHeadingCanNameTheNotation(t *testing.T) {
	assertWords(t, []uint32{0x10, 0x11, 0x13, 0x20}, "Hex\n10\n11\n13\n20")
	assertWords(t, []uint32{0, 1, 10, 11}, "Decimal\n0\n1\n10\n11")
	assertWords(t, []uint32{0xb0, 0xb1, 0x0b1 + 2, 0x1b3}, "hex: 0b0 0b1 0b3 1b3")
	assertWords(t, []uint32{1024, 1025, 1027}, "n;word\n0;1,024\n1;1,025\n2;1,027")
	assert.Equal(t, 5, read(t, "5'd0 5'd1 5'd3", "").Walk.Bits)
	assertWords(t, []uint32{5, 0, 6, 3, 4}, "Step 0 1 2 3 4\nOut 5 0 6 3 4")
}

func TestPublishedTransitionsMayHaveAFault(t *testing.T) {
	assert.Equal(t, 25, read(t, "010201030102010401020100", "").Walk.Len())
}

func TestOtherReadingsAreOfferedOnceEach(t *testing.T) {
	ids := func(input string) (all []string) {
		for _, other := range read(t, input, "").Others {
			all = append(all, other.ID)
		}
		return all
	}
	assert.Equal(t, []string{"hex", "transitions"}, ids("0 1 3 2"))
	assert.Empty(t, ids("0x0 0x1 0x3 0x2"))
	assert.Contains(t, ids(lay(good, "n,Gray\n", "$n,$b")), "column-1:decimal")
	assert.Equal(t, "decimal", read(t, "0 1 3 2", "hex").Others[0].ID)
	assert.Contains(t, read(t, "0x0 0x1 0x3", "").ReadAs, "hexadecimal")
	assert.Contains(t, read(t, "3 01020102", "").ReadAs, "after the number of bits")
	assert.Contains(t, read(t, strings.Repeat("title ", 9)+"\n0 1 3", "").ReadAs, `…"`)
}

func TestAClickReadsTheColumnAndEachWordHasItsPlace(t *testing.T) {
	table := lay(shuffled, "", "$n $w")
	assert.Equal(t, shuffled, read(t, table, wordlist.ReadingAt(4)).Walk.Words)
	for input, place := range map[string]int{"0102010": 2, "[0, 1, -1, 2, 5, -1, 4, 3]": 24} {
		_, source, _ := wordlist.ReadSource([]byte(input), "", nil)
		assert.Equal(t, place, source.Place(3), input)
	}
}

func TestMoreErrorsNameTheirCause(t *testing.T) {
	for input, want := range map[string]string{
		"32'h0 32'h1":                    "limit of 16 bits",
		"0\n1\n#REF!\n2":                 "a spreadsheet's error",
		"0 1 3 2 6 7 5 4.5":              "not one of the decimal numbers",
		"0 1 " + strings.Repeat("3", 99): "limit of 16 bits",
		"\x93caf\xe9\x94":                `"café"`,
	} {
		_, err := wordlist.Read([]byte(input), "", nil)
		assert.ErrorContains(t, err, want, "%.40q", input)
	}
	notes := read(t, "0000 01 011 010 110 111 101 1100 1101 1111 1110 1010 1011 1001 1000", "").Notes
	assert.Contains(t, notes, "In all, 6 words have a different width.")
	assertWords(t, good, "\xff\xfe"+strings.Repeat("\x3d\xd8\x42\xde", 200)+strings.Join(strings.Split("\n0 1 3 2 6 7 5 4", ""), "\x00")+"\x00")
	assertWords(t, good, "\xfe\xff"+strings.Repeat("\xd8\x3d\xde\x42", 200)+"\x00"+strings.Join(strings.Split("\n0 1 3 2 6 7 5 4", ""), "\x00"))
}

// Each of these model-written texts is misread if one of the reader's rules is taken out.
func TestListsBetweenTitlesAndFooters(t *testing.T) {
	data, err := os.ReadFile(filepath.Join("testdata", "surrounded.json"))
	require.NoError(t, err)
	var samples []struct {
		Words []uint32
		Text  string
	}
	require.NoError(t, json.Unmarshal(data, &samples))
	require.NotEmpty(t, samples)
	for _, sample := range samples {
		assertWords(t, sample.Words, sample.Text)
	}
}
