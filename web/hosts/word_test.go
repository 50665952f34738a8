//go:build hosts && linux

package hosts

import (
	"archive/zip"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/figure"
)

func TestAPNGHasTheSameSizeInWordAtAnyScale(t *testing.T) {
	dir, notes, scales := t.TempDir(), "", []float64{0, 1, 2}
	for i, scale := range scales {
		file, err := figure.Draw("#n=3", figure.Options{Format: "png", Size: render.Pt(240, 192), Scale: scale})
		require.NoError(t, err)
		write(t, dir, fmt.Sprintf("%d.png", i), string(file))
		notes += fmt.Sprintf("![](%d.png)\n\n", i)
	}
	write(t, dir, "notes.md", notes)
	run(t, dir, "pandoc", "notes.md", "-o", "notes.docx")
	word, err := zip.OpenReader(filepath.Join(dir, "notes.docx"))
	require.NoError(t, err)
	defer word.Close()
	content, err := fs.ReadFile(word, "word/document.xml")
	require.NoError(t, err)
	const inch = 914400
	assert.Equal(t, len(scales), strings.Count(string(content), fmt.Sprintf(`<wp:extent cx="%d" cy="%d"`, 5*inch/2, 2*inch)))
}
