package quiz

import (
	"crypto/sha256"
	"fmt"
	"math/bits"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/graywalk/graywalk/gray/walk"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// mirrored builds the reflected code as textbooks do, without package gray.
func mirrored(n int) []string {
	if n == 0 {
		return []string{""}
	}
	var list []string
	for _, word := range mirrored(n - 1) {
		list = append(list, "0"+word)
	}
	for _, word := range slices.Backward(mirrored(n - 1)) {
		list = append(list, "1"+word)
	}
	return list
}

func number(word string) int {
	v, _ := strconv.ParseInt(word, 2, 32)
	return int(v)
}

func flips(a, b string) int { return bits.OnesCount(uint(number(a) ^ number(b))) }

// naive solves a question of one word from what the API shows of it.
func naive(task string, given any, code []string) string {
	n := len(code[0])
	switch task {
	case "to-gray":
		return code[number(given.(string))]
	case "to-binary":
		return fmt.Sprintf("%0*b", n, slices.Index(code, given.(string)))
	case "next":
		return code[slices.Index(code, given.(string))+1]
	case "fault":
		list := given.([]string)
		for i := 1; ; i++ {
			if flips(list[i-1], list[i]) != 1 || slices.Contains(list[:i], list[i]) {
				return list[i]
			}
		}
	}
	g := given.(map[string]any)
	read, late := []byte(g["to"].(string)), n-1-g["late"].(int)
	read[late] = g["from"].(string)[late]
	return string(read)
}

func judged(t *testing.T, q Question, text string) (bool, string) {
	t.Helper()
	a, err := q.Read(text)
	require.NoError(t, err, text)
	return q.Judge(a)
}

func TestOnlyTheNaiveSolutionIsRightAndNoMistakeGivesItAway(t *testing.T) {
	for _, n := range []int{2, 3, 4, 5, 7, 12} {
		code := mirrored(n)
		for _, task := range []string{"to-gray", "to-binary", "next", "fault", "misread"} {
			for _, q := range Ask(slices.Repeat([]string{task}, 30), n, int64(n)) {
				want := naive(task, q.Given(), code)
				require.Equal(t, want, q.Write(q.Solution()), q.Prompt())
				for _, word := range append(code[:min(len(code), 32):min(len(code), 32)], want) {
					if a, err := q.Read(word); err == nil {
						correct, mistake := q.Judge(a)
						require.Equal(t, word == want, correct, "%s %s", q.Prompt(), word)
						require.Equal(t, correct, mistake == "")
						require.True(t, task == "fault" || !strings.Contains(mistake, want), mistake)
					}
				}
			}
		}
	}
}

func TestADrawingCanAlwaysBeFinished(t *testing.T) {
	for n := LeastBits; n <= 8; n++ {
		for _, q := range Ask(slices.Repeat([]string{"draw"}, 30), n, -3) {
			start, rest := q.Given().([]string), q.Write(q.Solution())
			all := slices.Concat(start, strings.Fields(rest))
			require.Len(t, slices.Compact(slices.Sorted(slices.Values(all))), 1<<min(n, 6))
			for i, word := range all {
				require.Equal(t, 1, flips(word, all[(i+1)%len(all)]), all)
			}
			for _, text := range []string{rest, strings.Join(all, ","), strings.Join(append(all, all[0]), " → ")} {
				correct, _ := judged(t, q, text)
				require.True(t, correct, text)
			}
		}
	}
}

func TestAFunctionToMinimiseHasAShortSolutionThatReadsBack(t *testing.T) {
	for n := LeastBits; n <= 7; n++ {
		for _, q := range Ask(slices.Repeat([]string{"minimise"}, 40), n, 4) {
			solution := q.Write(q.Solution())
			require.LessOrEqual(t, len(q.Solution()), 10)
			correct, _ := judged(t, q, "F = "+solution)
			require.True(t, correct, solution)
			correct, mistake := judged(t, q, solution+" + "+q.Write(q.Solution()[:1]))
			require.False(t, correct)
			require.Contains(t, mistake, "not needed")
		}
	}
}

func TestMistakesAreNamed(t *testing.T) {
	cycle := drawing{width: 3, start: []uint32{0, 1, 3}, rest: []uint32{2, 6, 7, 5, 4}}
	for _, c := range []struct {
		q            Question
		answer, want string
	}{
		{conversion{toGray, 4, 0b1011}, "1101", "wrong way"},
		{conversion{toBinary, 4, 0b1011}, "1110", "wrong row"},
		{conversion{toGray, 4, 0b1011}, "1011", "unchanged"},
		{conversion{toGray, 5, 0b10110}, "11010", "from the right"},
		{conversion{toGray, 4, 0b1011}, "1001", "inverted"},
		{conversion{toGray, 4, 0b1011}, "0110", "top bit"},
		{successor{4, 5}, "0110", "before it"},
		{successor{4, 5}, "1000", "added 1, as in binary counting. You flipped 4 bits"},
		{successor{4, 5}, "0100", "flipped 2 bits"},
		{successor{4, 5}, "1111", "not the one"},
		{faulty{2, []uint32{0, 1, 2, 3}, 2}, "01", "from 00 to 01"},
		{misread{4, 7, 8, 1}, "1000", "true position"},
		{misread{4, 7, 8, 1}, "0101", "early"},
		{misread{4, 7, 8, 1}, "1100", "from the left"},
		{cycle, "110", "from 011 to 110 flips 2 bits"},
		{cycle, "010 000", "000 has been visited"},
		{cycle, "111 110 010", "stuck at 010, with 2 words"},
		{cycle, "010 110 100 101 111", "not a cycle"},
	} {
		correct, mistake := judged(t, c.q, c.answer)
		assert.False(t, correct)
		assert.Contains(t, mistake, c.want)
	}
}

func TestAnswersAreReadKindly(t *testing.T) {
	for _, text := range []string{"0110", "110", " 01 10 ", "0b0110", "0x6", "０１１０", "0_110", "00000110"} {
		correct, _ := judged(t, conversion{toGray, 4, 0b0100}, text)
		assert.True(t, correct, text)
	}
	for text, want := range map[string]bool{"1010": true, "10": true, "0010": false, "9": false} {
		correct, _ := judged(t, misread{4, 7, 8, 1}, text)
		assert.Equal(t, want, correct, text)
	}
	correct, _ := judged(t, misread{4, 7, 8, 2}, "12")
	assert.True(t, correct)
}

func TestAMalformedAnswerIsExplained(t *testing.T) {
	word, cycle := conversion{toGray, 4, 4}, drawing{width: 3, start: []uint32{0, 1, 3}, rest: []uint32{2, 6, 7, 5, 4}}
	for _, c := range []struct {
		q          Question
		text, want string
	}{
		{word, " ", "no answer yet"},
		{word, "0120", "“2” (character 3) is not 0 or 1"},
		{word, "10110", "5 bits, but a word here has 4"},
		{word, strings.Repeat("1", 1<<20), "limit"},
		{misread{4, 7, 8, 1}, "99", "is not 0 or 1"},
		{faulty{3, []uint32{0, 1, 2, 3}, 2}, "111", "111 is not in the list"},
		{cycle, "010 110", "needs 3 words more"},
		{cycle, "010 1x0", "in “1x0”"},
		{cycle, strings.Repeat("010 ", 1000), "only 5 are missing"},
	} {
		_, err := c.q.Read(c.text)
		assert.ErrorContains(t, err, c.want)
	}
}

func givens(questions []Question) (texts []string) {
	for _, q := range questions {
		texts = append(texts, fmt.Sprint(q.Given()))
	}
	return texts
}

func TestAKindsQuestionsDifferAndDoNotDependOnTheOtherTasks(t *testing.T) {
	alone := givens(Ask([]string{"next", "next", "next", "next"}, 4, 9))
	mixed := givens(Ask([]string{"draw", "next", "fault", "next"}, 4, 9))
	assert.Equal(t, alone[:2], []string{mixed[1], mixed[3]})
	assert.Len(t, slices.Compact(slices.Sorted(slices.Values(alone))), 4)
}

// Stored links and course systems rely on these.
func TestASeedGivesTheSameQuestionsForEver(t *testing.T) {
	for task, want := range map[string]string{
		"to-gray": "64bd0ad537a9", "to-binary": "483817926433", "next": "aaff0043c28f",
		"fault": "6c50c7fcc1db", "draw": "6530e8c64bc9", "misread": "7c4f9498bb52", "minimise": "fe201988bc52",
	} {
		hash := sha256.New()
		for n := LeastBits; n <= 16; n++ {
			for _, seed := range []int64{1, 2, -7, 1<<53 - 1} {
				fmt.Fprintln(hash, givens(Ask([]string{task, task, task}, n, seed)))
			}
		}
		assert.Equal(t, want, fmt.Sprintf("%.6x", hash.Sum(nil)), task)
	}
}

func TestOnlyTheECubeRouteIsRight(t *testing.T) {
	q := route{4, 0b0110, 0b1101}
	for text, want := range map[string]string{
		"0110 0111 0101 1101": "", "0111>0101>1101": "", "0100 0101 1101": "not the lowest", "0101 1101": "flips 2 bits",
		"0010 0011 0001 0101 1101": "right already",
	} {
		correct, mistake := judged(t, q, text)
		assert.Equal(t, want == "", correct, text)
		assert.Contains(t, mistake, want)
	}
	_, err := q.Read("0111 0101")
	assert.ErrorContains(t, err, "must end at 1101")
}

func TestACycleCanAlwaysBeDrawnRoundTheFailedVertices(t *testing.T) {
	for n := LeastBits; n <= 5; n++ {
		for _, q := range Ask(slices.Repeat([]string{"extend"}, 60), n, 9) {
			given := q.Given().(map[string]any)
			cycle := append([]string{given["start"].(string)}, strings.Fields(q.Write(q.Solution()))...)
			all := slices.Concat(cycle, given["forbid"].([]string))
			require.Len(t, slices.Compact(slices.Sorted(slices.Values(all))), 1<<len(cycle[0]))
			for i, word := range cycle {
				require.Equal(t, 1, flips(word, cycle[(i+1)%len(cycle)]))
			}
			for _, edge := range given["require"].([]string) {
				require.Contains(t, strings.Join(cycle, "-"), edge)
			}
			correct, _ := judged(t, q, strings.Join(cycle, " "))
			require.True(t, correct)
		}
	}
	// No cycle of these cubes has runs of three, which is why one always has a corner to cut.
	for n := 3; n <= 4; n++ {
		cycles, _ := walk.Cycles(n, nil)
		require.False(t, slices.ContainsFunc(cycles, func(w walk.Walk) bool { return w.MinRun() > 2 }))
	}
}
