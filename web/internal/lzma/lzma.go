// Package lzma packs a file that is downloaded often, in the format of the LZMA SDK. A program
// comes out a third smaller than in gzip, whose window is too short for it, and assets/lzma.js
// unpacks it in any browser.
//
// The gain depends on finding the cheapest way through all the matches. An encoder that takes
// the next long one, as github.com/ulikunitz/xz does, is hardly better than gzip here.
package lzma

import (
	"encoding/binary"
	"slices"
)

// Revision goes up whenever the output changes, for those who cache it.
const Revision = 1

// Prices are worked out again for each block, as the model learns.
const blockSize = 8 << 10

// Pack returns the data as a .lzma file. Equal data gives equal bytes.
func Pack(data []byte) []byte {
	const leastDictionary = 1 << 12
	header := binary.LittleEndian.AppendUint32([]byte{literalContextBits}, uint32(max(len(data), leastDictionary)))
	header = binary.LittleEndian.AppendUint64(header, uint64(len(data)))

	p, out, now := newParser(data), newRangeEncoder(), history{distances: [4]int32{1, 1, 1, 1}}
	for at := 0; at < len(data); {
		for _, s := range p.cheapest(at, min(at+blockSize, len(data)), now) {
			p.model.write(out, data, at, now, s)
			at, now = at+int(s.length), now.after(s)
		}
	}
	return slices.Concat(header, out.finish())
}
