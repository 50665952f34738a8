package site

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var sample = Site{Index: []byte("page"), "assets/page.js": []byte("script")}

func TestWriteDirCreatesFolders(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "new", "site")
	require.NoError(t, sample.WriteDir(dir))

	written, err := Read(os.DirFS(dir), func(string) bool { return true })
	require.NoError(t, err)
	assert.Equal(t, sample, written)
}

func TestReadZipUndoesWriteZip(t *testing.T) {
	var archive bytes.Buffer
	require.NoError(t, sample.WriteZip(&archive))

	read, err := ReadZip(archive.Bytes())
	require.NoError(t, err)
	assert.Equal(t, sample, read)
}

func TestASiteForAnotherHost(t *testing.T) {
	const program = "assets/graywalk-ABCD2345.wasm"
	s := Site{
		"assets/preview-ABCD2345.png": nil,
		Index:                         []byte(`<meta property="og:image" content="assets/preview-ABCD2345.png">`),
		Index + BrotliSuffix:          nil,
		program + BrotliSuffix:        nil,
	}
	for address, picture := range map[string]string{
		"":                                       "assets/preview-ABCD2345.png",
		"https://example.org":                    "https://example.org/assets/preview-ABCD2345.png",
		"https://example.org/a&b/index.html#n=3": "https://example.org/a&amp;b/assets/preview-ABCD2345.png",
	} {
		hosted, err := s.ForHost(address)
		require.NoError(t, err)
		assert.Equal(t, Site{Index: []byte(`<meta property="og:image" content="` + picture + `">`), "assets/preview-ABCD2345.png": nil, program + BrotliSuffix: nil}, hosted)
	}
	_, err := s.ForHost("example.org")
	assert.ErrorContains(t, err, `bad site address "example.org"`)
}
