package e2e

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

type converted struct{ Binary, Gray, Decimal string }

func (p *page) converterFields() converted {
	p.t.Helper()
	p.settle()
	return eval[converted](p, `Object.fromEntries(["binary", "gray", "decimal"].map(
		name => [name, document.getElementById("convert-" + name).value]))`)
}

func TestConverting(t *testing.T) {
	t.Parallel()
	p := open(t, "#view=convert", reducedMotion())
	ones := func(n int) converted {
		value := new(big.Int).Lsh(big.NewInt(1), uint(n))
		return converted{strings.Repeat("1", n), "1" + strings.Repeat("0", n-1), value.Sub(value, big.NewInt(1)).String()}
	}
	for _, c := range []struct {
		name, from, text string
		want             converted
	}{
		{"Gray", "gray", "1111", converted{"1010", "1111", "10"}},
		{"leading zeros", "binary", "000100", converted{"000100", "000110", "4"}},
		{"a prefix and separators", "binary", "0B10_1 1", converted{"1011", "1110", "11"}},
		{"hexadecimal", "decimal", "0XfF", ones(8)},
		{"thousands", "decimal", "65,535", ones(16)},
		{"full-width digits", "decimal", "２５５", ones(8)},
		{"32 ones", "binary", ones(32).Binary, ones(32)},
		{"4,096 bits", "gray", ones(4096).Gray, ones(4096)},
	} {
		p.subtest("the fields and the API read "+c.name, func(t *testing.T) {
			assert.Equal(t, c.want, eval[converted](p, `graywalk.convert(%q, %q)`, c.text, c.from))
			p.Type("#convert-"+c.from, c.text)
			fields := c.want // The field in use keeps what was typed.
			*map[string]*string{"binary": &fields.Binary, "gray": &fields.Gray, "decimal": &fields.Decimal}[c.from] = c.text
			assert.Equal(t, fields, p.converterFields())
		})
	}
	for _, c := range []struct{ name, from, text, marked, reason string }{
		{"a wrong character", "binary", "10201", "2", "(character 3) is not 0 or 1"},
		{"a negative number", "decimal", "-5", "-", "negative"},
		{"a fraction", "decimal", "2.5", ".", "only whole numbers"},
		{"4,097 bits", "gray", strings.Repeat("1", 4097), "", "limit of 4,096 bits"},
	} {
		p.subtest("the fields and the API refuse "+c.name, func(t *testing.T) {
			assert.Contains(t, p.rejection(fmt.Sprintf(`graywalk.convert(%q, %q)`, c.text, c.from)), c.reason)
			p.Type("#convert-"+c.from, c.text)
			fields := p.converterFields()
			assert.Equal(t, c.text, fields.Binary+fields.Gray+fields.Decimal, "the other fields are empty")
			assert.Contains(t, p.Text("#convert-fault[role=alert]"), c.reason)
			assert.Equal(t, c.marked, strings.Join(p.texts("#convert-fault mark"), ""))
			assert.Equal(t, 1, p.Count("#convert-"+c.from+"[aria-invalid=true]"))
		})
	}
	p.subtest("each key updates the other fields and the cursor", func(t *testing.T) {
		p.Type("#convert-gray", "")
		p.Press("1", "1")
		assert.Equal(t, converted{"10", "11", "2"}, p.converterFields())
		p.Press("0")
		assert.Equal(t, converted{"100", "110", "4"}, p.converterFields())
		assert.Equal(t, 4, p.state().Step)
		assert.Empty(t, p.texts(alert))
	})
	p.subtest("the working of a long number comes in pages", func(t *testing.T) {
		p.Type("#convert-binary", strings.Repeat("1", 17)+"0")
		p.settle()
		p.Click("#working-forward")
		p.settle()
		assert.Equal(t, []string{"g1= b2 ⊕ b1= 1 ⊕ 1= 0", "g0= b1 ⊕ b0= 1 ⊕ 0= 1"}, p.texts("#to-gray tr"))
	})
}
