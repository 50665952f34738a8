package lzma

import (
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	other "github.com/ulikunitz/xz/lzma"
)

// repetitive returns random bytes among copies of earlier ones, near and far, and often at the same distance again.
func repetitive(random *rand.Rand, size, alphabet int) (data []byte) {
	for distances := []int{1}; len(data) < size; {
		data = append(data, byte(random.IntN(alphabet)))
		if random.IntN(2) == 0 {
			distances = append(distances, 1+random.IntN(1<<random.IntN(17)))
		}
		distance := distances[max(0, len(distances)-1-random.IntN(5))]
		for n := random.IntN(1 << random.IntN(11)); n > 0 && distance <= len(data); n-- {
			data = append(data, data[len(data)-distance])
		}
	}
	return data[:size]
}

func TestAnotherLibraryUnpacksIt(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, size := range []int{1, 2, 3, 4, 5, longest, longest + 1, blockSize - 1, blockSize, blockSize + 1, 20*blockSize + 2} {
		for _, alphabet := range []int{1, 2, 256} {
			data := repetitive(random, size, alphabet)
			reader, err := other.NewReader(bytes.NewReader(Pack(data)))
			require.NoError(t, err)
			unpacked, err := io.ReadAll(reader)
			require.NoError(t, err)
			assert.True(t, bytes.Equal(data, unpacked), "%d bytes from an alphabet of %d", size, alphabet)
		}
	}
}

func TestItPacksTighterThanThatLibrary(t *testing.T) {
	var table, theirs bytes.Buffer
	for i := range 1 << 13 {
		fmt.Fprintf(&table, "%d,%013b\n", i, i^i>>1)
	}
	w, err := other.NewWriter(&theirs)
	require.NoError(t, err)
	w.Write(table.Bytes())
	require.NoError(t, w.Close())
	assert.Less(t, len(Pack(table.Bytes())), theirs.Len()*3/4)
}
