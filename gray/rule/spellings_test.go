package rule_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/rule"
)

// These are model-written, in shapes that are found in public programs.
func TestTheReflectedCodeAsProgrammersWriteIt(t *testing.T) {
	for _, text := range []string{
		"(n // 2) ^ n",
		"(k >> 1) ^ k",
		"(i >> 1) ^ i;",
		"return (i >> 1) ^ i;",
		"word = (i >> 1) ^ i",
		"g(k) = (k >> 1) ^ k",
		"(i >> 1) ^ i  # mirror order",
		"(i >>> 1) ^ i",
		"(i >> 1) xor i",
		"(i >> 1) ⊕ i",
		"bitxor(bitshift(i, -1), i)",
		"[(i >> 1) ^ i for i in range(2**n)]",
		"i < 4 ? i ^ i/2 : 4 + ((7-i) ^ (7-i)/2)",
		"(i >> 1U) ^ i",
		"n ^ (n >> 1)",
		"N xor (N >> 1)",
		"#define GRAY(x) ((x) ^ ((x) >> 1))",
		"a(n) = n XOR floor(n/2).",
		"i ^ (i >> 1) // 3 bits",
		"i ⊕ ⌊i/2⌋",
		"G(n) = n ⊕ floor(n / 2)",
		"$g_k = k \\oplus \\lfloor k/2 \\rfloor$",
		"unsigned int toGray(unsigned int num) { return (num >> 1) ^ num; }",
		"public static long gray(final long x) {\n  return x ^ (x >>> 1L); // reflected\n}",
		"def gray(n): return n ^ (n >> 1)",
		"def gray(value: int) -> int:\n    return value ^ value >> 1",
		"gray = lambda x: x ^ x // 2",
		"const gray = (n) => n ^ (n >>> 1);",
		"n => n ^ Math.floor(n / 2)",
		"fn gray(x: u32) -> u32 { x ^ (x >> 1u32) }",
		"|i| i ^ (i >> 1_usize)",
		"func gray(v uint) uint { return v ^ v>>1 }",
		"func g(v uint) uint { return v ^ v>>1 + 0 }",
		"g = @(k) bitxor(k, bitshift(k, -1)); % to Gray",
		"=BITXOR(A2, BITRSHIFT(A2, 1))",
		"xor(n, n >> 1)",
		"assign gray = bin ^ (bin >> 1);",
		"gray_next <= (bin_next >> 1) ^ bin_next;",
		"wire [3:0] g = b ^ (b >> 1);",
		"g <- bitxor(b, floor(b / 2))",
		"gray[i] = i ^ (i >> 1); /* fill */",
		"num ^= num >> 1;",
		"$gray = $n ^ ($n >> 1);",
		"g := k ^ k >> 1",
		"codes = [x ^ (x >> 1) for x in range(0, 1 << n)]",
		"def codes(n): return [i ^ i >> 1 for i in range(2**n)]",
		"i ^ (i >> 1)  // convert to Gray",
		"i ^ (i >> 1) -- a note",
		"# Gray\ni ^ i >> 1",
		"self.count ^ (self.count >> 1)",
		"(k ^ k >> 1) % 2**n",
		"i == 0 ? 0 : i ^ i >> 1 + 0 * ctz(i)",
		"flip: k => ctz(k)",
		"gray(n::Int) = n ⊻ (n >> 1)",
		"gray(x::UInt8) = xor(x, x >> 1)",
		"gray = n ^ (n >> 1) // 3-bit",
		"int g(int x, int bits) { return x ^ x >> 1; }",
	} {
		got, err := words(text, 3)
		if assert.NoError(t, err, text) {
			assert.Equal(t, []uint32{0, 1, 3, 2, 6, 7, 5, 4}, got, text)
		}
	}
}

