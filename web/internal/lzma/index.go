package lzma

import (
	"encoding/binary"
	"math/bits"
)

// An index keeps the places so far in binary search trees, ordered by the bytes that follow
// them. There is a tree for each hash of three bytes, and its root is its latest place.
type index struct {
	data     []byte
	roots    [1 << hashBits]int32
	children [][2]int32 // the smaller and the greater
}

const (
	hashBits = 20
	loaded   = 4  // bytes, of which the hash drops one
	deepest  = 32 // A deeper search finds next to nothing.
	nowhere  = 0  // So the first place is never matched, which costs a few bytes.
)

// insert makes a place the root of its tree, and appends each longer match that it meets on the
// way down. The places must come in order.
func (x *index) insert(at int, found []step) []step {
	text := x.data[at:min(at+longest, len(x.data))]
	if len(text) < loaded {
		return found
	}
	root := &x.roots[binary.LittleEndian.Uint32(text)<<8*0x9e3779b1>>(32-hashBits)]
	node := *root
	*root = int32(at)
	open := [2]*int32{&x.children[at][0], &x.children[at][1]}
	shared, best := [2]int{}, shortest-1
	for depth := 0; node != nowhere && depth < deepest; depth++ {
		length := min(shared[0], shared[1])
		length += commonLength(text[length:], x.data[int(node)+length:])
		if length > best {
			best, found = length, append(found, step{match, int16(length), int32(at) - node})
		}
		below := &x.children[node]
		if length == len(text) {
			*open[0], *open[1] = below[0], below[1]
			return found
		}
		side := bitOf(x.data[int(node)+length] > text[length])
		*open[side], shared[side] = node, length
		open[side], node = &below[1-side], below[1-side]
	}
	*open[0], *open[1] = nowhere, nowhere
	return found
}

// commonLength needs b to be at least as long as a.
func commonLength(a, b []byte) (n int) {
	for ; n+8 <= len(a); n += 8 {
		if differ := binary.LittleEndian.Uint64(a[n:]) ^ binary.LittleEndian.Uint64(b[n:]); differ != 0 {
			return n + bits.TrailingZeros64(differ)/8
		}
	}
	for n < len(a) && a[n] == b[n] {
		n++
	}
	return n
}
