package views_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/html"
)

var figureSize = render.Pt(680, 560)

// pick steers the pointer of the first cube to each vertex in turn, and presses Enter there.
func (u user) pick(words ...uint32) {
	u.t.Helper()
	press := func(key string) {
		for _, h := range u.Render().Pictures()[0].Handlers {
			if h.Type == "keydown" {
				h.Handle(&html.Event{Key: key})
			}
		}
	}
	for _, word := range words {
		press("0")
		_, pointed, _ := strings.Cut(textOf(u.Render()), "The pointer is at ")
		var at uint32
		fmt.Sscanf(pointed, "%b", &at)
		for bit := range 10 {
			if (at^word)>>bit&1 == 1 {
				press(fmt.Sprint(bit))
			}
		}
		press("Enter")
		u.wait()
	}
}

func (u user) marks() string {
	key, _ := u.Link.Keys.Find("marks")
	return key.Text(u.Link.State())
}

func labelTexts(s *render.Scene) (texts []string) {
	for _, l := range s.Labels {
		texts = append(texts, l.Text)
	}
	return texts
}

func TestMarkingUpByKeyboard(t *testing.T) {
	u := open(t, "n=3")
	assert.Nil(t, u.find("mark-vertex"))
	u.click("cube-mark-up")
	assert.False(t, u.Link.State().Play)
	u.pick(0b101)
	for _, text := range []string{"a", "a,", "a, b"} {
		u.send("mark-text", "input", text)
	}
	u.click("mark-arrow", "mark-blue")
	u.pick(0b101, 0b010)
	assert.Contains(t, u.text("mark-prompt"), "No edge joins 101 and 010")
	u.pick(0b101, 0b100)
	u.click("mark-subcube", "mark-green")
	u.pick(0b010, 0b111)
	const all = `101:red:a\, b,101>100:blue,*1*:green`
	assert.Equal(t, all, u.marks())
	assert.Equal(t, all, u.reopen().marks())

	u.pick(0b110, 0b011)
	assert.Equal(t, `101:red:a\, b,101>100:blue`, u.marks(), "the same part again takes its mark off")
	u.click("mark-erase")
	u.pick(0b101)
	assert.Equal(t, "101>100:blue", u.marks())
	u.click("undo", "undo")
	assert.Equal(t, all, u.marks())
	u.click("undo", "undo", "undo")
	assert.Equal(t, "101", u.marks(), "the typing is undone as one")
}

func TestReadyMadeMarks(t *testing.T) {
	for name, c := range map[string]struct {
		picks []uint32
		want  string
	}{
		"parity":    {nil, "even:blue:even number of ones,odd:orange:odd number of ones"},
		"ball":      {[]uint32{1, 3}, "001,000:blue,011:blue,101:blue"},
		"matching":  {[]uint32{5, 7}, "000-010,001-011,100-110,101-111"},
		"route":     {[]uint32{6, 1}, "110:red:from,001:red:to,110>111>101>001"},
		"routes":    {[]uint32{0, 3}, "000:black:from,011:black:to,000>001>011,000>010>011:blue,000>100>101>111>011:orange"},
		"broadcast": {[]uint32{7}, "111:black,111>110:red:1,111>101:blue:2,110>100:blue:2,111>011:orange:3,110>010:orange:3,101>001:orange:3,100>000:orange:3"},
	} {
		u := open(t, "n=3")
		u.click("cube-mark-up")
		u.choose("mark-ready", name)
		u.pick(c.picks...)
		assert.Equal(t, c.want, u.marks(), name)
		assert.Contains(t, u.Link.Fragment(), "hide=walk,cursor")
		u.click("undo")
		assert.NotContains(t, u.Link.Fragment(), "hide=")
	}
	u := open(t, "marks=even:blue&n=3")
	u.click("cube-mark-up", "mark-erase")
	u.pick(0b011)
	assert.Equal(t, "000:blue,101:blue,110:blue", u.marks())
}