// The values are those that C, Go and MATLAB give.
func TestComparisonsAndBitFunctions(t *testing.T) {
	for text, want := range map[string][]uint32{
		"i < 2": {1, 1, 0, 0}, "i <= 2": {1, 1, 1, 0}, "i > 2": {0, 0, 0, 1}, "i >= 2": {0, 0, 1, 1}, "i == 1": {0, 1, 0, 0}, "i != 1": {1, 0, 1, 1},
		"i <= n": {1, 1, 1, 0}, "(i & 1) == 0 ? 3 : i < 2 ? 1 : 2": {3, 1, 3, 2}, "i mod 3": {0, 1, 2, 0}, "mod(-i, 4)": {0, 3, 2, 1},
		"bitand(i, 2)": {0, 0, 2, 2}, "bitor(i, 1)": {1, 1, 3, 3}, "bitget(i, 1)": {0, 1, 0, 1}, "bitset(i, 2)": {2, 3, 2, 3},
		"bitshift(i / 2, 1)": {0, 0, 2, 2}, "func f(i int) int { return 1 + i>>1 }": {1, 1, 2, 2}, "1 + i>>1": {0, 1, 1, 2},
		"g(k) = n ^ k": {2, 3, 0, 1}, "i // n": {0, 0, 1, 1}, "i % max(n, 1)": {0, 1, 0, 1}, "--i": {0, 1, 2, 3},
	} {
		got, _ := words(text, 2)
		assert.Equal(t, want, got, text)
	}
}

func TestARuleSaysWhatItsVariablesAre(t *testing.T) {
	for text, want := range map[string]string{
		"n ^ (n >> 1)":      "[Here n is the index, from 0.]",
		"n - 1 & k":         "[Here k is the index, from 0, and n is the number of bits.]",
		"flip: k % 2^n":     "[Here k is the index, from 1, and n is the number of bits. “^” is XOR. For a power, write 2**n.]",
		"3":                 "[]",
		"x // width":        "[Here x is the index, from 0. “// width” was taken for a comment.]",
		"return x; // done": "[Here x is the index, from 0.]",
	} {
		r, err := rule.Parse(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, fmt.Sprint(r.Notes()), text)
	}
}

func TestWhatCouldBeMisreadIsRefusedWithTheRightSpelling(t *testing.T) {
	for marked, problem := range map[string]string{
		"n xor (n «shr» 1)": "Write a >> b", "«bitwXor»(i, 1)": "Write a ^ b", "i «if» i < 2 else 0": "Write c ? a : b",
		"«np.bitwise_xor»(i, 1)": "Write a ^ b", "b«[»1] ^ b": "looks like", "n «~» (n >> 1)": "Write a ^ b", "«(uint8_t)»(b ^ b >> 1)": "cast",
		"(n ^ n >> 1) % (1 << «bits»)": "both n and bits", "«gray»(i)": "looks like i ^ (i >> 1)",
		"bitxor(i, 2«^»n - 1)": "may be a power", "i & 1 «==» 0": "brackets are needed", "0 «<» i < 3": "brackets are needed",
		"floor«(i/2 + 1/2)»": "one fraction", "i «?» 1": "no “:”", "«-i >>> 1»": "when i is 1 the number on the left",
		"[i «for i in range(1, 9)»]": "count from 0", "[i «for i in range(8) if i > 2»]": "count from 0",
		"G(«n - 1») = n": "only name the index", "inverse[g] = «i»": "both g and i", "def g(n): return n >> «k»": "both n and k",
		"i ^ 1«; i»": "one expression", "x = «i >> 1; return» x ^ i": "one expression", "«for (i = 0; i < 8; i++) g[i] =» i": "one expression", "«1n»": "not a whole number",
		"gray[«i»] = n ^ (n >> 1);": "does not use it", "bitxor(k, floor(k/2«^»1))": "may be a power",
		"«ctz(k)»": "when k is 0", "«bitget(k, 0)»": "bitget(0, 0)", "«n + 1»": "word 7 would be 8",
	} {
		text := strings.NewReplacer("«", "", "»", "").Replace(marked)
		_, err := words(text, 3)
		var fault *rule.Error
		if assert.ErrorAs(t, err, &fault, text) {
			assert.Contains(t, fault.Error(), problem, text)
			assert.Equal(t, marked, text[:fault.Start]+"«"+text[fault.Start:fault.End]+"»"+text[fault.End:])
		}
	}
}
