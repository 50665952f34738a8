package phrase_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/gray/phrase"
)

func TestPlain(t *testing.T) {
	for typed, want := range map[string]string{
		"٠١٢٣٤٥٦٧٨٩": "0123456789", "۰۱۲۳۴۵۶۷۸۹": "0123456789", "０９（ａ），": "09(a),",
		"٦٥٬٥٣٦، ٢٫٥؛ ٧٪": "65,536, 2.5; 7%", "\u20680110\u2069": "0110", "año ½ رأس": "año ½ رأس",
	} {
		assert.Equal(t, want, phrase.Plain(typed))
	}
}
