package e2e

import (
	"fmt"
	"os/exec"
	"strings"
)

// A listedView is one of the page's own list.
type listedView struct {
	name   string
	screen string // the value of the view key that opens it, with the views that go beside it
}

var everyView []listedView

func readViews() error {
	out, err := exec.Command("go", "run", "../../wasm/internal/cmd/views").Output()
	if err != nil {
		return fmt.Errorf("listing the views: %w", err)
	}
	for line := range strings.Lines(string(out)) {
		name, screen, _ := strings.Cut(strings.TrimSpace(line), " ")
		everyView = append(everyView, listedView{name, screen})
	}
	return nil
}

// overflow returns by how many pixels the document is wider and taller than the viewport.
func (p *page) overflow() point {
	p.t.Helper()
	return eval[point](p, `(e => ({X: e.scrollWidth - e.clientWidth, Y: e.scrollHeight - e.clientHeight}))(document.documentElement)`)
}

// cutOff returns what sticks out at the side of the viewport. Only tables and
// formulas, which need their width, may do so, inside a box that scrolls.
func (p *page) cutOff() []string {
	p.t.Helper()
	return eval[[]string](p, `[...document.querySelectorAll("#app *:not(svg *, .wide *, .scroller *, .formula *)")].filter(e => {
		const r = e.getBoundingClientRect();
		return e.checkVisibility() && r.width > 1 && (r.left < -1 || r.right > innerWidth + 1);
	}).map(e => e.cloneNode().outerHTML)`)
}
