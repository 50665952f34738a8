package e2e

import (
	"fmt"
	"math/bits"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
)

func number(word string) int {
	v, _ := strconv.ParseInt(word, 2, 32)
	return int(v)
}

func given[T any](p *page) T { return eval[T](p, `graywalk.question().then(q => q.given)`) }

// finishCycle tries every way round the 4-cube.
func finishCycle(words []int) []int {
	last := words[len(words)-1]
	if len(words) == 16 && ones(last^words[0]) == 1 {
		return words
	}
	for bit := range 4 {
		if next := last ^ 1<<bit; !slices.Contains(words, next) {
			if cycle := finishCycle(append(slices.Clip(words), next)); cycle != nil {
				return cycle
			}
		}
	}
	return nil
}

func TestTheWholeQuiz(t *testing.T) {
	t.Parallel()
	var code []int // the reflected one
	for i := range 16 {
		code = append(code, i^i>>1)
	}
	axe := string(browser.NodeFile(t, "axe-core/axe.min.js"))
	for name, options := range map[string][]browser.Option{
		"desk": {browser.Size(1280, 720)}, "phone": {browser.Size(360, phoneHeight), browser.Touch()},
		"phone, in Arabic": {browser.Size(360, phoneHeight), browser.Touch()},
	} {
		t.Run(name, func(t *testing.T) {
			link, typed := "#view=tour&seed=5", strings.NewReplacer()
			if strings.HasSuffix(name, "Arabic") {
				link, typed = link+"&lang=ar", strings.NewReplacer("0", "٠", "1", "١")
			}
			u := tourist{open(t, link, append(options, reducedMotion())...), name != "desk"}
			u.Run(axe)
			check := func(verdict string) {
				t.Helper()
				u.press("quiz-check")
				u.reads("#quiz-verdict", verdict)
				assert.Equal(t, verdict == "Right.", u.Count("#quiz-verdict.right") == 1)
				u.assertInSight("#quiz-verdict")
				u.Run(`scrollTo(0, 0)`)
				assert.Empty(t, u.violations())
				u.press("quiz-next")
			}
			u.press("mode-quiz")

			word := code[number(given[string](u.page))]
			for bit := range 4 {
				if word>>bit&1 == 1 {
					u.press(fmt.Sprint("quiz-bit-", bit))
				}
			}
			check("Right.")

			u.Type("#quiz-answer", "012")
			u.Press("Enter")
			u.reads("#quiz-remark", "“2” (character 3) is not 0 or 1")
			u.Type("#quiz-answer", fmt.Sprintf("%b", code[number(given[string](u.page))]))
			check("You converted the wrong way")

			// A typed word is ringed, which shows where its corner is.
			next := fmt.Sprintf("%04b", code[slices.Index(code, number(given[string](u.page)))+1])
			u.Type("#quiz-answer", next)
			corner := u.centres("#quiz .marks circle")[0]
			u.Press("Backspace", "Backspace", "Backspace", "Backspace")
			u.pressAt(corner)
			assert.Equal(t, next, u.fieldText("#quiz-answer"))
			check("Right.")

			list := given[[]string](u.page)
			bad := 1
			for ones(number(list[bad-1])^number(list[bad])) == 1 {
				bad++
			}
			u.press("quiz-word-" + list[bad])
			check("Right.")

			var start []int
			for _, word := range given[[]string](u.page) {
				start = append(start, number(word))
			}
			cycle := finishCycle(start)
			require.NotNil(t, cycle)
			for i := len(start); i < len(cycle); i++ {
				bit := bits.TrailingZeros(uint(cycle[i] ^ cycle[i-1]))
				u.pressAt(u.centres(fmt.Sprintf(`#quiz .marks [stroke="var(--bit%d)"]`, bit))[0])
			}
			check("Right.")

			disc := given[struct {
				To   string
				Late int
			}](u.page)
			assert.Contains(t, u.texts("#quiz .picture text"), "?")
			read := fmt.Sprintf("%04b", number(disc.To)^1<<disc.Late)
			u.Type("#quiz-answer", typed.Replace(read))
			check("Right.")
			u.press("quiz-back")
			assert.Contains(t, u.texts("#quiz .picture text"), read)
			u.press("quiz-next")

			for _, group := range eval[[]string](u.page, `graywalk.question().then(q => graywalk.minimise(q.given)).then(m => m.sums[0])`) {
				for _, free := range []string{"0", "1"} { // two opposite corners
					u.pressAt(u.cell("quiz", number(strings.ReplaceAll(group, "-", free))))
				}
				u.press("quiz-add")
			}
			check("Right.")

			u.Reload()
			u.waitReady()
			u.reads("#quiz-summary", "6 of 7 right, a score of 86%")
			assert.Contains(t, u.Text("#quiz-summary"), "86")
		})
	}
}

func TestAQuizInAFrame(t *testing.T) {
	t.Parallel()
	const link, solve = "#embed=1&view=quiz&tasks=to-gray,to-gray",
		`call("question").then(({given}) => parseInt(given, 2)).then(b => call("answer", (b ^ b >> 1).toString(2)))`
	for name, c := range map[string]struct {
		frame string
		kept  bool
	}{
		"with storage": {iframe("site/" + link), true},
		"in a sandbox": {iframe("site/graywalk-small.html"+link, `sandbox="allow-scripts"`), false},
	} {
		t.Run(name, func(t *testing.T) {
			p := openCourse(t, c.frame)
			p.waitEmbeds(1)
			assert.Contains(t, p.rejection(`call("answer", "two")`), "has not used up")
			assert.Subset(t, eval[map[string]any](p, solve), map[string]any{"correct": true, "score": 50.0})
			answered := eval[[]map[string]any](p, `heard.filter(m => m.event === "answered")`)
			require.Len(t, answered, 1)
			assert.Subset(t, answered[0], map[string]any{"index": 0.0, "correct": true, "score": 50.0})
			assert.Contains(t, answered[0], "state")

			p.Reload()
			p.waitEmbeds(1)
			assert.Equal(t, c.kept, eval[bool](p, `call("getState").then(s => s.answers !== "")`))
		})
	}
}
