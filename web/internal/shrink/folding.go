package shrink

import (
	"encoding/binary"
	"slices"
)

// fold replaces two of the compiler's long ways of saying a short thing. Go adds to its stack
// pointer in 64 bits, where a load or a store could have an offset:
//
//	local.get 1, i64.extend_i32_u, i64.const offset, i64.add, i32.wrap_i64
//
// And it puts a lone branch within an if.
func fold(function []byte) []byte {
	locals, list, ok := decode(function)
	if !ok || !hasStackPointer(locals) {
		return function
	}
	out := slices.Clone(locals)
	for i := 0; i < len(list); i++ {
		rest := list[i:]
		if len(rest) > 2 && rest[0].is(ifThen, noResult) && rest[1].opcode() == br && rest[1].operands[0] > 0 && rest[2].is(end) {
			out = binary.AppendUvarint(append(out, brIf), uint64(rest[1].operands[0]-1))
			i += 2
			continue
		}
		out = append(out, rest[0].code...)
		if !addsToStackPointer(rest) {
			continue
		}
		if access := accessOf(rest[additionLength:]); access != nil {
			alignment, offset := access.operands[0], access.operands[1]+rest[2].operands[0]
			access.code = binary.AppendUvarint([]byte{access.opcode(), byte(alignment)}, uint64(offset))
			i += additionLength - 1
		}
	}
	return out
}

const additionLength = 5

func addsToStackPointer(next []instruction) bool {
	return len(next) > additionLength && next[0].is(localGet, stackPointer) && next[1].is(i64ExtendI32U) &&
		next[2].isAddress() && next[3].is(i64Add) && next[4].is(i32WrapI64)
}

// accessOf returns the load or store that takes the address on top of the stack. It is nil if
// something else takes that, or if the way there is not a plain expression.
func accessOf(next []instruction) *instruction {
	above := 0 // values on top of the address
	for i := range next {
		takes, gives, known := next[i].effect()
		switch opcode := next[i].opcode(); {
		case !known:
			return nil
		case takes == above+1 && firstLoad <= opcode && opcode <= lastStore:
			return &next[i]
		case takes > above:
			return nil
		}
		above += gives - takes
	}
	return nil
}

// effect returns how many values an instruction takes from the stack and puts there. It knows
// only the common ones that neither branch nor call.
func (i instruction) effect() (takes, gives int, known bool) {
	const globalGet, lastLoad, i32Eqz, i64Eqz, lastComparison, i64Rotr, firstConversion = 0x23, 0x35, 0x45, 0x50, 0x66, 0x8a, 0xa7
	switch opcode := i.opcode(); {
	case opcode == localGet, opcode == globalGet, i32Const <= opcode && opcode <= f64Const:
		return 0, 1, true
	case firstLoad <= opcode && opcode <= lastLoad, opcode == localTee, opcode == i32Eqz, opcode == i64Eqz,
		firstConversion <= opcode && opcode <= lastNumeric:
		return 1, 1, true
	case lastLoad < opcode && opcode <= lastStore:
		return 2, 0, true
	case i32Eqz < opcode && opcode <= lastComparison, i64Add <= opcode && opcode <= i64Rotr:
		return 2, 1, true
	}
	return 0, 0, false
}
