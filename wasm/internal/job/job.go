// Package job runs long work in slices, so that the page never freezes.
package job

import (
	"fmt"
	"iter"
	"runtime"
	"slices"
	"time"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

const (
	sliceTime    = 6 * time.Millisecond
	progressTime = 100 * time.Millisecond // between redrawings of the progress bar
)

var (
	// ErrCancelled is the outcome of work that was stopped.
	ErrCancelled = phrase.Error("the work was cancelled")
	// ErrFault is the outcome of work that panicked.
	ErrFault = phrase.Error("that did not work because of a fault in Graywalk; " +
		"the browser's console has the details")
)

// A Pace is what long work calls often, with the share of it that is done. The
// call may last while the page does other things. If it returns false the work
// has been cancelled, and must return soon.
type Pace = func(done float64) bool

// A Job is work that has been started and has not ended.
type Job struct {
	Title    lang.Message
	Progress float64

	kind     string
	resume   func() (struct{}, bool)
	stop     func()
	finish   func(cancelled bool)
	deadline time.Time // of this slice
	shown    time.Time // when Progress last was
}

// A Queue runs its newest job; older ones wait. The zero Queue is ready for use.
type Queue struct {
	// OnChange, if not nil, is called when a job ends or has progress to show.
	OnChange func()

	jobs []*Job
}

// Start cancels any job of the same kind, unless that is empty, and runs the first
// slice of a new one, which is all that quick work needs. When the work has ended,
// done gets its results, or the zero T with [ErrCancelled] or [ErrFault].
func Start[T any](q *Queue, kind string, title lang.Message, work func(Pace) (T, error), done func(T, error)) {
	q.Cancel(kind)
	var result, none T
	err := ErrFault // unless the work returns
	t := &Job{Title: title, kind: kind}
	t.resume, t.stop = iter.Pull(func(yield func(struct{}) bool) {
		defer func() {
			if cause := recover(); cause != nil {
				LogPanic(cause)
			}
		}()
		result, err = work(t.pace(yield))
	})
	t.finish = func(cancelled bool) {
		if cancelled {
			result, err = none, ErrCancelled
		}
		done(result, err)
	}
	q.jobs = append(q.jobs, t)
	q.Work()
}

func (t *Job) pace(yield func(struct{}) bool) Pace {
	going := true
	return func(done float64) bool {
		t.Progress = done
		if going && time.Now().After(t.deadline) {
			going = yield(struct{}{})
		}
		return going
	}
}

// LogPanic prints what was recovered, with the stack. Call it from a deferred function.
func LogPanic(cause any) {
	stack := make([]byte, 8<<10)
	stack = stack[:runtime.Stack(stack, false)]
	println(fmt.Sprintf("panic: %v [recovered]\n%s", cause, stack))
}

// Current returns the job that is running, or nil.
func (q *Queue) Current() *Job {
	if len(q.jobs) == 0 {
		return nil
	}
	return q.jobs[len(q.jobs)-1]
}

// Busy reports whether there is a job of the given kind.
func (q *Queue) Busy(kind string) bool { return q.find(kind) != nil }

// Work runs one slice of the current job, if there is one.
func (q *Queue) Work() {
	t := q.Current()
	if t == nil {
		return
	}
	now := time.Now()
	t.deadline = now.Add(sliceTime)
	_, more := t.resume()
	if !more {
		q.end(t, false)
	} else if now.Sub(t.shown) > progressTime {
		t.shown = now
		q.changed()
	}
}

// Finish runs every job to its end, as a part of other work. If pace says to stop, it
// cancels them and returns [ErrCancelled]. A nil pace never does.
func (q *Queue) Finish(pace Pace) (err error) {
	for t := q.Current(); t != nil; t = q.Current() {
		if pace == nil || pace(t.Progress) {
			q.Work()
			continue
		}
		q.Stop(t)
		err = ErrCancelled
	}
	return err
}

// Cancel stops the job of the given kind, if there is one.
func (q *Queue) Cancel(kind string) { q.Stop(q.find(kind)) }

// Stop cancels a job, unless it has ended.
func (q *Queue) Stop(t *Job) {
	if slices.Contains(q.jobs, t) {
		t.stop()
		q.end(t, true)
	}
}

func (q *Queue) find(kind string) *Job {
	for _, t := range q.jobs {
		if t.kind == kind && kind != "" {
			return t
		}
	}
	return nil
}

func (q *Queue) end(t *Job, cancelled bool) {
	q.jobs = slices.DeleteFunc(q.jobs, func(other *Job) bool { return other == t })
	q.changed()
	t.finish(cancelled)
}

func (q *Queue) changed() {
	if q.OnChange != nil {
		q.OnChange()
	}
}

// Part returns the pace of one of several equal parts of some work, counting from 0.
func Part(pace Pace, index, count int) Pace {
	return func(done float64) bool { return pace((float64(index) + done) / float64(count)) }
}
