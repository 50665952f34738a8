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

	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/homework/scorm/scormtest"
	"github.com/graywalk/graywalk/wasm/internal/page"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// The files in testdata/release2 were written by that release, and must never change. If one
// of these tests fails, then something that a user has stored no longer opens as it did.
func released[T any](t *testing.T, name string) (samples T) {
	data, err := os.ReadFile(filepath.Join("testdata", "release2", name+".json"))
	require.NoError(t, err)
	require.NoError(t, json.Unmarshal(data, &samples))
	require.NotEmpty(t, samples)
	return samples
}

// An opening is what the released page showed.
type opening struct {
	State map[string]any // what getState gave, where that differs from defaults.json
	Words string         // a digest of what words gave
}

func (u user) wordsDigest() string {
	w := u.App.Walk()
	return fmt.Sprintf("%.6x", sha256.Sum256(fmt.Append(nil, w.Bits, w.Words)))
}

func (u user) assertOpenedAs(o opening, name string) {
	u.t.Helper()
	want, got := released[map[string]any](u.t, "defaults"), u.state()
	maps.Copy(want, o.State)
	maps.DeleteFunc(got, func(key string, _ any) bool {
		_, wasReleased := want[key]
		return !wasReleased
	})
	assert.Equal(u.t, want, got, name)
	assert.Equal(u.t, o.Words, u.wordsDigest(), name)
	assert.Empty(u.t, u.App.Outbox.Alerts(), name)
}

func TestReleasedLinksOpenAsTheyDid(t *testing.T) {
	for _, sample := range released[[]struct {
		Link state.Link
		opening
	}](t, "links") {
		openAt(t, sample.Link, page.Site{}).assertOpenedAs(sample.opening, fmt.Sprintf("%+v", sample.Link))
	}
}

func TestReleasedQuizzesAskTheSameQuestionsAndTakeTheSameAnswers(t *testing.T) {
	for _, sample := range released[[]struct {
		Link     string
		Given    any
		Solution string
	}](t, "questions") {
		u := open(t, sample.Link)
		assert.Equal(t, sample.Given, u.object("question")["given"], sample.Link)
		assert.Equal(t, true, u.object("answer", sample.Solution)["correct"], sample.Link)
	}
}

func TestWorkThatAReleaseLeftInTheBrowserComesBack(t *testing.T) {
	for _, sample := range released[[]struct {
		Name    string
		Link    state.Link
		Framed  bool
		Storage scormtest.Device
		opening
	}](t, "storage") {
		site := page.Site{Hosts: homework.Hosts{Storage: sample.Storage}, Framed: sample.Framed, BuiltIn: sample.Link.BuiltIn}
		openAt(t, sample.Link, site).assertOpenedAs(sample.opening, sample.Name)
	}
}

func TestWorkThatAReleaseLeftInACourseResumes(t *testing.T) {
	for _, sample := range released[[]struct {
		Name, Package, Student string
		Host                   map[string]string
		Storage                scormtest.Device
		Score                  string // that the host has after the visit
		Interactions           []string
		opening
	}](t, "courses") {
		host := &scormtest.Host{T: t, Student: sample.Student, Saved: sample.Host}
		s := student{host: host, link: state.Link{BuiltIn: sample.Package}, device: scormtest.Device{}}
		maps.Copy(s.device, sample.Storage)
		u := s.launch()
		u.assertOpenedAs(sample.opening, sample.Name)
		s.close(u)
		assert.Equal(t, sample.Score, host.Saved[score], sample.Name)
		assert.Equal(t, sample.Interactions, scormtest.IDs(host.Saved), sample.Name)
	}
}
