package views_test

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/wasm/internal/lang/catalogues"
)

// A release names a folder in testdata. Its files were written by that release, and must never
// change. If a test of them fails, then something that a user has stored no longer opens as it did.
type release string

const (
	release2 release = "release2"
	release3 release = "release3"
)

func forEachRelease(t *testing.T, test func(*testing.T, release)) {
	_, err := catalogues.Offer() // Some samples name a language.
	require.NoError(t, err)
	for _, r := range []release{release2, release3} {
		t.Run(string(r), func(t *testing.T) { test(t, r) })
	}
}

func released[T any](t *testing.T, r release, name string) (samples T) {
	data, err := os.ReadFile(filepath.Join("testdata", string(r), name+".json"))
	require.NoError(t, err)
	require.NoError(t, json.Unmarshal(data, &samples))
	require.NotEmpty(t, samples)
	return samples
}

// A showing is what the released page showed.
type showing struct {
	State      map[string]any // what getState gave
	Words      string         // a digest of what words gave
	Unanswered bool           // the constraints had no answer, so there were no words or positions to keep
}

func digest(values ...any) string {
	return fmt.Sprintf("%.6x", sha256.Sum256(fmt.Append(nil, values...)))
}

func (u user) wordsDigest() string {
	w := u.App.Lead().Walk()
	return digest(w.Bits, w.Words)
}

// assertShows compares only the keys that the showing has.
func (u user) assertShows(s showing, name string) {
	u.t.Helper()
	got := u.state()
	maps.DeleteFunc(got, func(key string, _ any) bool {
		_, isPinned := s.State[key]
		return !isPinned
	})
	assert.Equal(u.t, s.State, got, name)
	if !s.Unanswered {
		assert.Equal(u.t, s.Words, u.wordsDigest(), name)
	}
	assert.Empty(u.t, u.App.Outbox.Alerts(), name)
}

// assertShowsAsIn takes the keys that the showing lacks from the release's defaults.json.
// That leaves out the kept-… keys, whose spelling is free to change.
func (u user) assertShowsAsIn(r release, s showing, name string) {
	u.t.Helper()
	whole := released[map[string]any](u.t, r, "defaults")
	maps.Copy(whole, s.State)
	if s.Unanswered {
		delete(whole, "positions")
	}
	s.State = whole
	u.assertShows(s, name)
}
