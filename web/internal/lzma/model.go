package lzma

import "math/bits"

const (
	shortest, longest = 2, 273 // of a match

	// A literal is foreseen by the whole byte before it, which in a program is often its opcode.
	// Its position says nothing, so the format's other two properties are 0.
	literalContextBits = 8
)

// A step is one byte, or a copy of earlier ones.
type step struct {
	kind     kind
	length   int16
	distance int32 // of a match; for a repeat, which of the latest distances it has
}

type kind uint8

const (
	literal kind = iota
	match
	repeat      // a match at one of the latest distances
	shortRepeat // one byte, at the very latest
)

// A history is what the format remembers of the steps so far.
type history struct {
	state     uint8 // sums up their kinds
	distances [4]int32
}

const states, firstAfterCopy = 12, 7

var nextState = [...][states]uint8{
	literal:     {0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 4, 5},
	match:       {7, 7, 7, 7, 7, 7, 7, 10, 10, 10, 10, 10},
	repeat:      {8, 8, 8, 8, 8, 8, 8, 11, 11, 11, 11, 11},
	shortRepeat: {9, 9, 9, 9, 9, 9, 9, 11, 11, 11, 11, 11},
}

func (h history) after(s step) history {
	h.state = nextState[s.kind][h.state]
	switch d := h.distances; s.kind {
	case match:
		h.distances = [4]int32{s.distance, d[0], d[1], d[2]}
	case repeat:
		copy(h.distances[1:], d[:s.distance])
		h.distances[0] = d[s.distance]
	}
	return h
}

// A model has the chances of every choice in the format. Its methods write a part of a step, and return its price.
type model struct {
	isCopy, isRepeat, isLong [states]chance
	isOlder                  [3][states]chance

	literals                    [1 << literalContextBits][0x300]chance
	matchLengths, repeatLengths lengths

	slots   [lengthClasses][64]chance
	near    [firstFarSlot][32]chance
	aligned [1 << alignedBits]chance
}

const lengthClasses, firstFarSlot, alignedBits = 4, 14, 4

func (m *model) write(e *rangeEncoder, data []byte, at int, h history, s step) {
	m.kind(e, h, s)
	switch s.kind {
	case literal:
		m.literal(e, data, at, h)
	case match:
		m.matchLengths.write(e, int(s.length))
		m.distance(e, int(s.distance), int(s.length))
	case repeat:
		m.repeatLengths.write(e, int(s.length))
	}
}

func (m *model) kind(e *rangeEncoder, h history, s step) price {
	if s.kind == literal {
		return e.bit(&m.isCopy[h.state], 0)
	}
	total := e.bit(&m.isCopy[h.state], 1) + e.bit(&m.isRepeat[h.state], bitOf(s.kind != match))
	if s.kind == match {
		return total
	}
	for i := range min(int(s.distance)+1, len(m.isOlder)) {
		total += e.bit(&m.isOlder[i][h.state], bitOf(int(s.distance) > i))
	}
	if s.distance == 0 {
		total += e.bit(&m.isLong[h.state], bitOf(s.kind == repeat))
	}
	return total
}

// literal goes by the byte that a copy would have brought next, for as long as their bits agree.
func (m *model) literal(e *rangeEncoder, data []byte, at int, h history) (total price) {
	chances, agrees, expected := &m.literals[0], h.state >= firstAfterCopy, 0
	if at > 0 {
		chances = &m.literals[data[at-1]>>(8-literalContextBits)]
	}
	if agrees {
		expected = int(data[at-int(h.distances[0])])
	}
	for node, i := 1, 7; i >= 0; i-- {
		bit, table := int(data[at])>>i&1, bitOf(agrees)*(1+expected>>i&1)
		total += e.bit(&chances[table<<8+node], bit)
		node, agrees = node<<1|bit, agrees && bit == expected>>i&1
	}
	return total
}

// distance writes a slot, which stands for the top two bits and their place, and then the lower bits.
func (m *model) distance(e *rangeEncoder, distance, length int) price {
	value := distance - 1
	lower := max(0, bits.Len(uint(value))-2)
	slot := 2*lower + value>>lower
	total := e.tree(m.slots[lengthClass(length)][:], 6, slot)
	if slot < firstFarSlot {
		return total + e.reverseTree(m.near[slot][:], lower, value)
	}
	return total + e.direct(lower-alignedBits, value>>alignedBits) + e.reverseTree(m.aligned[:], alignedBits, value)
}

func lengthClass(length int) int { return min(length-shortest, lengthClasses-1) }

type lengths struct {
	isMiddling, isLong chance
	short, middling    [8]chance
	long               [256]chance
}

func (l *lengths) write(e *rangeEncoder, length int) price {
	switch value := length - shortest; {
	case value < 8:
		return e.bit(&l.isMiddling, 0) + e.tree(l.short[:], 3, value)
	case value < 16:
		return e.bit(&l.isMiddling, 1) + e.bit(&l.isLong, 0) + e.tree(l.middling[:], 3, value-8)
	default:
		return e.bit(&l.isMiddling, 1) + e.bit(&l.isLong, 1) + e.tree(l.long[:], 8, value-16)
	}
}

func (l *lengths) prices() (byLength [longest + 1]price) {
	for length := shortest; length <= longest; length++ {
		byLength[length] = l.write(nil, length)
	}
	return byLength
}

func bitOf(holds bool) int {
	if holds {
		return 1
	}
	return 0
}
