// This program leans on the runtime's tables: it grows stacks, collects and recovers.
package main

import (
	"fmt"
	"runtime"
	"strings"
)

func deep(n int, above *int) int {
	here := *above + 1
	kept := []*int{&here, new(n)}
	if n == 0 {
		runtime.GC()
		return here
	}
	return deep(n-1, kept[0]) + *kept[1]
}

type value struct{ a, b int }

//go:noinline
func (v value) String() string { return fmt.Sprint(v.a + v.b) }

var nothing fmt.Stringer = (*value)(nil)

func callOnNil() {
	defer func() { fmt.Println(recover()) }()
	fmt.Println(nothing.String())
}

func main() {
	results := make(chan int)
	go func() { results <- deep(5000, new(0)) }()
	fmt.Println(<-results)
	callOnNil()
	defer func() {
		trace := make([]byte, 4096)
		trace = trace[:runtime.Stack(trace, false)]
		fmt.Println(recover(), strings.Contains(string(trace), "main.main"),
			strings.Contains(string(trace), "main.go"))
	}()
	var none map[int]int
	none[0] = 1
}
