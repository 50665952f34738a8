package views_test

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"slices"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views"
)

// allFamilies returns the code of each family at one size, with the least work that it takes.
var allFamilies = sync.OnceValue(func() (all []codes.Source) {
	border := views.All.Border()
	for _, name := range border.FamilyNames() {
		w := border.WorkspaceAt(link.Address{Fragment: "view=draw,cube&index=1000&code=" + name})
		all = append(all, w.SettingOf(w.Lead()).Code)
	}
	return all
})

func build(family string, n int) (walk.Walk, error) {
	all := allFamilies()
	code := all[slices.IndexFunc(all, func(c codes.Source) bool { return c.Family.Name == family })]
	code.N, code.From = n, 0x5a5a&(1<<n-1)
	return code.Build(nil)
}

func TestEachFamilyIsOfferedAsTheManualSays(t *testing.T) {
	// One letter for each n from 1: y for a walk, x for a proof that there is none, - for
	// not offered, and ? for a search too slow to repeat here.
	const everySize = "yyyyyyyyyyyyyyyy"
	offers := map[string]string{
		"reflected": everySize, "binary": everySize, "balanced": everySize,
		"monotone": everySize, "long-run": everySize, "custom": everySize,
		"between": everySize, "fibonacci": everySize, "played": everySize, "rule": everySize,
		"solved":        "yyyyyyyyyy------",
		"middle-levels": "xxyxyxyxyxyxyxy-",
		"beckett":       "yyxxyy----------",
		"single-track":  "----y---y-------",
		"snake":         "yyyyyy??--------",
		"coil":          "xyyyyy??--------",
		"random":        "yyyyyyyyyyyy----",
		"cycle":         "yyyy------------",
		"path":          "yyyy------------",
	}
	require.Len(t, allFamilies(), len(offers))
	for _, code := range allFamilies() {
		f := code.Family
		require.Len(t, offers[f.Name], walk.MaxBits, f.Name)
		for i, offer := range offers[f.Name] {
			n := i + 1
			if offer == '?' {
				assert.LessOrEqual(t, n, f.Most, f.Name)
				continue
			}
			w, err := build(f.Name, n)
			if refusal, refused := map[rune]string{'x': "does not exist", '-': "is not offered"}[offer]; refused {
				require.Error(t, err, "%s, n=%d", f.Name, n)
				assert.Regexp(t, fmt.Sprintf(`^\w.* %s for n = %d`, refusal, n), err.Error())
				continue
			}
			require.NoError(t, err)
			assert.Equal(t, n, w.Bits, f.Name)
			assert.Equal(t, f.Name != "binary" || n == 1, w.IsGray(), "%s, n=%d", f.Name, n)
			assert.True(t, f.Partial || w.IsComplete(), "%s, n=%d", f.Name, n)
		}
	}
}

// Links store only a recipe, so these checksums must never change.
func TestARecipeGivesTheSameWalkInEveryRelease(t *testing.T) {
	got := map[string]uint32{}
	for _, family := range []string{"balanced", "monotone", "long-run", "single-track", "cycle", "path", "between", "middle-levels", "fibonacci"} {
		sum := crc32.NewIEEE()
		for n := 1; n <= 16; n++ {
			if w, err := build(family, n); err == nil {
				require.NoError(t, binary.Write(sum, binary.LittleEndian, w.Words))
			}
		}
		got[family] = sum.Sum32()
	}
	assert.Equal(t, map[string]uint32{
		"balanced": 0xf12046ee, "cycle": 0x4af5c52b, "long-run": 0x73fd7cfb, "monotone": 0xaae56a45, "path": 0x1537a3fc, "single-track": 0xddec1581,
		"between": 0x7e40f229, "fibonacci": 0xc4363bd2, "middle-levels": 0x27c15b36,
	}, got)
}

func TestEachFamilyOpensAtItsNearestSizeInAPictureOfItsOwn(t *testing.T) {
	looks := map[string]string{}
	for _, f := range codes.Families {
		s := codes.Default()
		s.N = 8
		ui.Code{Source: codes.Source{Family: f}}.Into(&s)
		assert.Equal(t, cmp.Or(map[string]int{"beckett": 6, "single-track": 9, "middle-levels": 9}[f.Name], 8), s.N, f.Name)
		s.N = codes.NearestSize(5, f)
		w, err := s.Build(nil)
		require.NoError(t, err)
		caption := f.Caption(codes.FactsOf(w, false), f.PictureAt(s.N))
		assert.NotEmpty(t, caption, f.Name)
		assert.Contains(t, []string{"", "snake"}, looks[caption], f.Name) // A coil is told from a snake by its gap.
		looks[caption] = f.Name
	}
}

func TestAFamilyHasJustTheSizesThatItCanBuild(t *testing.T) {
	for _, s := range allFamilies() {
		for n := 1; n <= 6; n++ {
			s.N = n
			_, err := s.Build(nil)
			assert.Equal(t, err == nil, s.Exists(), "%s at %d bits: %v", s.Family.Name, n, err)
		}
	}
}
