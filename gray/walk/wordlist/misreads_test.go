package wordlist_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/gray/walk"
)

func TestDeclarationsAndCommentsAreNeverWords(t *testing.T) {
	for _, c := range []struct{ heading, format, footer string }{
		{"table:\n", "  db $w", ""},
		{"table:\n", "  DB 0$wh ; step $i", "count: DB 03h"},
		{"steps ", "\tdd $w", "last dd 4"},
		{"tab:\n", " .byte $w ; was $n", "pos:\n .byte 5"},
		{"tab ", " fcb $w", "n fcb 5"},
		{"tab:\n", " dc.b $w", " even"},
		{"tab:\n", " defb 0b$b", "here: defb 0b101"},
		{"", "q <= \"$b\"; --add a bad face", ""},
		{"", "\"$b\", -- $i", ""},
		{"", "$w, // a fed b2", ""},
		{"", "$w # be a dad", ""},
		{"", "retlw 0x0$w ; 0x0$i", ""},
		{"", "$w, <!-- $n -->", ""},
		{"", "$w, (* $n *)", ""},
	} {
		for _, words := range [][]uint32{good, swapped} {
			assertWords(t, words, lay(words, c.heading, c.format)+c.footer)
		}
	}
	assertWords(t, good, "dial db 0, 1, 3, 2 ; the first 4\n     db 6, 7, 5, 4 ; the last 4\nslot db 3\nsize dw 8")
	assertWords(t, swapped, "size equ 8\ndial db 0, 1, 3, 2\n     db 7, 6, 5, 4\nslot db 0")
	assertWords(t, []uint32{0xdb, 0xda, 0xd8, 0xd9, 0xdd, 0xdc}, "db da d8 d9 dd dc")
	assertWords(t, []uint32{0xda, 0xdb, 0xd9, 0xdd, 0xdc}, "da 218\ndb 219\nd9 217\ndd 221\ndc 220")
}

func TestTheCommentsOfBASICAndFortranAreNoWords(t *testing.T) {
	for _, text := range []string{
		"DATA 0,1,3,2,6,7,5,4 ' 12 steps", "10 DATA 0,1,3,2,6,7,5,4 : REM 3 BITS", "data g /0,1,3,2,6,7,5,4/ ! 3 bits",
		"DATA 0,1,3,2 ' 1st half\nDATA 6,7,5,4 ' 2 of 2", "10 REM 12 OF THEM\n20 DATA 0,1,3,2: DATA 6,7,5,4", "' 12 in all\nDATA 0,1,3,2,6,7,5,4",
		"print ' 0 1 3 2 6 7 5 4 '",
	} {
		assertWords(t, good, text)
	}
}

func TestAFinalBMeansBinaryExceptInAHexadecimalList(t *testing.T) {
	for _, c := range []struct {
		format string
		n      int
	}{
		{"db %02bb\n", 2}, {"db %03bb\n", 3}, {"%03bb, ", 3}, {"db %04bB\n", 4}, {"%08bb\n", 4},
		{"%02x ", 8}, {"%x ", 9}, {"%03x\n", 6}, {"%03X, ", 12}, {"%x\n", 12}, {"%X ", 12}, {"%04x\n", 5}, {"%04x ", 13},
	} {
		var text strings.Builder
		words := walk.Reflected(c.n).Words
		for _, word := range words {
			fmt.Fprintf(&text, c.format, word)
		}
		assertWords(t, words, text.String())
	}
	assertWords(t, swapped, "db 000b, 001b, 011b, 010b, 111b, 110b, 101b, 100b")
}

func TestRecordsTakeTheNameOfTheirList(t *testing.T) {
	for _, words := range [][]uint32{good, swapped} {
		for _, record := range []string{"($2, $1, $0), ", "[$2,$1,$0],", "{$2, $1, $0},\n", "($i, '$b'), ", "($i, $w), "} {
			list := strings.ReplaceAll(lay(words, "", record+"¶"), "¶\n", "")
			assertWords(t, words, "gray_code = ["+list+"]")
		}
	}
}

