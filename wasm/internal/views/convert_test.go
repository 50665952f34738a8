package views_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func (u user) converter() []string {
	return []string{u.value("convert-binary"), u.value("convert-gray"), u.value("convert-decimal"), u.text("word")}
}

func TestTheConvertersNumberIsInTheHeadlineAndTheLink(t *testing.T) {
	u := open(t, "view=convert")
	for i := range "101101" {
		u.typeIn("convert-gray", "101101"[:i+1])
		assert.Equal(t, "101101"[:i+1], u.text("word"))
	}
	want := []string{"110110", "101101", "54", "101101"}
	assert.Equal(t, want, u.converter())
	assert.Contains(t, u.Link.Fragment(), "value=110110")
	assert.Equal(t, want, u.reopen().converter())

	assert.False(t, open(t, "view=convert&value=110110").Link.State().Play)
	playing := open(t, "view=convert&value=110110&play=1")
	playing.App.Advance(3)
	assert.Equal(t, want, playing.converter(), "a number that is no step stays")
	playing.click("convert-follow")
	assert.Equal(t, []string{"0011", "0010", "3", "0010"}, playing.converter())
}

func TestAValueThatIsAStepMovesTheCursorAndGoesWithIt(t *testing.T) {
	u := open(t, "view=convert&value=000101")
	assert.Equal(t, []string{"000101", "000111", "5", "000111"}, u.converter())
	assert.Subset(t, u.state(), map[string]any{"step": 5.0, "play": false, "value": "000101"})
	u.click("forward")
	assert.Equal(t, []string{"0110", "0101", "6", "0101"}, u.converter())
	assert.NotContains(t, u.Link.Fragment(), "value")
}

func TestAStateHandedBackWithAnotherStepHoldsNoOldValue(t *testing.T) {
	u := open(t, "view=convert&step=3")
	s := u.state()
	assert.Equal(t, "0011", s["value"])
	s["step"] = 9
	u.setState(s)
	assert.Equal(t, "1001", u.value("convert-binary"))
}

func TestTheHeadlineIsTheConvertersWhateverTheCode(t *testing.T) {
	assert.Equal(t, []string{"0110", "0101", "6", "0101"}, open(t, "view=convert&code=binary&step=6").converter())

	long := open(t, "view=convert&value=1"+strings.Repeat("0", 4094)+"1")
	assert.Equal(t, "…"+strings.Repeat("0", 22)+"1", long.text("word"))
	assert.Contains(t, long.text("sentence"), "4,096 bits")
}

func TestTextThatIsNoNumberStaysAndLeavesTheValue(t *testing.T) {
	u := open(t, "view=convert&value=110110")
	u.typeIn("convert-binary", "1101102")
	u.choose("theme", "dark")
	assert.Equal(t, "1101102", u.value("convert-binary"))
	assert.Equal(t, "110110", u.state()["value"])

	for _, bad := range []string{"12", "0b1", strings.Repeat("1", 4097)} {
		assert.Contains(t, open(t, "value="+bad).App.Outbox.Alerts()[0], "“value” accepts up to 4,096 binary digits")
	}
}

func TestANumberThatWasOnlyPassedLeavesTheCursor(t *testing.T) {
	for text, step := range map[string]int{"25": 7, "12": 12, "12x": 7, "1": 1} {
		u := open(t, "view=convert&step=7&play=0")
		u.typeOut("convert-decimal", text, func() {})
		u.click("mode-circuit")
		assert.Equal(t, step, u.Link.State().Step, text)
	}
}
