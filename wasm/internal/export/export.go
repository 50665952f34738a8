// Package export writes the files that a user can take away.
package export

import (
	"bytes"
	"fmt"
	"io"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/job"
)

// SVGType is the media type of SVG.
const SVGType = "image/svg+xml"

// A File is one that is ready to be written.
type File struct {
	Name, Type string
	RoughSize  int // in bytes, for a progress bar
	Write      func(io.Writer) error
}

// Make writes the file. It returns [job.ErrCancelled] if pace stops it.
func (f File) Make(pace job.Pace) (app.Save, error) {
	out := &pacedBuffer{pace: pace, roughSize: max(1, f.RoughSize)}
	err := f.Write(out)
	return app.Save{Name: f.Name, Type: f.Type, Parts: out.parts}, err
}

// A pacedBuffer keeps each write apart. One growing slice would take several times
// the size of a large file, from memory that never shrinks.
type pacedBuffer struct {
	parts           [][]byte
	size, roughSize int
	pace            job.Pace
}

func (b *pacedBuffer) Write(p []byte) (int, error) {
	if !b.pace(float64(b.size) / float64(b.roughSize)) {
		return 0, job.ErrCancelled
	}
	b.parts = append(b.parts, bytes.Clone(p))
	b.size += len(p)
	return len(p), nil
}

// Name returns a file name that tells one code from another.
func Name(a *app.Scope, subject, extension string) string {
	return fmt.Sprintf("graywalk-%s-%s-%d.%s", subject, a.Code().Family.Name, a.Walk().Len(), extension)
}
