package wordlist_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/gray/walk/wordlist"
)

// dumpOf has a clock, a binary counter and some other variables, whose changes are given for each count.
func dumpOf(variables string, changes func(count int) string) string {
	text := "$date today $end\n$scope module top $end\n$var reg 1 ! clk $end\n$var reg 3 # count [2:0] $end\n" + variables +
		"$var real 1 r volts $end\n$upscope $end\n$enddefinitions $end\n$dumpvars bx # 0! $end\n"
	for count := range 9 {
		text += fmt.Sprintf("#%d0\n1!\nb%b #\nr0.5 r\n%s\n#%[1]d5\n0!\n", count+1, count%8, changes(count%8))
	}
	return text
}

func TestADumpGivesItsGrayCode(t *testing.T) {
	for id, input := range map[string]string{
		"signal-q": dumpOf("$var wire 3 \" q [2:0] $end\n", func(i int) string { return fmt.Sprintf("b111 \"\nb%b \"", i^i>>1) }),
		"signal-D2,D1,D0": dumpOf("$var wire 1 a D0 $end $var wire 1 b D1 $end $var wire 1 $ D2 $end\n", func(i int) string {
			word := i ^ i>>1
			return fmt.Sprintf("%da %db %d$", word&1, word>>1&1, word>>2)
		}),
		"signal-U,V,W": dumpOf("$var wire 1 u U $end $var wire 1 v V $end $var wire 1 w W $end\n", func(i int) string {
			word := i ^ i>>1
			return fmt.Sprintf("%dw %dv %du", word&1, word>>1&1, word>>2)
		}),
	} {
		list, source, err := wordlist.ReadSource([]byte(input), "", nil)
		require.NoError(t, err, id)
		assert.Equal(t, walk.Reflected(3), list.Walk, id)
		assert.Equal(t, id, list.Reading.ID)
		assert.Contains(t, list.ReadAs, "value change dump")
		assert.Greater(t, source.Place(2), source.Place(1))

		counter := read(t, input, "signal-count")
		assert.Contains(t, list.Others, counter.Reading)
		assert.Equal(t, []uint32{0, 1, 2, 3, 4, 5, 6, 7, 0}, counter.Walk.Words)
		assert.Contains(t, counter.Notes[0], "unknown (x or z) at 1 of")
		assert.Equal(t, counter, read(t, input, wordlist.ReadingAt(strings.Index(input, "b10 #"))))
	}
}

func TestADumpWithNoClearCodeAsks(t *testing.T) {
	changes := func(i int) string { return fmt.Sprintf("b%b \"", 7-i) }
	assert.Len(t, offered(t, dumpOf("$var wire 3 \" down $end\n", changes)), 2)
	assert.Equal(t, "signal-gray", read(t, dumpOf("$var wire 3 \" gray $end\n", changes), "").Reading.ID)
	_, err := wordlist.Read([]byte("$var wire 32 ! wide $end\n#0 b1 !"), "", nil)
	assert.ErrorContains(t, err, "up to 16 bits")
}
