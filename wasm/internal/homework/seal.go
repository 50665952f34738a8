package homework

import (
	"fmt"
	"hash/crc32"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/link"
)

// sumKey opens the link of a hand-in, and the key handin closes it. So a link that has been cut short
// is still known for a hand-in, and a full stop after it is known to be no part of it.
const sumKey = "handin-sum"

// seal returns the fragment of a hand-in, given its keys in any order.
func (r *rules) seal(pairs []link.Pair) string {
	place := map[string]int{link.NameKey.Name: -2, handedAt.Name(): -1, handIn.Name(): 1}
	slices.SortStableFunc(pairs, func(a, b link.Pair) int { return place[a.Name] - place[b.Name] })
	parts := []string{link.Pair{Name: sumKey, Text: r.checksum(pairs)}.String()}
	for _, p := range pairs {
		parts = append(parts, p.String())
	}
	return strings.Join(parts, "&")
}

// checksum leaves out how the page looks, which a teacher may change. Hand-ins rely on it, so it can never change.
func (r *rules) checksum(pairs []link.Pair) string {
	sum := crc32.NewIEEE()
	for _, p := range pairs {
		if k, known := r.border.Keys.Find(p.Name); known && k.Role != link.Looks && k.Name != classRow.Name() {
			fmt.Fprintln(sum, p)
		}
	}
	return fmt.Sprintf("%08x", sum.Sum32())
}

// isDamaged reports whether a fragment was sealed, and no longer matches its checksum.
func (r *rules) isDamaged(fragment string) bool {
	pairs := link.Pairs(fragment)
	i := slices.IndexFunc(pairs, func(p link.Pair) bool { return strings.HasPrefix(p.Name, handIn.Name()+"-s") })
	return i >= 0 && pairs[i].Text != r.checksum(pairs)
}

// unsealed returns a link that says so if it is a damaged hand-in.
func (r *rules) unsealed(from link.Address) link.Address {
	if r.isDamaged(from.Fragment) {
		from.Fragment += "&" + link.Pair{Name: handIn.Name(), Text: damaged}.String()
	}
	return from
}
