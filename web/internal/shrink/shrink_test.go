package shrink

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestDataSegmentsAreMergedAndOtherSectionsKept(t *testing.T) {
	const header, other = "\x00asm\x01\x00\x00\x00", "\x05\x03\x01\x00\x01"
	program := header + other + "\x0b\x0e\x02" + "\x00\x41\x01\x0b\x02ab" + "\x00\x41\x05\x0b\x01c"
	merged, err := Program([]byte(program))
	require.NoError(t, err)
	assert.Equal(t, header+other+"\x0b\x0c\x01"+"\x00\x41\x00\x0b\x06\x00ab\x00\x00c", string(merged))

	_, err = Program([]byte(program[:len(program)-1]))
	assert.ErrorIs(t, err, errNotGoProgram)
}

func TestAWholeProgramStillRuns(t *testing.T) {
	if _, err := exec.LookPath("node"); err != nil {
		t.Skip("there is no node to run it")
	}
	file := filepath.Join(t.TempDir(), "program.wasm")
	run := func(name string, args ...string) string {
		cmd := exec.Command(name, args...)
		cmd.Env = append(cmd.Environ(), "GOOS=js", "GOARCH=wasm")
		if name == "node" {
			cmd.Env = []string{} // A program has little room for it.
		}
		out, err := cmd.CombinedOutput()
		require.NoError(t, err, string(out))
		return strings.TrimSpace(string(out))
	}
	if version := run("go", "env", "GOVERSION"); !Tested(version) {
		t.Skipf("the programs of %s are not shrunk", version)
	}
	run("go", "build", "-o", file, "./testdata/program")
	program, err := os.ReadFile(file)
	require.NoError(t, err)
	program, err = Program(program)
	require.NoError(t, err)
	require.NoError(t, os.WriteFile(file, program, 0o600))

	loader := filepath.Join(run("go", "env", "GOROOT"), "lib", "wasm", "wasm_exec_node.js")
	assert.Equal(t, "12507501\nvalue method main._._ called using nil *_ pointer\nassignment to entry in nil map false false", run("node", loader, file))
}

// function has three places, 0 to 2, of which the first two have the given code.
func function(first, second string) string {
	const (
		locals   = "\x01\x01\x7f"
		labels   = "\x02\x40" + "\x03\x40" + "\x02\x40\x02\x40\x02\x40"
		dispatch = "\x20\x00\x0e\x02\x00\x01\x02"
		tail     = "\x41\x00\x0f" + "\x0b\x00" + "\x0b\x41\x01\x0b"
	)
	return locals + labels + dispatch + "\x0b" + first + "\x0b" + second + "\x0b" + tail
}

func TestBranchesAreStraightened(t *testing.T) {
	const (
		toLast     = "\x41\x02\x21\x00\x0c\x02" // from the first place, round the loop
		toLastInIf = "\x04\x40\x41\x02\x21\x00\x0c\x03\x0b"
		toFirst    = "\x41\x00\x21\x00\x0c\x01" // from the second
		unwinding  = "\x04\x40\x41\x01\x0f\x0b"
		indirect   = "\x21\x00\x41\x00\x20\x00\x11\x00\x00"
		float      = "\x44" + toLast + "\x0d\x03"
	)
	changed := map[string][2]string{
		"a jump forward":    {function(toLast, ""), function("\x0c\x01", "")},
		"one within an if":  {function(toLastInIf, ""), function("\x04\x40\x0c\x02\x0b", "")},
		"an indirect call":  {function(toLast, indirect), function("\x0c\x01", indirect)},
		"calls that unwind": {function("\x10\x07\x0d\x03", "\x0d\x02"), function("\x10\x07"+unwinding, unwinding)},
	}
	for name, c := range changed {
		assert.Equal(t, c[1], string(straighten([]byte(c[0]))), name)
	}
	kept := map[string]string{
		"a jump back":                    function("", toFirst),
		"a branch to another label":      function("\x0d\x01", ""),
		"a constant that looks like one": function(float, ""),
		"another reader of local 0":      function(toLast, "\x20\x00\x1a"),
		"an unknown instruction":         function(toLast, "\xfd\x0f"),
		"a function that is cut short":   function(toLast, "") + "\x42\x80",
		"a block that yields no 1":       "\x00\x02\x40\x0d\x00\x0b\x41\x00\x0b",
	}
	for name, f := range kept {
		assert.Equal(t, f, string(straighten([]byte(f))), name)
	}
}

func TestACallCountsOnFromTheOneBeforeUnlessAJumpComesBetween(t *testing.T) {
	const (
		calling = "\x37\x03\x00\x41\x00\x10\x07"
		first   = "\x42\x81\x80\x80\x01" + calling + "\x20\x02\x1a" // 0x200001, and a use of local 2
		second  = "\x42\x82\x80\x80\x01" + calling                  // 0x200002
		locals  = "\x02\x01\x7f\x02\x7e" + "\x42\x80\x80\x80\x01\x22\x02" + "\x20\x00\xad\x7c\x21\x03"

		firstFromBase  = "\x20\x02\x42\x01\x7c\x22\x03" + calling + "\x20\x04\x1a"
		secondFromBase = "\x20\x02\x42\x02\x7c\x22\x03" + calling
		secondFromLast = "\x20\x03\x42\x01\x7c\x22\x03" + calling
	)
	for name, c := range map[string]struct{ jump, second string }{
		"no jump":               {"", secondFromLast},
		"a branch":              {"\x0d\x00", secondFromBase},
		"a jump round the loop": {"\x04\x40\x41\x01\x21\x00\x0c\x03\x0b", secondFromBase},
	} {
		want := function(c.jump+firstFromBase, c.second)
		assert.Equal(t, locals+want[3:], string(shareReturnAddresses([]byte(function(c.jump+first, second)))), name)
	}
	assert.Equal(t, function("", ""), string(shareReturnAddresses([]byte(function("", "")))))
}

func TestFolding(t *testing.T) {
	const (
		sp, plus8   = "\x20\x01", "\xad\x42\x08\x7c\xa7"
		load, store = "\x29\x03", "\x37\x03" // each followed by its offset
	)
	for name, c := range map[string][2]string{
		"a load":                 {sp + plus8 + load + "\x02", sp + load + "\x0a"},
		"a store of a load":      {sp + plus8 + sp + plus8 + load + "\x01" + store + "\x00", sp + sp + load + "\x09" + store + "\x08"},
		"a lone branch in an if": {"\x04\x40\x0c\x02\x0b", "\x0d\x01"},
	} {
		assert.Equal(t, function(c[1], ""), string(fold([]byte(function(c[0], "")))), name)
	}
	for name, kept := range map[string]string{
		"an address that is the value": sp + sp + plus8 + "\x36\x02\x00",
		"a call before the store":      sp + plus8 + "\x10\x07" + store + "\x00",
		"a negative offset":            sp + "\xad\x42\x78\x7c\xa7" + load + "\x00",
		"a branch to the if itself":    "\x04\x40\x0c\x00\x0b",
	} {
		assert.Equal(t, function(kept, ""), string(fold([]byte(function(kept, "")))), name)
	}
}
