package builder

import (
	"bytes"
	"os"
	"path/filepath"
	"strconv"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestCacheDropsTheLeastRecentlyUsed(t *testing.T) {
	c := cache{t.TempDir()}
	for i := range cacheEntries {
		key := strconv.Itoa(i)
		c.put(key, []byte(key))
		used := time.Date(2020, 1, 1+i, 0, 0, 0, 0, time.UTC)
		require.NoError(t, os.Chtimes(filepath.Join(c.dir, key), used, used))
	}
	c.get("0")
	c.put("new", nil)

	for key, want := range map[string]bool{"0": true, "1": false, "2": true, "new": true} {
		_, kept := c.get(key)
		assert.Equal(t, want, kept, "entry %s", key)
	}
}

func TestCacheNeverShowsHalfAnEntry(t *testing.T) {
	c := cache{t.TempDir()}
	program := bytes.Repeat([]byte("wasm"), 1<<16)
	var builds sync.WaitGroup
	for range 4 {
		builds.Go(func() {
			for range 10 {
				c.put("key", program)
				if got, ok := c.get("key"); assert.True(t, ok) {
					assert.Equal(t, len(program), len(got))
				}
			}
		})
	}
	builds.Wait()
}

func TestUnusableCacheMisses(t *testing.T) {
	notADir := filepath.Join(t.TempDir(), "file")
	require.NoError(t, os.WriteFile(notADir, nil, 0o666))
	for _, c := range []cache{{}, {notADir}} {
		c.put("key", []byte("program"))
		_, ok := c.get("key")
		assert.False(t, ok)
	}
}
