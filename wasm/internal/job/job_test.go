package job_test

import (
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/wasm/internal/job"
)

func endless(pace job.Pace) (string, error) {
	for pace(0.5) {
	}
	return "half done", nil
}

// An outcome records what a job ended with.
type outcome struct {
	result string
	err    error
	calls  int
}

func (o *outcome) done(result string, err error) { *o = outcome{result, err, o.calls + 1} }

func TestLongWorkYieldsAndANewerJobOfItsKindCancelsIt(t *testing.T) {
	var q job.Queue
	var first, second outcome
	job.Start(&q, "search", "First", endless, first.done)
	q.Work()
	assert.Equal(t, 0.5, q.Current().Progress)
	assert.Zero(t, first.calls)

	job.Start(&q, "search", "Second", func(job.Pace) (string, error) { return "found", nil }, second.done)
	assert.Equal(t, outcome{"", job.ErrCancelled, 1}, first)
	assert.Equal(t, outcome{"found", nil, 1}, second)
	assert.Nil(t, q.Current())
}

func TestJobsOfNoKindWaitForEachOther(t *testing.T) {
	var q job.Queue
	var first, second outcome
	job.Start(&q, "", "First", endless, first.done)
	job.Start(&q, "", "Second", endless, second.done)
	newest := q.Current()
	q.Stop(newest)
	q.Stop(newest)
	assert.Equal(t, []int{0, 1}, []int{first.calls, second.calls})
	assert.Equal(t, "First", q.Current().Title.String())

	assert.ErrorIs(t, q.Finish(func(float64) bool { return false }), job.ErrCancelled)
	assert.Equal(t, job.ErrCancelled, first.err)
}

func TestWorkThatPanicsEndsInAnError(t *testing.T) {
	for name, slices := range map[string]int{"at once": 0, "after some slices": 3} {
		var q job.Queue
		var got outcome
		given := 0
		work := func(pace job.Pace) (string, error) {
			for given < slices {
				pace(0)
			}
			panic("a fault that this test makes " + name)
		}
		for job.Start(&q, "", "Work", work, got.done); q.Current() != nil; q.Work() {
			given++
		}
		assert.Equal(t, outcome{"", job.ErrFault, 1}, got, name)
	}
}

func TestAnErrorReachesDone(t *testing.T) {
	var got outcome
	bad := errors.New("bad")
	job.Start(new(job.Queue), "", "Work", func(job.Pace) (string, error) { return "", bad }, got.done)
	assert.Equal(t, bad, got.err)
}
