package scorm

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/graywalk/graywalk/wasm/internal/html"
)

const manifest = `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="graywalk-%016x" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="organization">
    <organization identifier="organization">
      <title>%s</title>
      <item identifier="item" identifierref="page" isvisible="true">
        <title>%[2]s</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
    </resource>
  </resources>
</manifest>
`

// Manifest returns imsmanifest.xml for a package whose one page is index.html.
func Manifest(id uint64, title string) string {
	const mostTitle = 100 // half of what the schema allows, which some hosts count in UTF-16
	printable := func(r rune) rune {
		if r < ' ' || r == '\uFFFE' || r == '\uFFFF' || unicode.IsControl(r) {
			return ' ' // XML has no way to write most of these.
		}
		return r
	}
	title = strings.Join(strings.Fields(strings.Map(printable, title)), " ")
	if letters := []rune(title); len(letters) > mostTitle {
		title = string(letters[:mostTitle-1]) + "…"
	}
	return fmt.Sprintf(manifest, id, strings.ReplaceAll(html.Escape(title), ">", "&gt;"))
}
