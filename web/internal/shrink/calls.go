package shrink

import (
	"bytes"
	"encoding/binary"
	"slices"
)

// Before each call Go stores a return address, whose high part numbers the caller and whose
// low part is the place to resume at:
//
//	i64.const address
//	i64.store
//	i32.const 0
//	call
//
// Calls look alike from one function to the next if the high part is kept in a local. Most look
// just the same if they count on from the call before, whose address is kept in another.

const (
	placeBits = 16 // the low part of an address

	// These locals follow a Go function's one parameter.
	stackPointer, baseLocal, latestLocal = 1, 2, 3
	addedLocals                          = 2
)

// shareReturnAddresses leaves alone a function that makes no call.
func shareReturnAddresses(function []byte) []byte {
	locals, list, ok := decode(function)
	first := 0
	for ok && first < len(list) && !storesReturnAddress(list[first:]) {
		first++
	}
	if !ok || first == len(list) || !hasStackPointer(locals) {
		return function
	}
	base := list[first].operands[0] >> placeBits << placeBits
	kinds, size := binary.Uvarint(locals)
	out := binary.AppendUvarint(nil, kinds+1)
	out = slices.Concat(out, locals[size:size+2], []byte{addedLocals, i64Type}, locals[size+2:])
	// A function that is resumed is given the place that its last call stored.
	out = append(appendConstant(out, base), localTee, baseLocal, localGet, 0, i64ExtendI32U, i64Add, localSet, latestLocal)

	flow := newFlow(list)
	for i, now := range list {
		switch opcode := now.opcode(); {
		case storesReturnAddress(list[i:]) && now.operands[0]>>placeBits == base>>placeBits:
			out = flow.appendAddress(out, base, now.operands[0])
		case localGet <= opcode && opcode <= localTee && now.operands[0] >= baseLocal:
			out = binary.AppendUvarint(append(out, opcode), uint64(now.operands[0]+addedLocals))
		default:
			out = append(out, now.code...)
		}
		flow.pass(i)
	}
	return out
}

func hasStackPointer(locals []byte) bool {
	_, size := binary.Uvarint(locals)
	return bytes.HasPrefix(locals[size:], []byte{1, i32Type})
}

func storesReturnAddress(next []instruction) bool {
	if len(next) < 4 || !next[0].isAddress() || next[1].opcode() != i64Store {
		return false
	}
	direct := next[2].is(i32Const, 0) && next[3].opcode() == call
	return direct || next[2].is(i64Const, placeBits) && next[3].is(i64ShrU)
}

// A flow follows a function in order, and knows when the latest address is the same on every way there.
type flow struct {
	list   []instruction
	layout layout
	joins  map[int]bool // the labels that something branches to, by where they start
	open   []int
	latest int  // or none
	fresh  bool // that call is the last thing in its place, so far
}

func newFlow(list []instruction) *flow {
	f := &flow{list: list, layout: layoutOf(list), joins: map[int]bool{}, latest: none}
	var open []int
	for i, now := range list {
		switch {
		case now.opcode() == br, now.opcode() == brIf:
			f.joins[labelAt(open, now.operands[0])] = true
		case now.is(localSet, 0) && i > 0 && list[i-1].opcode() == i32Const && list[i-1].operands[0] < len(f.layout.places):
			f.joins[f.layout.places[list[i-1].operands[0]]] = true
		}
		open = enclosing(open, now, i)
	}
	return f
}

// appendAddress notes the address only if the call is always made, and is resumed at the end of its place.
func (f *flow) appendAddress(out []byte, base, address int) []byte {
	if f.latest != none && address >= f.latest {
		out = append(appendConstant(append(out, localGet, latestLocal), address-f.latest), i64Add)
	} else {
		out = append(appendConstant(append(out, localGet, baseLocal), address-base), i64Add)
	}
	if place := address - base; place < len(f.layout.places) && f.layout.places[place] == labelAt(f.open, 0) {
		f.latest, f.fresh = address, true
		out = append(out, localTee, latestLocal)
	}
	return out
}

// pass moves on over the instruction at i.
func (f *flow) pass(i int) {
	now, label := f.list[i], labelAt(f.open, 0)
	f.open = enclosing(f.open, now, i)
	closesIf := now.is(end) && label >= 0 && f.list[label].opcode() == ifThen
	switch {
	case now.opcode() == loop:
		f.latest = none
	case now.is(end) && !closesIf:
		if !f.fresh || f.joins[label] {
			f.latest = none
		}
		f.fresh = false
	}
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
