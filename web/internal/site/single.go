package site

import (
	"encoding/base64"
	"fmt"
	"html"
	"strings"
)

// singleFile returns the page with all that it needs inside, but for the painter if
// it is to be small. The painter comes last, so that the page starts without it.
func (s Site) singleFile(languages []language, small bool) []byte {
	encode := base64.StdEncoding.EncodeToString
	var tail strings.Builder
	fmt.Fprintf(&tail, `<template id="notices">%s</template>`, html.EscapeString(string(s[notices])))
	fmt.Fprintf(&tail, `<script id="program" type="application/x-lzma" data-small="%t">%s</script>`,
		small, encode(s[Program+LZMASuffix]))
	for _, l := range languages {
		fmt.Fprintf(&tail, `<script id="language-%s" type="application/x-lzma">%s</script>`, l.Tag, encode(packed(s[l.file()])))
	}
	fmt.Fprintf(&tail, "<script>\n%s</script>", s[scriptBundle])
	if !small {
		fmt.Fprintf(&tail, `<script id="painter-script" type="text/plain">%s</script>`, s[Worker])
		fmt.Fprintf(&tail, `<script id="painter-program" type="application/x-lzma">%s</script>`,
			encode(s[Painter+LZMASuffix]))
	}
	return []byte(strings.NewReplacer(
		fmt.Sprintf(styleTag, styleBundle), "<style>\n"+string(s[styleBundle])+"</style>\n",
		fmt.Sprintf(scriptTag, scriptBundle), "",
		icon, "data:image/svg+xml;base64,"+encode(s[icon]),
		"</body>", tail.String()+"</body>",
	).Replace(string(s[Index])))
}
