package views_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/wasm/internal/api"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

const ownMap = "view=kmap&output=own&play=0"

func (u user) enterFunction(text string) {
	u.typeIn("own-function", text)
	u.choose("own-function", text)
}

func TestATypedFunctionIsMinimisedBothWaysAndHasALink(t *testing.T) {
	u := open(t, "view=kmap&n=2&code=beckett")
	u.click("own-start")
	u.enterFunction("F(p,q,r,s) = Σm(1,3,5,7,9) + d(6,12,13)")
	assert.Equal(t, "view=kmap&play=0&ones=1,3,5,7,9&any=6,12,13&names=p,q,r,s&output=own&kept-page=n:2,code:beckett", u.Link.Fragment())
	assert.Equal(t, "F(p,q,r,s) = p's + r's", u.value("own-text"))
	assert.Contains(t, u.text("own-primes"), "3 prime implicants, 2 essential")
	u.click("own-product-0", "own-as-verilog")
	assert.Equal(t, "assign F = s & (~p | ~r); // inputs: p,q,r,s", u.value("own-text"))
	assert.Equal(t, u.text("own-formula"), u.reopen().text("own-formula"))
	assert.Contains(t, u.export("svg", "kmap"), "Σm(1,3,5,7,9)")

	u.enterFunction("Σm(1,")
	u.enterFunction("Σm(1, 999)")
	assert.Contains(t, u.text("own-fault"), "999 is past 255")
	assert.Equal(t, "Σm(1, 999)", u.value("own-function"))
}

// typeOut types a text a key at a time into an empty field, and calls check after each key.
func (u user) typeOut(id, text string, check func()) {
	for i, key := range text {
		u.typeIn(id, text[:i]+string(key))
		check()
	}
}

func TestHalfTypedOrRefusedTextLeavesTheFunction(t *testing.T) {
	const first = "F(a,b,c,d) = Σm(1,3,7,11,15) + d(0,2,5)"
	u := open(t, ownMap)
	u.enterFunction(first)
	before := u.Link.Fragment()
	unchanged := func() { require.Equal(t, before, u.Link.Fragment()) }

	for text, fault := range map[string]string{
		"F(a,b,c,d) = Σm(1,3,16)": "16 is past", "Σm(1,3": "has not been closed", "Σm(1,3) +": "something is missing", "0101010": "not 7",
	} {
		u.typeOut("own-function", text, unchanged)
		u.send("own-function", "blur", "")
		unchanged()
		assert.Contains(t, u.text("own-fault"), fault)
		assert.Equal(t, text, u.value("own-function"))
		assert.Equal(t, "F = a'b' + cd", u.value("own-text"))
		u.click("undo")
		assert.Equal(t, first, u.value("own-function"))
		assert.Nil(t, u.find("own-fault"))
	}
	for _, text := range []string{"F(a,b,c,d) = Σm(1,3,47,11,15) + d(0,2,5)", "Σm(1,3,47,11,15) + d(0,2,5)"} {
		u.typeIn("own-function", text)
		unchanged()
		assert.Equal(t, "F = a'b' + cd", u.value("own-text"))
	}
	assert.Equal(t, "Press Enter for a map of 6 variables.", u.text("own-progress"))

	u.typeIn("own-function", "F(a,b,c,d) = Σm(1,3,4,7,11,15) + d(0,2,5)")
	unchanged()
	assert.Equal(t, "F(a,b,c,d) = a'c' + cd", u.value("own-text"), "as a preview")
	u.sendEvent("own-function", "blur", &html.Event{WindowLeft: true})
	unchanged()
	u.sendEvent("own-function", "keydown", &html.Event{Key: "Enter"})
	assert.Equal(t, "F(a,b,c,d) = a'c' + cd", u.reopen().value("own-text"))
}

func TestAColumnSetsTheSizeAndNamesAreTypedLikeIt(t *testing.T) {
	u := open(t, ownMap)
	u.typeOut("own-function", "01010111", func() {
		assert.Equal(t, 4, u.Link.State().N)
		assert.Nil(t, u.find("own-fault"))
	})
	u.send("own-function", "change", "")
	u.typeOut("own-names", "XYZ", func() { assert.Empty(t, u.state()["names"]) })
	u.send("own-names", "change", "")
	assert.Equal(t, "F = Z + XY", u.reopen().value("own-text"))
	assert.Contains(t, u.export("svg", "kmap"), "[P]")
}

