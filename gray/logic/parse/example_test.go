package parse_test

import (
	"fmt"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/gray/logic/parse"
)

func ExampleFunction() {
	adder, err := parse.Function("A full adder:\nS = A ⊕ B ⊕ Cin\nCout = AB + Cin(A ⊕ B)")
	if err != nil {
		panic(err)
	}
	fmt.Println(adder.Names, adder.Notes)
	for _, output := range adder.Outputs {
		fmt.Println(output.Name, output.Function.Where(logic.One))
	}
	// Output:
	// [A B Cin] [“A full adder:” was skipped.]
	// S [1 2 4 7]
	// Cout [3 5 6 7]
}
