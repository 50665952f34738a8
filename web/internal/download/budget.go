package download

import (
	"fmt"

	"github.com/graywalk/graywalk/web/internal/site"
)

// The budgets are ceilings, in bytes.
const (
	brotliBudget     = 1_550_000
	plainBudget      = 2_300_000
	singleFileBudget = 5_000_000
	smallFileBudget  = 3_200_000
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
	brotli := len(compressed[site.Program+site.BrotliSuffix])
	plain := len(files[site.Program+site.LZMASuffix])
	for _, name := range site.Opening() {
		brotli += len(compressed[name+site.BrotliSuffix])
		plain += len(files[name])
	}
	return []Weight{
		{"before input works, in Brotli", brotli, brotliBudget},
		{"before input works, from a host that compresses nothing", plain, plainBudget},
		{"the single file", len(files[site.SingleFile]), singleFileBudget},
		{"the small single file", len(files[site.SmallFile]), smallFileBudget},
	}
}