func TestClearTakesTheGroupsAndUndoBringsAllBack(t *testing.T) {
	u := open(t, ownMap+"&n=3&ones=0,1,2&names=p,q,r&grouping=1&groups=00-")
	u.typeIn("own-function", "Σm(0,1,2,")
	u.click("own-clear")
	assert.Nil(t, u.find("own-formula"))
	assert.Subset(t, u.state(), map[string]any{"ones": []any{}, "groups": []any{}})
	u.click("undo")
	assert.Equal(t, "Σm(0,1,2,", u.value("own-function"), "even the text that was not finished")
	assert.Equal(t, "F = p′q′P", u.text("own-formula"))
	assert.Subset(t, u.state(), map[string]any{"ones": []any{0.0, 1.0, 2.0}, "groups": []any{"00-"}})
}

func TestAMapOfAnotherSizeHasTheSameFunction(t *testing.T) {
	u := open(t, ownMap+"&ones=1,20&any=17&positions=12")
	assert.Equal(t, 32, u.App.Lead().Walk().Len())
	u.click("fewer-bits")
	assert.Equal(t, []string{"F depends on e, so it needs this many bits. Clear it to start on a smaller map."}, u.App.Outbox.Alerts())
	u.click("more-bits")
	assert.Equal(t, "Y(a,b,c,d,e,f) = Σm(2,3,40,41) + d(34,35)", u.value("own-function"))
	u.click("fewer-bits")
	assert.Equal(t, "F(a,b,c,d,e) = Σm(1,20) + d(17)", u.value("own-function"))

	u.setState(map[string]any{"n": 4})
	assert.Contains(t, u.text("own-left-out"), "17,20", "a call keeps the terms, as it always has")
}

func TestGroupsAreJudgedWithTheAnswerOutOfSight(t *testing.T) {
	u := open(t, ownMap+"&n=3&ones=0,1,2,5,6,7&hints=0&groups=00-,-10")
	assert.Nil(t, u.find("own-sums"))
	assert.Empty(t, u.text("own-verdict"))
	u.click("own-judge")
	assert.Equal(t, "✗ No group covers the 1 in cell 5.", u.text("own-verdict"))
	u.setState(map[string]any{"groups": api.List("00-,-10,1-1")})
	assert.Empty(t, u.text("own-verdict"))
	u.click("own-judge")
	assert.Contains(t, u.text("own-verdict"), "✓ That is minimal: 3 groups, 6 literals")
}

func TestMinimiseCall(t *testing.T) {
	u := open(t, "")
	assert.Equal(t, map[string]any{"sums": []any{[]any{"0--1", "--01"}}, "products": []any{[]any{"---0", "1-1-"}}, "exact": true},
		u.object("minimise", map[string]any{"n": 4.0, "ones": api.List("1,3,5,7,9"), "any": api.List("6,12,13")}))
	assert.Equal(t, map[string]any{"sums": []any{[]any{}}, "products": []any{[]any{"-"}}, "exact": true},
		u.object("minimise", map[string]any{"n": 1.0, "ones": api.List("")}))
	for want, arg := range map[string]any{
		"from 1 to 8":      map[string]any{"n": 9.0},
		"takes {n":         "Σm(1)",
		"“1.5” is not":     map[string]any{"n": 2.0, "ones": api.List("1.5")},
		"4 is past":        map[string]any{"n": 2.0, "any": api.List("4")},
		"is both":          map[string]any{"n": 2.0, "ones": api.List("1"), "any": api.List("1")},
		"no field “zeros”": map[string]any{"n": 2.0, "zeros": api.List("1")},
	} {
		_, err := u.call("minimise", arg)
		assert.ErrorContains(t, err, want)
	}
}

func TestASearchThatGivesUpOrIsCancelledSaysSo(t *testing.T) {
	var terms []string
	for random, cell := rand.New(rand.NewPCG(1, 1)), 0; cell < 256; cell++ {
		if random.IntN(6) > 0 {
			terms = append(terms, plain.Text(cell))
		}
	}
	u := open(t, ownMap)
	u.typeIn("own-function", plain.Text(terms))
	u.send("own-function", "change", "")
	require.NotNil(t, u.App.Jobs.Current())
	u.click("cancel", "forward", "own-again")
	assert.Contains(t, u.text("own-verdict"), "stopped at its limit")
	assert.Contains(t, u.text("own-sums"), "The shortest sum of products found")
}

