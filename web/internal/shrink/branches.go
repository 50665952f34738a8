package shrink

import (
	"encoding/binary"
	"slices"
)

// WebAssembly has no goto, so Go lays a function out like this:
//
//	block                     ;; left in order to unwind the stack
//	  loop
//	    block … block
//	      br_table (local 0)  ;; to the end of the block where that place starts
//	    end … end             ;; each followed by its code
//	  end
//	end
//	i32.const 1               ;; "unwinding"
//
// A jump sets local 0 and goes round the loop, and each call may leave the outer block.
// Both name their label by a depth that changes all the time, which compresses badly.

// straighten makes each jump forward go there directly, and each unwinding a return. It
// leaves alone what is not laid out as above.
func straighten(function []byte) []byte {
	locals, list, ok := decode(function)
	if !ok {
		return function
	}
	f := layoutOf(list)
	out := slices.Clone(locals)
	var open []int // where each enclosing label starts, outermost first
	for i := 0; i < len(list); i++ {
		if depth, direct := f.jumpAt(list[i:], open); direct {
			out = binary.AppendUvarint(append(out, br), uint64(depth))
			i += jumpLength - 1
			continue
		}
		now := list[i]
		if now.opcode() == brIf && labelAt(open, now.operands[0]) == f.unwind {
			now.code = []byte{ifThen, noResult, i32Const, 1, ret, end}
		}
		out = append(out, now.code...)
		open = enclosing(open, list[i], i)
	}
	return out
}

const (
	none       = -1
	outside    = -2 // the label of the function itself
	jumpLength = 3  // i32.const, local.set 0, br
)

// A layout says at which instructions a function's labels start.
type layout struct {
	unwind, loop int   // or none
	places       []int // by the value of local 0
}

func layoutOf(list []instruction) layout {
	f := layout{unwind: none, loop: none}
	var open []int
	for i, now := range list {
		if len(open) == 1 && now.is(end) && returnsOne(list[i+1:]) && list[open[0]].is(block, noResult) {
			f.unwind = open[0]
		}
		if now.opcode() == brTable && dispatches(list, i) {
			f.loop = lastBefore(list, i-1, loop)
			for _, depth := range now.operands {
				f.places = append(f.places, labelAt(open, depth))
			}
		}
		open = enclosing(open, now, i)
	}
	return f
}

func returnsOne(rest []instruction) bool {
	return len(rest) == 2 && rest[0].is(i32Const, 1) && rest[1].is(end)
}

// dispatches reports whether the table at i is the only reader of what a jump leaves in local 0,
// and the first thing that the loop does. A function with no jumps has no loop.
func dispatches(list []instruction, i int) bool {
	for j, now := range list {
		if now.is(localGet, 0) != (j == i-1) && !isScratch(list, j) {
			return false
		}
	}
	acts := func(now instruction) bool { return !now.is(block, noResult) }
	head := lastBefore(list, i-1, loop)
	return head == none || !slices.ContainsFunc(list[head+1:i-1], acts)
}

// isScratch reports whether the instruction at i reads local 0 just after it was set, as an indirect call does.
func isScratch(list []instruction, i int) bool {
	return i >= 2 && list[i-2].is(localSet, 0) && list[i-1].is(i32Const, 0) && list[i].is(localGet, 0)
}

func lastBefore(list []instruction, i int, opcode byte) int {
	for i--; i >= 0; i-- {
		if list[i].opcode() == opcode {
			return i
		}
	}
	return none
}

// jumpAt returns the depth of the place that the next instructions jump to, if they are
// a jump and its block is still open.
func (f layout) jumpAt(next []instruction, open []int) (depth int, direct bool) {
	isJump := len(next) >= jumpLength && next[0].opcode() == i32Const && next[1].is(localSet, 0) &&
		next[2].opcode() == br && labelAt(open, next[2].operands[0]) == f.loop
	if !isJump || next[0].operands[0] >= len(f.places) {
		return 0, false
	}
	level := slices.Index(open, f.places[next[0].operands[0]])
	return len(open) - 1 - level, level >= 0
}

func labelAt(open []int, depth int) int {
	if depth >= len(open) {
		return outside
	}
	return open[len(open)-1-depth]
}

// enclosing returns the labels that are open after the instruction at i.
func enclosing(open []int, now instruction, i int) []int {
	switch now.opcode() {
	case block, loop, ifThen:
		return append(open, i)
	case end:
		return open[:max(0, len(open)-1)]
	}
	return open
}
