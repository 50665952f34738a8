// Package measure repeats the paper's comparison of ways to generate the code.
package measure

import (
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// A Method writes the reflected code into the last of its tables. Each is the
// plain loop that its description suggests: tuning one would be unfair to the rest.
type Method struct {
	Name   lang.Message
	tables int
	fill   func(tables [][]uint32)
}

// The indexes of the methods.
const (
	Paper = iota
	TwoStage
	OneLine
)

// Methods are those compared.
var Methods = [...]Method{
	Paper:    {"Reflect and add", 1, reflectAndAdd},
	TwoStage: {"Count, then XOR", 2, countThenXOR},
	OneLine:  {"One-line formula", 1, xorOnTheFly},
}

func reflectAndAdd(tables [][]uint32) {
	words := tables[0]
	words[0] = 0
	for half := 1; half < len(words); half *= 2 {
		upper := words[half : 2*half]
		for i := range upper {
			upper[i] = words[half-1-i] + uint32(half)
		}
	}
}

func countThenXOR(tables [][]uint32) {
	count, words := tables[0], tables[1][:len(tables[0])]
	for i := range count {
		count[i] = uint32(i)
	}
	for i, c := range count {
		words[i] = c ^ c>>1
	}
}

func xorOnTheFly(tables [][]uint32) {
	words := tables[0]
	for i := range words {
		words[i] = uint32(i ^ i>>1)
	}
}
