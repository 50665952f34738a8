package link_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/views"
)

var (
	border = views.All.Border()
	table  = border.Keys
)

func read(t *testing.T, fragment string) link.State {
	t.Helper()
	s, problems := border.Read(link.Address{Fragment: fragment})
	require.Empty(t, problems)
	return s
}

func TestAnEmptyLinkHasThePublishedDefaults(t *testing.T) {
	assert.Subset(t, table.Values(read(t, "")), map[string]any{
		"view": []string{"cube", "disc"}, "n": 4, "code": "reflected", "step": 0, "play": true, "spin": false, "speed": 1.0,
		"projection": "perspective", "theme": "auto", "embed": false, "controls": true, "renderer": "auto",
	})
}

func TestSpellingDoesNotMatter(t *testing.T) {
	want := read(t, "view=table,cube&n=5&spin=1&play=0")
	for _, fragment := range []string{
		"#VIEW=Table,CUBE&N=5&Spin=TRUE&play=False",
		" view = table , cube ,& n=%205&spin=1&&play=0&",
		"view=table%2Ccube&amp;n=5&AMP;spin=1&amp;amp;play=0",
		"n=9&view=table,cube,table&n=5&spin=1&play=0&utm_source=%zz&sesskey",
	} {
		assert.Equal(t, want, read(t, fragment), fragment)
	}
}

func TestTheFragmentWinsOverTheQuery(t *testing.T) {
	s, _ := border.Read(link.Address{Query: "?n=3&step=2", Fragment: "#n=5"})
	assert.Equal(t, []int{5, 2}, []int{s.N, s.Step})
}

func TestPlayIsOffByDefaultWhenEmbeddedOrWithReducedMotion(t *testing.T) {
	assert.False(t, read(t, "embed=1").Play)
	assert.True(t, read(t, "embed=1&play=1").Play)
	s, _ := border.Read(link.Address{ReducedMotion: true})
	assert.False(t, s.Play)
}

func TestABadValueKeepsItsDefaultAndIsNamed(t *testing.T) {
	for _, bad := range []string{
		"n=0", "n=99", "n=4.5", "n=", "step=-1", "view=nope", "view=", "view=cube,<b>", "speed=0", "speed=NaN", "speed=Inf",
		"spin=2", "code=x", "camera=1,x", "camera=0,0,0,0,99", "n=" + strings.Repeat("9", 1000),
	} {
		s, problems := border.Read(link.Address{Fragment: bad + "&theme=dark"})
		assert.Equal(t, read(t, "theme=dark"), s, bad)
		require.Len(t, problems, 1, bad)
		name, _, _ := strings.Cut(bad, "=")
		assert.Contains(t, problems[0].Error(), "“"+name+"” accepts")
		assert.Less(t, len(problems[0].Error()), 300)
	}
}

func TestALinkIsWrittenWithOnlyWhatDiffers(t *testing.T) {
	for _, fragment := range []string{"", "view=table&n=5&step=9", "play=0", "embed=1", "embed=1&play=1", "speed=0.25&camera=0,-30.5,0,0,1.5"} {
		assert.Equal(t, fragment, border.Write(read(t, fragment), link.Address{}))
	}
	assert.Equal(t, "n=4", border.Write(read(t, "step=2"), link.Address{Query: "n=3&step=2"}))
	assert.Equal(t, "camera=0,10", border.Write(read(t, "camera=-0.01,370"), link.Address{}))
}

func TestAWalkIsReadInBothFormsAndRaisesTheDefaultBits(t *testing.T) {
	for _, text := range []string{"0,1,3,2,18,5", "0ABAe, 5"} {
		s := read(t, "code=custom&walk="+text)
		assert.Equal(t, []uint32{0, 1, 3, 2, 18, 5}, link.Walk.Get(s).Words())
		assert.Equal(t, 5, s.N)
	}
	assert.Equal(t, "n=4&code=custom&walk=0,16", border.Write(read(t, "code=custom&n=4&walk=0e"), link.Address{}))
	for _, bad := range []string{"65536", "-1", "a", "0q", "0b01", "1.5", "0" + strings.Repeat("a", 65536)} {
		_, problems := border.Read(link.Address{Fragment: "walk=" + bad})
		assert.Len(t, problems, 1, "%.20s", bad)
	}
}

// requireRoundTrip checks that whatever a link reads as can be written and read again.
func requireRoundTrip(t *testing.T, from link.Address) {
	s := border.Flatten(border.WorkspaceAt(from), nil)
	from.Fragment = border.Write(s, from)
	again := border.Flatten(border.WorkspaceAt(from), nil)
	require.Equal(t, table.Values(s), table.Values(again), "%+v", from)
}

func TestRandomLinksSurviveARoundTrip(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	values := strings.Fields(`0 1 2 5 10 360 -7 0.25 true svg dark custom binary random snake 0101 110110 petrie coil g1 cube,table draw misread 0,1,3 0abac,9 1,-0.5 2in % <b>`)
	values = append(values, "", "0"+strings.Repeat("abp", 20))
	part := func() (text string) {
		for range random.IntN(12) {
			text += "&" + table[random.IntN(len(table))].Name + "=" + values[random.IntN(len(values))]
		}
		return text
	}
	for range 2000 {
		requireRoundTrip(t, link.Address{Query: part(), Fragment: part(), ReducedMotion: random.IntN(2) == 0})
	}
}

func FuzzLink(f *testing.F) {
	f.Add("n=3&embed=1", "view=draw&walk=0ab,7&camera=10,20&speed=2.5")
	f.Add("positions=10", "skew=0.1,-2&diameter=2 in&code=binary")
	f.Fuzz(func(t *testing.T, query, fragment string) {
		requireRoundTrip(t, link.Address{Query: query, Fragment: fragment})
	})
}
