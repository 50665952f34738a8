package download

import (
	"bytes"
	"compress/gzip"
	"fmt"

	"github.com/graywalk/graywalk/web/internal/site"
)

// The budgets are ceilings, in bytes.
const (
	brotliBudget     = 2_200_000
	gzipBudget       = 3_300_000
	singleFileBudget = 7_500_000
	smallFileBudget  = 4_800_000 // so that a course package fits an upload of 5 MB
)

// A Weight is the size of one way to get the page, in bytes.
type Weight struct {
	Name         string
	Size, Budget int
}

func (w Weight) String() string {
	return fmt.Sprintf("%s: %.3f MB of at most %g", w.Name, float64(w.Size)/1e6, float64(w.Budget)/1e6)
}

// Weigh returns the weights of a site, given its forms from [Brotli].
func Weigh(files, compressed site.Site) []Weight {
	program := files.Name(site.Program)
	brotli, gzipped := len(compressed[program+site.BrotliSuffix]), len(files[program+site.GzipSuffix])
	for _, name := range files.Opening() {
		brotli += len(compressed[name+site.BrotliSuffix])
		gzipped += gzippedSize(files[name])
	}
	return []Weight{
		{"before input works, in Brotli", brotli, brotliBudget},
		{"before input works, in gzip", gzipped, gzipBudget},
		{"the single file", len(files[site.SingleFile]), singleFileBudget},
		{"the small single file", len(files[site.SmallFile]), smallFileBudget},
	}
}

func gzippedSize(file []byte) int {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	w.Write(file) // Writing to a bytes.Buffer cannot fail.
	w.Close()
	return out.Len()
}
