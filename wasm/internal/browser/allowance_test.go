package browser

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTheAddressKeepsWithinSafarisLimitAndIsNeverFarBehind(t *testing.T) {
	updates, entries, start, changes := forUpdates, forEntries, time.Unix(1e9, 0), 0
	for elapsed := time.Duration(0); elapsed <= 30*time.Second; elapsed += time.Millisecond {
		if entries.take(start.Add(elapsed), 1) == 0 {
			changes++
		}
		wait := updates.take(start.Add(elapsed), 1)
		require.Less(t, wait, time.Second)
		if wait == 0 {
			changes++
		}
	}
	assert.Equal(t, 99, changes)
}
