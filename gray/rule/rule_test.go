package rule_test

import (
	"fmt"
	"go/token"
	"go/types"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/rule"
	"github.com/graywalk/graywalk/gray/walk"
)

func Example() {
	r, _ := rule.Parse("flip: ctz(i)")
	w, _ := r.Walk(3, nil)
	fmt.Println(w.Words)
	// Output: [0 1 3 2 6 7 5 4]
}

func words(text string, n int) ([]uint32, error) {
	r, err := rule.Parse(text)
	if err != nil {
		return nil, err
	}
	w, err := r.Walk(n, nil)
	return w.Words, err
}

func TestWaysToWriteTheReflectedCode(t *testing.T) {
	for _, text := range []string{"i ^ (i >> 1)", "i^i>>1", " i ^ i // 2\n", "Flip : log2(i & -i)", "flip:popcount(i^i-1)-1", "reverse(reverse(i)^reverse(i)*2)"} {
		for _, n := range []int{1, 4, 12} {
			got, err := words(text, n)
			require.NoError(t, err, text)
			assert.Equal(t, walk.Reflected(n).Words, got, text)
		}
	}
}

// The values are those that Python gives.
func TestPrecedenceAndRounding(t *testing.T) {
	for text, want := range map[string]int{
		"1+2<<3": 24, "6&3+1": 4, "1|6^3&5": 7, "20-5-3": 12, "64/4/2": 8, "-2**2": -4, "2**3**2": 512, "2**-~2": 8, "~5*2": -12,
		"-7//2": -4, "-7%4": 1, "7%-4": -1, "0x1F&0b1010": 10, "1_0": 10, "min(n,3)+max(-1,abs(-2))": 5, "(-1)**1001": -1, "0**0": 1, "-1>>70": -1,
	} {
		got, err := words("("+text+") + 100 + 0*i", 10)
		require.NoError(t, err, text)
		assert.EqualValues(t, want+100, got[0], text)
	}
}

// Go's own constants are the oracle, on a text that has every bracket, since Go's precedence is another.
func TestRandomExpressions(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	operators := []struct {
		text  string
		level int
	}{{"|", 0}, {"^", 1}, {"&", 2}, {">>", 3}, {"+", 4}, {"-", 4}, {"*", 5}}
	var expression func(depth, least int) (ours, full string)
	expression = func(depth, least int) (ours, full string) {
		if depth == 0 {
			return fmt.Sprint(least + 2), fmt.Sprint(least + 2)
		}
		o := operators[random.IntN(len(operators))]
		rightDepth := random.IntN(depth)
		if o.text == ">>" {
			rightDepth = 0
		}
		left, fullLeft := expression(random.IntN(depth), o.level)
		right, fullRight := expression(rightDepth, o.level+1)
		if ours = left + o.text + right; o.level < least {
			ours = "(" + ours + ")"
		}
		return ours, "(" + fullLeft + " " + o.text + " " + fullRight + ")"
	}
	for range 2000 {
		ours, full := expression(6, 0)
		want, err := types.Eval(token.NewFileSet(), nil, token.NoPos, full+" & 15")
		require.NoError(t, err)
		got, err := words("("+ours+") % 2**n + 0*i", 4)
		require.NoError(t, err, ours)
		require.Equal(t, want.Value.String(), fmt.Sprint(got[0]), ours)
	}
}

func TestAnErrorShowsItsPlace(t *testing.T) {
	for marked, problem := range map[string]string{
		"«»": "ends too soon", "i ^ «»": "ends too soon", "i ^ «(»i >> 1": "not closed", "i«)»": "closes none", "i «n»": "operator is missing",
		"i ^ «*» 2": "a name is missing", "i «&&» 1": "cannot have “&&”", "i «§» 1": "cannot have “§”", "i ^ «x»": "both i and x",
		"«ctz» i": "needs brackets", "min«(i)»": "hold 2 values", "«(1, 2)»": "hold 1 value", "«011»": "could be binary", "«1.5»": "not a whole number",
		"«2i»": "not a whole number", "flip «i»": "colon", "0 * «(1 % (i - 3))»": "when i is 3 this divides by 0",
		"«ctz(i)»": "when i is 0 this is ctz(0)", "«1 << 63» >> 62": "more than 63 bits", "0 & «3 ** 99»": "more than 63 bits", "«1 << i - 1»": "negative",
		"«i + 1»": "word 7 would be 8", "«~i»": "word 0 would be -1", "flip: «i»": "step 3 would flip bit 3",
		strings.Repeat("-", 40) + "«-»1": "nested too deeply", strings.Repeat(" ", 400) + "«i»": "up to 400 characters",
	} {
		text := strings.NewReplacer("«", "", "»", "").Replace(marked)
		_, err := words(text, 3)
		var fault *rule.Error
		require.ErrorAs(t, err, &fault, text)
		assert.Contains(t, fault.Error(), problem)
		assert.Equal(t, marked, text[:fault.Start]+"«"+text[fault.Start:fault.End]+"»"+text[fault.End:])
	}
}

func TestALongRuleCanBeStopped(t *testing.T) {
	r, err := rule.Parse("i")
	require.NoError(t, err)
	_, err = r.Walk(16, func(done float64) bool { return done < 0.5 })
	assert.ErrorIs(t, err, walk.ErrStopped)
}

func FuzzRule(f *testing.F) {
	for _, seed := range []string{"i ^ (i >> 1)", "flip: ctz(i)", "-2**~max(i,n)%0x1f", "(\xff", "def g(n: int) -> int: return [k ^ ⌊k/2⌋ for k in range(0, n)] // so", "wire [3:0] g <= @(i) |x| {i ^= 1;}"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, err := words(text, 3)
		if err == nil {
			assert.Len(t, got, 8)
			return
		}
		var fault *rule.Error
		require.ErrorAs(t, err, &fault)
		assert.True(t, 0 <= fault.Start && fault.Start <= fault.End && fault.End <= len(text))
	})
}
