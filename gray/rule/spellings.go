package rule

import (
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
)

const onlyExpression phrase.Text = "a rule is one expression, such as i ^ (i >> 1), so this cannot be part of it"

// foreign has what other languages write, and how a rule spells it. These are not synonyms, since
// they bind or mean otherwise from one language to the next.
var foreign = []struct{ theirs, ours string }{
	{"shr ushr srl sra lsr asr shiftr rshift right_shift shift_right bitwshiftr bitshiftright", "a >> b"},
	{"shl sll lsl shiftl lshift left_shift shift_left bitwshiftl bitshiftleft", "a << b"},
	{"~ ^^^ eor ieor lxor bxor logxor bitwxor bitwise_xor", "a ^ b"},
	{"and && ∧ iand band logand bitwand bitwise_and", "(a) & (b)"},
	{"or || ∨ ior bor logior bitwor bitwise_or", "(a) | (b)"},
	{"not ¬ bitcmp bitnot", "~a"},
	{"!", "(a == 0)"},
	{`div quot idivide \ \frac`, "a / b"},
	{"rem", "a % b"},
	{"pow power", "a ** b"},
	{"int fix trunc", "floor(a / b)"},
	{"ceil ⌈", "(a + b - 1) / b"},
	{"if else ifelse", "c ? a : b"},
	{"bit_count bitcount count_ones onescount __builtin_popcount", "popcount(a)"},
	{"trailing_zeros trailingzeros numberoftrailingzeros __builtin_ctz", "ctz(a)"},
}

// inOurSpelling returns an error that shows how a rule writes a token, or nil if it has no way to.
func inOurSpelling(t token) error {
	for _, f := range foreign {
		if strings.Contains(" "+f.theirs+" ", " "+bareName(t.text)+" ") {
			return t.fault("a rule cannot have “{token}”. Write {spelling} instead", t.written, f.ours)
		}
	}
	return nil
}

// bareName returns a function's name in small letters, without any package such as Math.
func bareName(name string) string { return strings.ToLower(name[strings.LastIndex(name, ".")+1:]) }
