package shrink

import (
	"bytes"
	"encoding/binary"
)

// segmentStart begins an active segment of memory 0, up to the value of its "i32.const".
const segmentStart = "\x00\x41"

// mergeSegments puts all the data in one segment. Go's linker cuts out every run of
// zeros, which leaves up to 100,000 segments; their headers take about a tenth of the
// compressed download, and the zeros next to nothing.
func mergeSegments(in *bytes.Buffer) ([]byte, error) {
	count, err := binary.ReadUvarint(in)
	if err != nil {
		return nil, err
	}
	var memory []byte
	for range count {
		start := string(in.Next(len(segmentStart)))
		address, _ := binary.ReadUvarint(in) // signed in the format, but never negative
		last, _ := in.ReadByte()
		data, err := readVector(in)
		if err != nil || start != segmentStart || last != end || address >= 1<<31 {
			return nil, errNotGoProgram
		}
		memory = append(memory, make([]byte, max(0, int(address)+len(data)-len(memory)))...)
		copy(memory[address:], data)
	}
	dropTraceTables(memory)
	section := append([]byte{1}, segmentStart...)
	return appendVector(append(section, 0, end), memory), nil
}
