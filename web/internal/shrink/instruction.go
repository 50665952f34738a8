package shrink

import (
	"bytes"
	"encoding/binary"
)

// Opcodes, by their names in the specification.
const (
	block         = 0x02
	loop          = 0x03
	ifThen        = 0x04
	end           = 0x0b
	br            = 0x0c
	brIf          = 0x0d
	brTable       = 0x0e
	ret           = 0x0f
	call          = 0x10
	callIndirect  = 0x11
	selectOne     = 0x1b
	localGet      = 0x20
	localSet      = 0x21
	localTee      = 0x22
	globalSet     = 0x24
	firstLoad     = 0x28
	i64Store      = 0x37
	lastStore     = 0x3e
	i32Const      = 0x41
	i64Const      = 0x42
	f32Const      = 0x43
	f64Const      = 0x44
	i64Add        = 0x7c
	i64ShrU       = 0x88
	i32WrapI64    = 0xa7
	i64ExtendI32U = 0xad
	lastNumeric   = 0xc4
	extended      = 0xfc

	memoryCopy, memoryFill = 10, 11 // after extended
	noResult               = 0x40   // the type of a block
	i32Type, i64Type       = 0x7f, 0x7e
	signBit                = 0x40 // in the last byte of a constant
)

// An instruction has its bytes, and those of its operands that are whole numbers. A
// negative constant is misread, but only ever copied.
type instruction struct {
	code     []byte
	operands []int
}

func (i instruction) opcode() byte { return i.code[0] }

func (i instruction) is(code ...byte) bool { return bytes.Equal(i.code, code) }

// isAddress reports whether i is a constant of 64 bits that is not negative.
func (i instruction) isAddress() bool {
	return i.opcode() == i64Const && i.code[len(i.code)-1]&signBit == 0
}

// decode splits a function into the declaration of its locals, and its instructions. It
// reports false for one that is cut short, or has an instruction that Go does not write.
func decode(function []byte) (locals []byte, list []instruction, ok bool) {
	r := reader{rest: function}
	r.numbers(2 * r.number()) // pairs of a count and a type
	locals = function[:len(function)-len(r.rest)]
	for len(r.rest) > 0 && !r.failed {
		start := r.rest
		operands := r.operands(r.take(1)[0])
		list = append(list, instruction{start[:len(start)-len(r.rest)], operands})
	}
	return locals, list, !r.failed
}

type reader struct {
	rest   []byte
	failed bool
}

func (r *reader) operands(opcode byte) []int {
	switch {
	case opcode == brTable:
		return r.numbers(r.number() + 1)
	case opcode == callIndirect, firstLoad <= opcode && opcode <= lastStore:
		return r.numbers(2)
	case block <= opcode && opcode <= ifThen, opcode == br, opcode == brIf, opcode == call,
		localGet <= opcode && opcode <= globalSet, lastStore < opcode && opcode <= i64Const:
		return r.numbers(1)
	case opcode == f32Const:
		r.take(4)
	case opcode == f64Const:
		r.take(8)
	case opcode == extended:
		return r.extendedOperands()
	case !isPlain(opcode):
		r.failed = true
	}
	return nil
}

// isPlain reports whether an opcode is known to have no operands.
func isPlain(opcode byte) bool {
	const unreachable, nop, otherwise, drop = 0x00, 0x01, 0x05, 0x1a
	switch opcode {
	case unreachable, nop, otherwise, end, ret, drop, selectOne:
		return true
	}
	return f64Const < opcode && opcode <= lastNumeric
}

func (r *reader) extendedOperands() []int {
	const lastTruncation = 7
	switch kind := r.number(); {
	case kind == memoryCopy:
		return r.numbers(2)
	case kind == memoryFill:
		return r.numbers(1)
	case kind > lastTruncation:
		r.failed = true
	}
	return nil
}

func (r *reader) take(count int) []byte {
	if count > len(r.rest) {
		r.failed = true
		return make([]byte, count)
	}
	taken := r.rest[:count]
	r.rest = r.rest[count:]
	return taken
}

func (r *reader) number() int {
	const more = 0x80
	start := r.rest
	for r.take(1)[0]&more != 0 {
	}
	value, _ := binary.Uvarint(start)
	return int(value)
}

func (r *reader) numbers(count int) (list []int) {
	for len(list) < count && !r.failed {
		list = append(list, r.number())
	}
	return list
}
