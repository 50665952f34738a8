package shrink

import (
	"bytes"
	"encoding/binary"
	"slices"
)

// Before each call Go stores a return address, whose high part numbers the caller:
//
//	i64.const address
//	i64.store
//	i32.const 0
//	call
//
// With that part kept in a local, calls look alike from one function to the next.

const (
	i64Store = 0x37
	i64Add   = 0x7c
	i32Type  = 0x7f
	i64Type  = 0x7e

	placeBits = 16 // the low part of an address
	baseLocal = 2  // after a Go function's one parameter, and its stack pointer
	signBit   = 0x40
)

// shareReturnAddresses leaves alone a function that makes no call.
func shareReturnAddresses(function []byte) []byte {
	locals, list, ok := decode(function)
	var calls []int
	for i := 0; ok && i < len(list); i++ {
		if storesReturnAddress(list[i:]) {
			calls = append(calls, i)
		}
	}
	kinds, size := binary.Uvarint(locals)
	stackPointer := []byte{1, i32Type}
	if len(calls) == 0 || !bytes.HasPrefix(locals[size:], stackPointer) {
		return function
	}
	base := list[calls[0]].operands[0] >> placeBits << placeBits
	out := binary.AppendUvarint(nil, kinds+1)
	out = slices.Concat(out, stackPointer, []byte{1, i64Type}, locals[size+len(stackPointer):])
	out = append(appendConstant(out, base), localSet, baseLocal)
	for i, now := range list {
		_, isCall := slices.BinarySearch(calls, i)
		switch opcode := now.opcode(); {
		case isCall && now.operands[0] >= base:
			out = append(appendConstant(append(out, localGet, baseLocal), now.operands[0]-base), i64Add)
		case localGet <= opcode && opcode <= localTee && now.operands[0] >= baseLocal:
			out = binary.AppendUvarint(append(out, opcode), uint64(now.operands[0]+1))
		default:
			out = append(out, now.code...)
		}
	}
	return out
}

func storesReturnAddress(next []instruction) bool {
	return len(next) >= 4 && next[0].opcode() == i64Const && next[0].code[len(next[0].code)-1]&signBit == 0 &&
		next[1].opcode() == i64Store && next[2].is(i32Const, 0) && next[3].opcode() == call
}

// appendConstant writes one that is not negative.
func appendConstant(out []byte, value int) []byte {
	out = binary.AppendUvarint(append(out, i64Const), uint64(value))
	if last := len(out) - 1; out[last]&signBit != 0 {
		out[last] |= 0x80
		out = append(out, 0)
	}
	return out
}