func TestTransitionsMayCountBitsFromOne(t *testing.T) {
	for _, input := range []string{"1 2 1 3 1 2 1 3", "12131213", "transitions: 1, 2, 1, 3, 1, 2, 1", "Transitions\n1213\n121"} {
		assertWords(t, good, input)
		assert.Contains(t, read(t, input, "").ReadAs, "from 1")
		assert.Equal(t, []uint32{0, 2, 6, 4, 12, 14, 10, 8}, read(t, input, "transitions").Walk.Words)
	}
	assertWords(t, []uint32{0, 1 << 15, 1<<15 | 1}, "transitions: 16 1")
}

func TestATitleNamesTheNotationOfItsOwnListAlone(t *testing.T) {
	assertWords(t, good, "Transitions:\n0 1 0 2 0 1 0 2\nWords:\n0 1 3 2 6 7 5 4")
	assertWords(t, good, "Transitions\n01020102\n\nList\n0,1,3,2,\n6,7,5,4")
	assertWords(t, good, "Hex\n0 1 3 2 6 7 5 4\nBinary\n000 001 011 010 110 111 101 100")
}

func TestAStrayBarPartsNoCells(t *testing.T) {
	assertWords(t, good, "0 0 0\n0 0 |1\n0 |1 1\n0 1 |0\n|1 1 0\n1 1 |1\n1 |0 1\n1 0 |0")
	assertWords(t, good, "0 0 | 0\n0 0 | 1\n0 | 1 1\n0 | 1 0\n1 1 | 0\n1 1 | 1\n1 | 0 1\n1 | 0 0")
}

func TestAListIsNotCalledFaultyBesideAGrayCode(t *testing.T) {
	for _, input := range []string{
		lay(good, "Gray,Out\n", "$c,$b"), lay(good, "code state\n", "$c $b"), lay(good, "decoded encoded\n", "$c $b"),
		"gray_pins = [4, 9, 2, 11, 12, 6]\nstates = [0, 1, 3, 2, 6, 7, 5, 4]", lay(good, "", "$i: $w") + "3 bits, 8 rows",
		lay(good, "", "$w") + "(c) 2019 Acme", "10 DATA 0,1,3,2\n20 DATA 6,7,5,4", lay(good, "@00\n", "0$w"), "0 1 3 2 6 7 5 4\n2019",
		"00000000  00 01 03 02 06 07 05 04\n00000008", lay(good, "", "$b") + "(1)",
		"gray = [0, 1, 3, 2, 7, 6, 5, 4]\nmended = [0, 1, 3, 2, 6, 7, 5, 4]",
	} {
		assert.Contains(t, offered(t, input), good, "%q", input)
	}
	assert.Contains(t, offered(t, lay(good, "Gray,Out\n", "$c,$b")), walk.Counting(3).Words, "what is named as the code is offered too")
}

func TestOtherKindsOfGrayCodeAreNamed(t *testing.T) {
	const swaps, ternary = "swaps a 0 and a 1", "digits 0 to 2"
	for input, want := range map[string]string{
		"00011 00110 00101 01100 01010 01001 11000 10100 10010 10001": swaps,
		"0 0 1 1\n0 1 1 0\n0 1 0 1\n1 1 0 0\n1 0 1 0\n1 0 0 1":        swaps,
		"{1,2} {2,3} {1,3} {3,4} {2,4} {1,4}":                         swaps,
		"3, 6, 5, 12, 10, 9":                                          swaps,
		"00 01 02 12 11 10 20 21 22":                                  ternary,
		"00 01 02 12 10 11 21 22 20":                                  ternary,
		"0 0\n0 1\n0 2\n1 2\n1 1\n1 0\n2 0\n2 1\n2 2":                 ternary,
		"[(0,0), (0,1), (0,2), (1,2), (1,1), (1,0), (2,0), (2,1)]":    ternary,
		"0 000\n1 001\n2 002\n3 012\n4 011\n5 010\n6 020\n7 021":      ternary,
		"0 1 2 3 4 5 6 7 8 9 19 18 17":                                "digits 0 to 9",
	} {
		assert.Contains(t, strings.Join(read(t, input, "").Notes, " "), want, "%q", input)
	}
	for _, input := range []string{"0 1 2 3 4", "00 01 02 11 12 10", "0011 0110 0101 0011 1010", "0000 0001 0010 1100"} {
		assert.NotContains(t, strings.Join(read(t, input, "").Notes, " "), "Each step", "%q", input)
	}
}
