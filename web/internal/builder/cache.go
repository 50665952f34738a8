package builder

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"time"
)

// cacheEntries leaves room for a few checkouts to share the cache.
const cacheEntries = 30

// A cache keeps the most recently used programs in a directory. It only saves
// time, so its failures are misses and not errors. The zero cache keeps nothing.
type cache struct {
	dir string
}

func userCache() cache {
	dir, err := os.UserCacheDir()
	if err != nil {
		return cache{}
	}
	return cache{filepath.Join(dir, "graywalk", "programs")}
}

// fetch returns an entry, making it if it is not there.
func (c cache) fetch(key string, create func() ([]byte, error)) ([]byte, error) {
	if data, ok := c.get(key); ok {
		return data, nil
	}
	data, err := create()
	if err == nil {
		c.put(key, data)
	}
	return data, err
}

func (c cache) get(key string) ([]byte, bool) {
	if c.dir == "" {
		return nil, false
	}
	file := filepath.Join(c.dir, key)
	data, err := os.ReadFile(file)
	if err != nil {
		return nil, false
	}
	now := time.Now()
	os.Chtimes(file, now, now) // Marks the entry as used, for prune.
	return data, true
}

func (c cache) put(key string, data []byte) {
	if c.dir == "" || os.MkdirAll(c.dir, 0o777) != nil {
		return
	}
	// Renaming a finished file keeps other builds from reading half of one.
	temp, err := os.CreateTemp(c.dir, "partial-")
	if err != nil {
		return
	}
	defer os.Remove(temp.Name())
	_, err = temp.Write(data)
	if errors.Join(err, temp.Sync(), temp.Close()) != nil {
		return
	}
	if os.Rename(temp.Name(), filepath.Join(c.dir, key)) == nil {
		c.prune()
	}
}

// prune removes all but the most recently used entries.
func (c cache) prune() {
	entries, _ := os.ReadDir(c.dir)
	var files []fs.FileInfo
	for _, entry := range entries {
		if file, err := entry.Info(); err == nil {
			files = append(files, file)
		}
	}
	slices.SortFunc(files, func(a, b fs.FileInfo) int { return b.ModTime().Compare(a.ModTime()) })
	for _, stale := range files[min(len(files), cacheEntries):] {
		os.Remove(filepath.Join(c.dir, stale.Name()))
	}
}
