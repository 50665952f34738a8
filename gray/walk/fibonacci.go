package walk

import "slices"

// Fibonacci returns a path through the words that have no two ones side by side.
// Their number is a Fibonacci number. It panics unless 1 <= n <= [MaxBits].
func Fibonacci(n int) Walk {
	checkBits(n, 1, MaxBits)
	shorter, words := []uint32{0}, []uint32{0, 1}
	for top := 1; top < n; top++ {
		// Both lists are mirrored: one gets 0 in front, and the shorter one 10.
		longer := slices.Clone(words)
		slices.Reverse(longer)
		for _, word := range slices.Backward(shorter) {
			longer = append(longer, 1<<top|word)
		}
		shorter, words = words, longer
	}
	return Walk{Bits: n, Words: words}
}
