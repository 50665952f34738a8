package wordlist_test

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/gray/walk/wordlist"
)

func pick[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

// randomWords returns a relabelled Gray code, half the time with a fault.
func randomWords(r *rand.Rand, n int) []uint32 {
	words, mask := walk.Reflected(n).Words, r.Uint32N(1<<n)
	for i := range words {
		words[i] ^= mask
	}
	if i := 1 + r.IntN(len(words)-2); r.IntN(2) == 0 {
		words[i], words[i+1] = words[i+1], words[i]
	}
	return words
}

func randomText(r *rand.Rand, n int, words []uint32) string {
	bits := fmt.Sprintf("%%0%db", n)
	format := pick(r, bits, "0b"+bits, "%b", "%d", "%d.0", "%#x", fmt.Sprint(n, "'b", bits), `"`+bits+`"`, `="`+bits+`"`, "'"+bits)
	cells, steps := make([]string, len(words)), make([]string, len(words))
	for i, word := range words {
		cells[i], steps[i] = fmt.Sprintf(format, word), fmt.Sprint(i)
	}
	title, delimiter := pick(r, "", "My code\n\n", "# a comment\n"), pick(r, ",", ";", "\t", " | ", " ")
	switch r.IntN(4) {
	case 0:
		return title + strings.Join(cells, pick(r, " ", ", ", ";", "\n", ",\n", " → "))
	case 1:
		return title + "code = [" + strings.Join(cells, pick(r, " ", ", ", ",\n  ")) + "];"
	case 2:
		return title + "Step" + delimiter + strings.Join(steps, delimiter) + "\nGray" + delimiter + strings.Join(cells, delimiter)
	}
	text := title + pick(r, "", "Step"+delimiter+"Gray\n")
	for i := range cells {
		text += steps[i] + delimiter + cells[i] + "\n"
	}
	return text + pick(r, "", "Made by me\n")
}

func randomEncoding(r *rand.Rand, text string) (data []byte) {
	text = pick(r, "", "\ufeff") + strings.ReplaceAll(text, "\n", pick(r, "\n", "\r\n", "\r"))
	order := pick[binary.AppendByteOrder](r, nil, binary.LittleEndian, binary.BigEndian)
	if order == nil {
		return []byte(text)
	}
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return data
}

func TestAListSurvivesAnyNotationLayoutAndEncoding(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		n := 3 + r.IntN(4)
		words := randomWords(r, n)
		text := randomText(r, n, words)
		list, err := wordlist.Read(randomEncoding(r, text), "", nil)
		require.NoError(t, err, "%q", text)
		require.Equal(t, walk.Walk{Bits: n, Words: words}, list.Walk, "%q", text)
	}
}

// surround writes a list as some program or person might, amid text that has numbers
// of its own.
func surround(r *rand.Rand, n int, words []uint32) string {
	bits := fmt.Sprintf("%%0%db", n)
	format := pick(r, bits, bits, "0b"+bits, "%d", "%d", "0x%02X", fmt.Sprint(n, "'b", bits), `"`+bits+`"`, "'"+bits+"'")
	spelt := func(i int) string { return fmt.Sprintf(format, words[i]) }
	var body strings.Builder
	if perLine := pick(r, 0, 0, 4, 8, len(words)); perLine > 0 {
		frame := pick(r, [2]string{}, [2]string{"seq = [", "]"}, [2]string{"const int t[64] = {\n", "\n};"}, [2]string{"out: ", ""})
		between, tag := pick(r, " ", ", ", " -> "), pick(r, "", "", "  ")
		for i := range words {
			if i%perLine == 0 && i > 0 {
				body.WriteString("\n" + tag)
			}
			body.WriteString(spelt(i) + between[:len(between)*min(1, len(words)-1-i)])
		}
		return decorate(r, n, len(words), frame[0]+body.String()+frame[1])
	}
	line := pick(r, "WORD", "- WORD", "STEP: WORD", "STEP,WORD,ok", "| STEP | WORD |", "[TIME] INFO state=WORD",
		"\x1b[32mok\x1b[0m WORD", "STEP => WORD", "rom[STEP] = WORD;", `{"i": STEP, "v": WORD},`, "when STEP => q <= WORD;",
		"- id: STEP\n  value: WORD", "WORD  // step STEP", "step STEP of 99 gives WORD (fine)", "TIME\tWORD")
	for i := range words {
		time := fmt.Sprintf("%.3f", 0.37*float64(i+1))
		body.WriteString(strings.NewReplacer("WORD", spelt(i), "STEP", fmt.Sprint(i), "TIME", time).Replace(line) + "\n")
	}
	return decorate(r, n, len(words), strings.TrimSuffix(body.String(), "\n"))
}

func decorate(r *rand.Rand, n, count int, body string) string {
	fill := strings.NewReplacer("BITS", fmt.Sprint(n), "COUNT", fmt.Sprint(count))
	head := pick(r, "", "", "n = BITS\n", "$ ./gen --bits BITS\n", "Table 2\n\n", "// COUNT states\n", ">>> make(BITS)\n",
		"Run of 2024-03-09, version 1.2\n", "#include <stdint.h>\n#define LEN COUNT\n")
	foot := pick(r, "", "", "\nTotal: COUNT", "\nCOUNT words", "\ndone in 0.25 s", "\n\nexit 0", "\nerrors=0 warnings=2", "\n>>> ")
	return fill.Replace(head) + body + fill.Replace(foot)
}

