package site

import (
	"archive/zip"
	"bytes"
	"io"
	"maps"
	"slices"
)

// WriteZip writes the site to w as a zip archive. Equal sites give equal bytes.
func (s Site) WriteZip(w io.Writer) error {
	archive := zip.NewWriter(w)
	for _, name := range slices.Sorted(maps.Keys(s)) {
		file, err := archive.Create(name)
		if err != nil {
			return err
		}
		if _, err := file.Write(s[name]); err != nil {
			return err
		}
	}
	return archive.Close()
}

// ReadZip is the inverse of [Site.WriteZip].
func ReadZip(data []byte) (Site, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	return Read(archive, func(string) bool { return true })
}
