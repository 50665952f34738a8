// Package download compresses a site as far as it goes, and weighs what a reader
// then has to fetch against the project's budgets.
package download

import (
	"bytes"
	"context"
	"path"
	"slices"
	"sync"

	"github.com/andybalholm/brotli"

	"github.com/graywalk/graywalk/web/internal/site"
)

// Brotli returns each file compressed, under the name that the server looks for.
func Brotli(ctx context.Context, files site.Site) (site.Site, error) {
	forms := site.Site{}
	var mu sync.Mutex
	var compressing sync.WaitGroup
	for name, data := range files {
		if name == site.SingleFile || name == site.SmallFile || site.IsPacked(name) || path.Ext(name) == ".png" {
			continue // It is mostly compressed already.
		}
		compressing.Go(func() {
			form := compress(ctx, data)
			mu.Lock()
			defer mu.Unlock()
			forms[name+site.BrotliSuffix] = form
		})
	}
	compressing.Wait()
	return forms, ctx.Err()
}

func compress(ctx context.Context, data []byte) []byte {
	const largestWindow = 24 // The base-2 logarithm of its size.
	var out bytes.Buffer
	w := brotli.NewWriterOptions(&out, brotli.WriterOptions{Quality: brotli.BestCompression, LGWin: largestWindow})
	// The program takes half a minute, so look for Ctrl-C on the way.
	for chunk := range slices.Chunk(data, 256<<10) {
		if ctx.Err() != nil {
			return nil
		}
		w.Write(chunk) // Writing to a bytes.Buffer cannot fail.
	}
	w.Close()
	return out.Bytes()
}