func someCode(r *rand.Rand) walk.Walk {
	w, err := walk.Random(3+r.IntN(4), r.Int64N(1000), nil)
	if err != nil {
		panic(err)
	}
	mask := pick(r, 0, r.Uint32N(1<<w.Bits))
	for i := range w.Words {
		w.Words[i] ^= mask
	}
	return w
}

func TestAGoodListIsFoundInAnySurroundings(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range 2000 {
		w := someCode(r)
		assertWords(t, w.Words, surround(r, w.Bits, w.Words))
	}
}

// A typo at either end is what a careless reader would leave out.
func TestAListWithATypoIsNeverCalledGood(t *testing.T) {
	r, asked := rand.New(rand.NewPCG(5, 6)), 0
	for range 2000 {
		w := someCode(r)
		last := w.Len() - 1
		w.Words[pick(r, 0, last, r.IntN(last))] ^= 1 + r.Uint32N(1<<w.Bits-1)
		if w.Words[0] == w.Words[last] {
			continue // That marks a cycle.
		}
		text := surround(r, w.Bits, w.Words)
		lists := offered(t, text)
		assert.True(t, slices.ContainsFunc(lists, func(l []uint32) bool { return slices.Equal(l, w.Words) }), "%q is %v", text, lists)
		asked += min(1, len(lists)-1)
	}
	assert.Less(t, asked, 40, "a question is the exception")
}

func TestANeighbourOfTheSameShapeIsNeverLeftOutSilently(t *testing.T) {
	for _, text := range []string{
		"000\n001\n011\n010\n110\n111\n101\nlast: 011", "first 111\n000\n001\n011\n010\n110", "000 001 011 010\n110 111 101 011 end",
		"0 1 3 2\n7 4 1 2 5", "0\n1\n3\n2\n6\n7\n5\n3 (last)", "0x0, 0x1, 0x3, 0x2, 0x6,\nand then 0x1",
		"n Gray | n Gray\n0 000 | 4 110\n1 001 | 5 111\n2 011 | 6 101\n3 010 | 7 011",
		"0: q = 2'b00;\n1: q = 2'b01;\n2: q = 2'b11;\n3: q = 2'b10;\ndefault: q = 2'b01;",
	} {
		lists := offered(t, text)
		assert.True(t, slices.ContainsFunc(lists, func(l []uint32) bool { return !walk.Walk{Bits: 4, Words: l}.IsGray() }), "%q is %v", text, lists)
	}
}

func TestAClickOnAnyNumberReadsASeriesThatHasIt(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 8))
	for range 40 {
		w := walk.Reflected(3)
		data := []byte(surround(r, w.Bits, w.Words))
		_, source, _ := wordlist.ReadSource(data, "", nil)
		for number := range source.Numbers(0) {
			text := source.Text[number.Start:number.End]
			_, after, err := wordlist.ReadSource(data, wordlist.ReadingAt(number.Start), nil)
			if err != nil {
				assert.Contains(t, text, ".", "%q at %d: %v", data, number.Start, err)
				continue
			}
			for again := range after.Numbers(number.Start) {
				assert.GreaterOrEqual(t, again.Word, 0, "%s in %q", text, data)
				break
			}
		}
	}
}

// FuzzRead checks that a walk is always well formed, and that every reading
// that is offered can be chosen.
func FuzzRead(f *testing.F) {
	for _, input := range twoBitForms {
		f.Add([]byte(input))
	}
	for _, input := range []string{
		"0b0 0x0 0x0", "{}, {1}, {1,2}, {2}", "LOW LOW\nLOW HIGH\nHIGH HIGH", "$var wire 2 ! q $end $var wire 1 a d0 $end #0 b01 ! 1a #1 b11 !",
	} {
		f.Add([]byte(input))
	}
	samples, _ := filepath.Glob("testdata/*.txt")
	for _, name := range samples {
		data, _ := os.ReadFile(name)
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		list, source, err := wordlist.ReadSource(data, "", nil)
		if source != nil {
			end := 0
			for n := range source.Numbers(0) {
				require.True(t, end <= n.Start && n.Start < n.End && n.End <= len(source.Text))
				end = n.End
			}
			wordlist.Read(data, wordlist.ReadingAt(end-1), nil) // It must not panic.
		}
		var offered []wordlist.Reading
		if ambiguous, ok := errors.AsType[*wordlist.AmbiguousError](err); ok {
			offered = ambiguous.Readings
			require.Greater(t, len(offered), 1)
		} else if err == nil {
			offered = append(list.Others, list.Reading)
		}
		for _, reading := range offered {
			again, err := wordlist.Read(data, reading.ID, nil)
			require.NoError(t, err, reading.ID)
			require.Equal(t, reading, again.Reading)
			require.NotEmpty(t, again.Walk.Words)
			require.LessOrEqual(t, again.Walk.Bits, walk.MaxBits)
			require.Less(t, slices.Max(again.Walk.Words), uint32(1)<<again.Walk.Bits)
			if reading == list.Reading {
				require.Equal(t, list.Walk, again.Walk)
			}
		}
	})
}