func TestTheFieldGainsItsHeadingSoThatAnEditKeepsTheSize(t *testing.T) {
	for text, want := range map[string]string{
		"Σm(1,9)":             "F(a,b,c,d) = Σm(1,9)",
		"3) G = pq' + r":      "3) G(p,q,r) = pq' + r",
		"Simplify xy + z":     "Variables: x,y,z\nSimplify xy + z",
		"g(a, b) = 0110":      "g(a, b) = 0110",
		"p q F\n0 1 1\n1 0 1": "p q F\n0 1 1\n1 0 1",
	} {
		u := open(t, ownMap)
		u.enterFunction(text)
		assert.Equal(t, want, u.value("own-function"))
	}
	u := open(t, ownMap)
	u.enterFunction("Σm(1,9)")
	u.enterFunction(strings.Replace(u.value("own-function"), ",9", "", 1))
	assert.Equal(t, "Read as a function of a, b, c, d.", u.text("own-progress"))
	u.enterFunction("G = AB'C + A'C'")
	assert.Equal(t, "G(A,B,C) = Σm(0,2,5)", u.reopen().value("own-function"))
}

func TestThePageSaysWhatItSkippedAndWhereAFaultIs(t *testing.T) {
	u := open(t, ownMap)
	u.enterFunction("Alarm\nPressure,Temperature,Siren\n0,1,1\n1,1,1")
	assert.Equal(t, "Read as a function of Pressu, Temper.", u.text("own-progress"))
	for _, note := range []string{"“Alarm” was skipped.", "no row for 2 of the 4", "were renamed"} {
		assert.Contains(t, u.text("own-notes"), note)
	}
	u.enterFunction("𝐹(a,b) = a +\nb + @")
	assert.Equal(t, "Line 2: b + @", u.text("own-place"))
	u.click("own-place")
	assert.Contains(t, u.App.Outbox.TakeRequests(), app.Select{ID: "own-function", From: 18, To: 19})
}

func TestSeveralOutputsAreKeptAndOneIsChosen(t *testing.T) {
	u := open(t, ownMap)
	const adder = "S = A ⊕ B ⊕ Cin\nCout = AB + Cin(A ⊕ B)"
	u.enterFunction(adder)
	assert.Equal(t, "Read as 2 functions of A, B, Cin.", u.text("own-progress"))
	u.choose("own-output", "Cout")
	assert.Contains(t, u.value("own-function"), adder, "the user's text stays")
	u = u.reopen()
	assert.Equal(t, "Cout = A·B + A·Cin + B·Cin", u.value("own-text"))
	u.setState(map[string]any{"any": api.List("0")})
	u.choose("own-output", "S")
	assert.Equal(t, "S(A,B,Cin) = Σm(1,2,4,7)\nCout(A,B,Cin) = Σm(3,5,6,7) + d(0)", u.value("own-function"))
	u.click("own-clear")
	assert.Nil(t, u.find("own-output"))
	u.click("undo")
	assert.Equal(t, "S,Cout:3.5.6.7:0", u.state()["functions"])

	u.enterFunction("S(a,b,c) = Σm(1,2,4,7)\nC(a,b,c) = Σm(3,5,6,7)")
	u.choose("own-output", "C")
	assert.Equal(t, "C = ab + ac + bc", u.value("own-text"), "an output may differ from a variable only in case")
}

func TestReadFunctionCall(t *testing.T) {
	u := open(t, "n=7&names=u,v")
	before := u.Link.Fragment()
	assert.Equal(t, map[string]any{
		"names": []any{"a", "b"}, "notes": []any{},
		"outputs": []any{map[string]any{"name": "F", "ones": []any{1.0, 2.0}, "any": []any{}}},
	}, u.object("readFunction", "Σm(2,1)"))
	_, err := u.call("readFunction", "P = a\nQ = ā + 2")
	assert.ErrorContains(t, err, "at line 2, column 9, a constant is 0 or 1")
	_, err = u.call("readFunction", strings.Repeat("1,", 1e5))
	assert.EqualError(t, err, "the text is longer than the limit of 32 kB")
	_, err = u.call("readFunction", 3.0)
	assert.ErrorContains(t, err, "takes a string")
	assert.Equal(t, before, u.Link.Fragment())
}
