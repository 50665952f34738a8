package scorm

import (
	"encoding/xml"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTimespans(t *testing.T) {
	for d, want := range map[time.Duration]string{
		-time.Second: "00:00:00", 3661 * time.Second: "01:01:01", 123 * time.Hour: "123:00:00", 1e5 * time.Hour: "9999:59:59",
	} {
		assert.Equal(t, want, timespan(d))
	}
}

func TestATitleStaysText(t *testing.T) {
	for title, want := range map[string]string{
		"a <b> & \"c\" ]]>\x00\x0b\nd\uffff": `a <b> & "c" ]]> d`,
		strings.Repeat("é", 500):             strings.Repeat("é", 99) + "…",
	} {
		var m struct {
			Title string `xml:"organizations>organization>item>title"`
		}
		require.NoError(t, xml.Unmarshal([]byte(Manifest(1, title)), &m))
		assert.Equal(t, want, m.Title)
	}
}