func TestMarksAsPeopleWriteThem(t *testing.T) {
	for text, want := range map[string]string{
		" 01 : Blue : x ,\n10::y,,": "01:blue:x,10:red:y",
		"01:gray:{1,3},10":          `01:grey:{1\,3},10`,
		"01:red:f(a,b): 2,10":       `01:red:f(a\,b): 2,10`,
		"01:red:1),10:red:(2,11":    `01:red:1),10:red:(2,11`,
		`01:red:\alpha\\,EVEN`:      `01:red:\\alpha\\,even`,
		`01:red:$\{0,1\}^n$,10`:     `01:red:$\\{0\,1\\}^n$,10`,
		`01:red:$a,b\\,c$,10`:       `01:red:$a\,b\\\,c$,10`,
		"01:red:$5,10:red:6$,11":    "01:red:$5,10:red:6$,11",
		"01:red:[a,10:blue:b]":      "01:red:[a,10:blue:b]",
	} {
		u := open(t, "")
		u.setState(map[string]any{"marks": text})
		assert.Equal(t, want, u.marks())
		assert.Equal(t, want, u.reopen().marks())
		assert.Equal(t, 2, u.Link.State().N)
	}
	u := open(t, "marks=0110")
	u.click("cube-mark-up")
	for text, fault := range map[string]string{
		"0110:red:a, b": "In the mark “b”", "011": "has 3 bits", "0110:red:" + strings.Repeat("x", 41): "up to 40 characters",
		strings.Repeat("0110,", 601): "up to 600 marks", strings.Repeat("(", 1<<17): "longer than 64 kB", "000000000": "up to 8 bits",
	} {
		u.send("mark-list", "input", text)
		u.send("mark-list", "blur", text)
		assert.Contains(t, u.text("mark-fault"), fault)
		assert.Equal(t, text, u.value("mark-list"), "a refused text stays")
		assert.Equal(t, "0110", u.marks())
	}
}

func TestEnterInTheListStartsAnotherMark(t *testing.T) {
	u := open(t, "n=3")
	u.click("cube-mark-up")
	assert.Equal(t, []string{"cube"}, u.Link.State().Views)
	for _, typed := range []string{"000:red:my start", "001:blue"} {
		u.send("mark-list", "input", u.value("mark-list")+typed)
		u.sendEvent("mark-list", "keydown", &html.Event{Key: "Enter"})
	}
	assert.Equal(t, "000:red:my start,001:blue", u.marks())
	assert.NotContains(t, outline(u.Handout(64).Root), "marked-up")
}

func TestAVertexShowsItsOwnMarkWithinASetAndUnderTheCursor(t *testing.T) {
	s := open(t, "style=flat&marks=000:pink,0**:purple,even:grey").drawPictures(figureSize)[0]
	bit, _ := s.BitAt(s.Landmarks[0].At)
	assert.Equal(t, 3, bit)
}

func TestAFigureKeepsItsOwnSizeAndItsMarks(t *testing.T) {
	u := open(t, "marks=011,1*0:blue")
	u.click("tab-explore", "more-bits", "more-bits")
	assert.NotContains(t, describe(u), "marked", "the cube there has the page's size")
	u = u.reopen()
	assert.Empty(t, u.App.Outbox.Alerts())
	u.click("tab-walk")
	assert.Equal(t, 3, u.Link.State().N)
	assert.Contains(t, describe(u), "Vertex 011 is marked in red. The subcube 1*0 is marked in blue.")

	u.click("more-bits")
	assert.Equal(t, "0011,01*0:blue", u.marks())
	u.click("fewer-bits", "fewer-bits")
	assert.Equal(t, "11,1*0:blue", u.marks())
	assert.Contains(t, u.text("marks-undrawn"), "the mark 1*0 has 3 bits, and the cube has 2")
	u = u.reopen()
	assert.Empty(t, u.App.Outbox.Alerts())
	u.click("more-bits")
	assert.Equal(t, "011,1*0:blue", u.marks())
}

func describe(u user) string {
	description, _ := u.Render().Pictures()[0].Attr("aria-label")
	return description
}

func TestMarksFollowTheCubeAndNoLabelsCollide(t *testing.T) {
	const marks = "marks=0110:purple:start,0111:purple:next,0110>0111:green:first,1**0:pink:a+face,0000-0001-0011:grey:path"
	for _, projection := range []string{"perspective", "petrie", "layers", "ring"} {
		for _, more := range []string{"", "&style=flat", "&split=1", "&camera=40,20,30", "&hide=walk,cursor,edges&labels=subset"} {
			link := "view=cube&projection=" + projection + more
			s := open(t, link+"&"+marks).drawPictures(figureSize)[0]
			assert.Subset(t, labelTexts(s), []string{"start", "next", "first", "a face", "path"}, link)
			for i, l := range s.Labels {
				assert.False(t, slices.ContainsFunc(s.Labels[:i], func(m render.Label) bool { return l.Bounds().Overlaps(m.Bounds()) }), link)
			}
			vertex := s.Landmarks[0b0110]
			require.Equal(t, "0110", vertex.Name)
			assert.True(t, slices.ContainsFunc(s.Shapes, func(shape render.Shape) bool {
				return shape.A == vertex.At && shape.Paint.Ink == render.Bit(4) && shape.Radius > 3
			}), link)
		}
	}
}

