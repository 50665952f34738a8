package builder

import (
	"encoding/base64"
	"fmt"
	"html"
	"regexp"
	"strings"

	"github.com/graywalk/graywalk/web/internal/site"
)

var (
	scriptTag = regexp.MustCompile(`<script (defer|async) src=.*</script>\n`)
	noScript  = regexp.MustCompile(`<p id="no-script">.*</p>`)
)

// unfinished shows until the script has come, which is most of the way through the file.
const unfinished = `<p id="no-script">Only a part of this file has arrived. On a slow connection, wait a little longer. ` +
	`If no more is coming, download the file again.</p>`

// singleFile returns the page with all that it needs inside, but for the painter if
// it is to be small. The painter comes last, so that the page starts without it.
func singleFile(s site.Site, languages []language, small bool) []byte {
	encode := base64.StdEncoding.EncodeToString
	var tail strings.Builder
	fmt.Fprintf(&tail, `<template id="notices">%s</template>`, html.EscapeString(string(s[site.Notices])))
	fmt.Fprintf(&tail, `<script id="program" type="application/gzip" data-small="%t">%s</script>`,
		small, encode(s[s.Name(site.Program)+site.GzipSuffix]))
	for _, l := range languages {
		fmt.Fprintf(&tail, `<script id="language-%s" type="application/gzip">%s</script>`, l.Tag, encode(gzipped(s[s.Name(l.asset())])))
	}
	fmt.Fprintf(&tail, "<script>\n%s</script>", s[s.Name(site.Script)])
	if !small {
		fmt.Fprintf(&tail, `<script id="painter-script" type="text/plain">%s</script>`, s[s.Name(site.Worker)])
		fmt.Fprintf(&tail, `<script id="painter-program" type="application/gzip">%s</script>`,
			encode(s[s.Name(site.Painter)+site.GzipSuffix]))
	}
	styles, icon := s.Name(site.Styles), s.Name(site.Icon)
	page := noScript.ReplaceAllLiteralString(scriptTag.ReplaceAllString(string(s[site.Index]), ""), unfinished)
	return []byte(strings.NewReplacer(
		`<link rel="stylesheet" href="`+styles+`">`, "<style>\n"+string(s[styles])+"</style>",
		icon, "data:image/svg+xml;base64,"+encode(s[icon]),
		"</head>", "<script>"+string(s[s.Name(site.Watchdog)])+"</script></head>",
		"</body>", tail.String()+"</body>",
	).Replace(page))
}
