// Package shrink rewrites the WebAssembly that Go's linker makes, so that it does the
// same and compresses better. It stands in for wasm-opt, since the site must build with
// Go alone.
//
// It relies on a layout that Go does not promise, and cannot tell when that has changed.
// So it must be given only programs from a version of Go that is [Tested].
package shrink

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
)

// Revision goes up whenever the output changes, for those who cache it.
const Revision = 6

// Toolchain is the version of Go with which a release is compiled.
const Toolchain = "go1.26.8"

// testedVersions are those with which the shrunk programs have passed "make test".
var testedVersions = []string{Toolchain}

// Tested reports whether [Program] is known to be safe for the output of a version of
// Go, as "go env GOVERSION" prints it.
func Tested(version string) bool { return slices.Contains(testedVersions, version) }

// Parts of the WebAssembly binary format.
const (
	headerSize    = 8
	codeSectionID = 10
	dataSectionID = 11
)

var errNotGoProgram = errors.New("the program is not laid out as Go's linker writes WebAssembly")

// Program returns a program that does the same as the given one, but has no names or
// line numbers in its stack traces.
func Program(program []byte) ([]byte, error) {
	if len(program) < headerSize {
		return nil, errNotGoProgram
	}
	out := bytes.Clone(program[:headerSize])
	for in := bytes.NewBuffer(program[headerSize:]); in.Len() > 0; {
		id, _ := in.ReadByte()
		section, err := readVector(in)
		switch {
		case err != nil:
		case id == codeSectionID:
			section, err = rewriteFunctions(bytes.NewBuffer(section))
		case id == dataSectionID:
			section, err = mergeSegments(bytes.NewBuffer(section))
		}
		if err != nil {
			return nil, errNotGoProgram
		}
		out = appendVector(append(out, id), section)
	}
	return out, nil
}

func rewriteFunctions(in *bytes.Buffer) ([]byte, error) {
	count, err := binary.ReadUvarint(in)
	out := binary.AppendUvarint(nil, count)
	for ; count > 0 && err == nil; count-- {
		var function []byte
		function, err = readVector(in)
		out = appendVector(out, shareReturnAddresses(fold(straighten(function))))
	}
	return out, err
}

func readVector(in *bytes.Buffer) ([]byte, error) {
	size, err := binary.ReadUvarint(in)
	if err != nil || size > uint64(in.Len()) {
		return nil, errNotGoProgram
	}
	return in.Next(int(size)), nil
}

func appendVector(out, data []byte) []byte {
	return append(binary.AppendUvarint(out, uint64(len(data))), data...)
}
