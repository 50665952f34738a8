package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestFunctionsAreReadAsTheyAreWritten(t *testing.T) {
	t.Parallel()
	p := open(t, "#view=kmap&output=own")
	p.Type("#own-function", "F(x1,x2,x3) = x1 x2 + @")
	p.Press("Enter")
	p.WaitText("#own-fault", "“@”")
	p.Click("#own-place")
	p.WaitFor(`document.activeElement.id === "own-function"`)
	p.Press("x", "3", "Enter")
	p.waitState(`s.n === 3 && s.ones.join() === "1,3,5,6,7"`)
	p.WaitText("#own-progress", "Read as a function of x1, x2, x3.")

	p.Type("#own-function", "Half adder\na b | S C\n0 0 | 0 0\n0 1 | 1 0\n1 0 | 1 0\n1 1 | 0 1")
	p.Press("Enter")
	p.WaitText("#own-notes", "“Half adder” was skipped.")
	p.choose("#own-output", "C")
	p.WaitFor(`location.hash.includes("function=C")`)
	p.Reload()
	p.WaitText("#own-formula", "C = ab")
	assert.Equal(t, "S(a,b) = Σm(1,2)\nC(a,b) = Σm(3)", p.fieldText("#own-function"))
	assert.JSONEq(t, `{"names": ["p", "q"], "outputs": [{"name": "G", "ones": [1, 2], "any": []}], "notes": []}`,
		eval[string](p, `graywalk.readFunction("G = p ⊕ q").then(JSON.stringify)`))
}

func TestTheMarkedNumbersAreReachedByKeyboard(t *testing.T) {
	t.Parallel()
	p := open(t, "#view=check")
	p.Type("#list", "n,Gray\n0,00\n1,01\n2,11\n3,10")
	p.Click("#check-list")
	p.WaitText("#verdict", "Gray code")
	focused := func(text string) {
		p.WaitFor(`document.activeElement.matches("#marked *") && document.activeElement.textContent === "` + text + `"`)
	}
	for range 30 { // The controls between are passed one by one.
		if !eval[bool](p, `document.activeElement.matches("#marked *")`) {
			p.Press("Tab")
		}
	}
	focused("0")
	for _, next := range []string{"00", "1", "01"} {
		p.Press("ArrowRight")
		focused(next)
	}
	p.Press("Enter")
	p.waitState(`s.step === 1`)
	p.Press("ArrowLeft")
	focused("1")
	p.Press("Enter")
	p.waitState(`s.walk.join() === "0,1,2,3"`)
	focused("1")
}