func TestColourIsNotTheOnlyCue(t *testing.T) {
	seen := map[string]bool{}
	var marks []string
	for _, colour := range []string{"red", "blue", "orange", "green", "purple", "pink", "grey"} {
		marks = append(marks, "*:"+colour)
		s := open(t, "view=cube&style=flat&hide=walk,cursor&marks="+strings.Join(marks, ",")).drawPictures(figureSize)[0]
		s.EachGroup(func(name string, shapes []render.Shape) {
			pattern := fmt.Sprint(name, slices.DeleteFunc(slices.Clone(shapes), func(s render.Shape) bool { return s.Paint.Ink != render.Paper }))
			assert.False(t, strings.HasPrefix(name, "noted") && seen[pattern], "%s in %s", name, colour)
			seen[pattern] = true
		})
	}
	assert.GreaterOrEqual(t, len(seen), 14)
}

func TestLabelsAndWhatIsHidden(t *testing.T) {
	for labels, want := range map[string][]string{
		"binary": {"00", "01", "10", "11"}, "decimal": {"0", "1", "2", "3"}, "step": {"0", "1", "3", "2"},
		"subset": {"∅", "{1}", "{2}", "{1,2}"}, "none": nil,
	} {
		s := open(t, "n=2&hide=walk,cursor&labels="+labels).drawPictures(figureSize)[0]
		assert.Equal(t, want, labelTexts(s))
	}
	for hidden, groups := range map[string][]string{"walk": {"path", "ahead", "closing", "key"}, "cursor": {"marker"}, "edges": {"edges"}, "legend": {"key"}} {
		for _, style := range []string{"solid", "flat"} {
			count := func(hide string) (found int) {
				names := map[string]bool{}
				open(t, "step=3&style="+style+"&hide="+hide).drawPictures(figureSize)[0].EachGroup(func(name string, _ []render.Shape) { names[name] = true })
				return len(slices.DeleteFunc(slices.Clone(groups), func(name string) bool { return !names[name] }))
			}
			assert.Equal(t, [2]int{len(groups), 0}, [2]int{count(""), count(hidden)}, "%s, %s", hidden, style)
		}
	}
	u := open(t, "hide=caption,headline")
	assert.Nil(t, u.find("word"))
	assert.NotContains(t, u.text("cube"), "Each vertex is a word")
}

func TestASplitPutsTwoCopiesSideBySideAndGlidesThere(t *testing.T) {
	for n := 1; n <= 6; n++ {
		for bit := range n {
			for _, projection := range []string{"perspective", "petrie", "layers"} {
				at := open(t, fmt.Sprintf("n=%d&split=%d&projection=%s", n, bit, projection)).drawPictures(figureSize)[0].Landmarks
				shift := at[1<<bit].At.Sub(at[0].At)
				for v := range at {
					if v>>bit&1 == 0 {
						require.Less(t, at[v|1<<bit].At.Sub(at[v].At).Sub(shift).Len(), 1e-6)
						for other := range at {
							clear := at[other].At.DistanceToLine(at[v].At, at[v|1<<bit].At) > 3
							require.True(t, clear || other&^(1<<bit) == v || n > 3, "%d bits, %s", n, projection)
						}
						require.Less(t, at[v].At.X, figureSize.X/2)
						require.Greater(t, at[v|1<<bit].At.X, figureSize.X/2)
					}
				}
			}
		}
	}
	u := open(t, "play=0")
	place := func() render.Point { return u.drawPictures(figureSize)[0].Landmarks[8].At }
	before := place()
	u.choose("cube-split", "3")
	assert.Less(t, place().Sub(before).Len(), 1e-6)
	u.App.Advance(0.3)
	midway := place()
	u.App.Advance(1)
	assert.IsIncreasing(t, []float64{before.X, midway.X, place().X})
}
