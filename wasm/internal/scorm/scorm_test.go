package scorm

import (
	"encoding/xml"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/wasm/internal/scorm/scormtest"
	"github.com/graywalk/graywalk/wasm/internal/store"
)

type rig struct {
	*scormtest.Host
	device scormtest.Device
	clock  time.Time
}

func newRig(t *testing.T) *rig {
	return &rig{&scormtest.Host{T: t, Student: "s1"}, scormtest.Device{}, time.Unix(1e9, 0)}
}

func (r *rig) launch() *Session {
	s, err := Start(r.Call, "week 3", &store.Store{Device: r.device}, func() time.Time { return r.clock })
	require.NoError(r.T, err)
	s.Resume(gradeOf)
	s.Record(s.Work(), gradeOf(s.Work()), false)
	return s
}

// gradeOf gives a quarter of the marks for each letter after "a=".
func gradeOf(work string) (g Grade) {
	first, _, _ := strings.Cut(work, "&")
	for _, letter := range strings.TrimPrefix(first, "a=") {
		g.Answers = append(g.Answers, Answer{ID: string(letter), Correct: true})
	}
	g.Score, g.Done = Share(len(g.Answers), 4), len(g.Answers) == 4
	return g
}

func (s *Session) do(work string) { s.Record(work, gradeOf(work), false) }

func TestEachAnswerIsCommittedOnceAcrossVisits(t *testing.T) {
	r := newRig(t)
	s := r.launch()
	assert.Equal(t, "incomplete", r.Saved[statusElement])
	r.clock = r.clock.Add(62 * time.Second)
	s.do("a=w")
	s.do("a=wx")
	assert.Subset(t, r.Saved, map[string]string{
		scoreElement: "50", "cmi.core.score.max": "100", "cmi.core.session_time": "00:01:02", "cmi.core.exit": "suspend",
	})
	s.Finish()
	s.Finish()
	assert.Equal(t, 1, r.Finishes)
	assert.Empty(t, r.device)

	s = r.launch()
	assert.Equal(t, "a=wx", s.Work())
	s.do("a=wxyz")
	assert.Equal(t, []string{"w", "x", "y", "z"}, scormtest.IDs(r.Saved))
	s.do("a=")
	s.Finish()
	assert.Subset(t, r.Saved, map[string]string{scoreElement: "100", statusElement: "completed"})
}

func TestMovesThatAreNoAnswersWaitOnTheDevice(t *testing.T) {
	r := newRig(t)
	s := r.launch()
	s.do("a=&step=1")
	s.do("a=&step=2")
	assert.Equal(t, 1, r.Commits)
	assert.Equal(t, "a=&step=2", r.launch().Work(), "after a crash")
	assert.Equal(t, "2&a=&step=2", r.Saved[workElement])
}

func TestWorkOutlastsAFailedCommitAndBelongsToOneStudent(t *testing.T) {
	r := newRig(t)
	s := r.launch()
	r.Offline = true
	s.do("a=w")
	s.Finish()
	onDevice, err := s.Problem()
	assert.ErrorIs(t, err, ErrNotSaved)
	assert.True(t, onDevice)
	assert.False(t, s.Finished())

	other := &rig{&scormtest.Host{T: t, Student: "s2"}, r.device, r.clock}
	assert.Empty(t, other.launch().Work())

	r.Offline = false
	_, err = r.launch().Problem()
	assert.NoError(t, err)
	assert.Equal(t, "25", r.Saved[scoreElement])
	assert.Equal(t, []string{"w"}, scormtest.IDs(r.Saved))
}

func TestAPageThatIsGoingFinishesThoughItsCommitFails(t *testing.T) {
	r := newRig(t)
	s := r.launch()
	s.api = func(method string, args ...string) string {
		r.Offline = method == "LMSCommit"
		return r.Call(method, args...)
	}
	s.Abandon()
	s.Abandon()
	assert.Equal(t, 1, r.Finishes)
}

func TestLaterWorkFromAnotherDeviceWins(t *testing.T) {
	r := newRig(t)
	s := r.launch()
	r.Offline = true
	s.do("a=w")
	r.Offline = false
	elsewhere := (&rig{r.Host, scormtest.Device{}, r.clock}).launch()
	elsewhere.do("a=x")
	elsewhere.do("a=xy")
	assert.Equal(t, "a=xy", r.launch().Work())
}

func TestWorkThatIsTooLongForTheHostStaysWholeOnTheDevice(t *testing.T) {
	r, work := newRig(t), "a=w&walk="+strings.Repeat("1,", 3000)+"&step=4"
	s := r.launch()
	s.do(work)
	_, err := s.Problem()
	assert.ErrorIs(t, err, ErrTooLong)
	assert.Equal(t, "1&a=w&step=4", r.Saved[workElement])
	assert.Equal(t, work, r.launch().Work())
}

func TestAReviewRecordsNothing(t *testing.T) {
	r := newRig(t)
	r.Saved = map[string]string{"cmi.core.lesson_mode": "review"}
	s := r.launch()
	s.do("a=w")
	s.Finish()
	assert.Zero(t, r.Commits)
	assert.Equal(t, 1, r.Finishes)
}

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
