package shrink

import (
	"bytes"
	"encoding/binary"
)

// These describe the runtime's table of functions: see pcHeader and _func in package
// runtime. The mark only finds the table, since Go has changed the layout and kept the mark.
const (
	tableMark = "\xf1\xff\xff\xff\x00\x00\x01\x08"

	// Offsets in the header.
	functionCount = 8
	namesAt       = 32
	unitsAt       = 40
	valuesAt      = 56
	functionsAt   = 64

	// Offsets in a function's record. Its lists of values and of data follow.
	name       = 4
	stackSizes = 16
	files      = 20
	lines      = 24
	valueCount = 28
	unit       = 32
	firstLine  = 36
	dataCount  = 43
	recordSize = 44

	// Places in those lists.
	unsafePoints, liveArguments      = 0, 3
	argumentLayout, argumentLiveness = 5, 6
)

var order = binary.LittleEndian

// dropTraceTables clears what only a stack trace reads, which is a seventh of the download:
// names, files, lines and the values of arguments.
func dropTraceTables(memory []byte) {
	start := bytes.Index(memory, []byte(tableMark))
	if start < 0 {
		return
	}
	table := memory[start:]
	header := func(at int) int { return int(order.Uint64(table[at:])) }
	values, functions := table[header(valuesAt):header(functionsAt)], table[header(functionsAt):]
	clear(table[header(unitsAt):header(valuesAt)])

	// Functions share equal lists of values, so those that are needed are copied back.
	old := bytes.Clone(values)
	clear(values)
	names := table[header(namesAt):header(unitsAt)]
	kept := []byte("\x00" + noName + "\x00")
	for i := range header(functionCount) {
		record := functions[order.Uint32(functions[8*i+4:]):]
		kept = rename(record, names, kept)
		for _, at := range trimRecord(record) {
			copy(values[at:], old[at:at+listLength(old[at:])])
		}
	}
	clear(names[copy(names, kept):])
}

// noName has the form of a method's, since the runtime takes that apart when one is called on nil.
const noName = "main.(*_)._"

// rename leaves only the runtime's functions their names, by which it knows its own goroutines.
// It returns the new table of names, which starts with an empty one and [noName].
func rename(record, old, kept []byte) []byte {
	own, _, _ := bytes.Cut(old[order.Uint32(record[name:]):], []byte{0})
	if !bytes.HasPrefix(own, []byte("runtime.")) {
		order.PutUint32(record[name:], 1)
		return kept
	}
	order.PutUint32(record[name:], uint32(len(kept)))
	return append(append(kept, own...), 0)
}

// trimRecord returns where the lists of values are that the function still needs.
func trimRecord(record []byte) (needed []int) {
	for _, field := range []int{files, lines, unit, firstLine} {
		order.PutUint32(record[field:], 0)
	}
	count := int(order.Uint32(record[valueCount:]))
	needed = append(needed, int(order.Uint32(record[stackSizes:])))
	for i := range count {
		field := record[recordSize+4*i:]
		if i == unsafePoints || i == liveArguments { // WebAssembly has no signal to preempt with.
			order.PutUint32(field, 0)
		} else if at := int(order.Uint32(field)); at != 0 {
			needed = append(needed, at)
		}
	}
	for _, i := range []int{argumentLayout, argumentLiveness} {
		if i < int(record[dataCount]) {
			order.PutUint32(record[recordSize+4*(count+i):], ^uint32(0))
		}
	}
	return needed
}

// listLength measures pairs of a change of value and a distance, up to a change of 0.
func listLength(list []byte) (length int) {
	for length == 0 || list[length] != 0 {
		for range 2 {
			_, size := binary.Uvarint(list[length:])
			length += size
		}
	}
	return length
}
