package site

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
)

// The page names its style sheets and scripts one by one. Each kind is published
// as one file, since every request delays the first picture on a slow link.
const (
	styleBundle  = "assets/graywalk.css"
	scriptBundle = "assets/graywalk.js"

	styleTag  = `<link rel="stylesheet" href="%s">` + "\n"
	scriptTag = `<script defer src="%s"></script>` + "\n"
	icon      = "assets/icon.svg"
)

// The worker has the scripts of its folder, after three that the page has too.
const (
	workerFolder = "assets/worker/"
	goGlue       = "assets/wasm_exec.js"
	downloader   = "assets/download.js"
	unpacker     = "assets/lzma.js"
)

// bundle joins the files that the page names in tags of one form, in their order.
func (s Site) bundle(name, tag string) error {
	var joined []byte
	page := string(s[Index])
	for i, match := range regexp.MustCompile(fmt.Sprintf(tag, `([^"]+)`)).FindAllStringSubmatch(page, -1) {
		part, found := s[match[1]]
		if !found {
			return fmt.Errorf("%s names %s, which is missing", Index, match[1])
		}
		if match[1] != goGlue { // Its licence is a comment.
			part = withoutComments(part)
		}
		joined = append(append(joined, part...), '\n')
		delete(s, match[1])
		replacement := ""
		if i == 0 {
			replacement = fmt.Sprintf(tag, name)
		}
		page = strings.Replace(page, match[0], replacement, 1)
	}
	s[Index], s[name] = []byte(page), joined
	return nil
}

// commentOrIndent matches at the start of a line alone. There it cannot be within a string,
// since none of the page's goes on to another line.
var commentOrIndent = regexp.MustCompile(`(?m)^\s*(//.*\n|/\*([^*]|\*+[^*/])*\*+/\n)?`)

// withoutComments spares a host that compresses nothing a sixth of their bytes.
func withoutComments(source []byte) []byte { return commentOrIndent.ReplaceAll(source, nil) }

// bundleWorker joins the scripts of the painter's worker.
func (s Site) bundleWorker() {
	joined := slices.Concat(s[goGlue], s[downloader], s[unpacker])
	for _, name := range slices.Sorted(maps.Keys(s)) {
		if strings.HasPrefix(name, workerFolder) {
			joined = append(joined, s[name]...)
			delete(s, name)
		}
	}
	s[Worker] = joined
}
