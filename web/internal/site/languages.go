package site

import (
	"encoding/json"
	"fmt"
)

// catalogueFolder has the translators' files, of which the page's program has none.
const catalogueFolder = "wasm/internal/lang/catalogues/"

const languageList = "assets/languages.js"

type language struct {
	Tag      string `json:"tag"`
	Name     string `json:"name"`
	Compiled string `json:"compiled,omitempty"`
}

func (l language) file() string { return "assets/lang/" + l.Tag + ".txt" }

// addLanguages adds a file for each compiled catalogue, and a script that lists them.
func (s Site) addLanguages(languages []language) {
	listed := []language{}
	for _, l := range languages {
		s[l.file()], listed = []byte(l.Compiled), append(listed, language{Tag: l.Tag, Name: l.Name})
	}
	list, _ := json.Marshal(listed) // Strings cannot fail.
	s[languageList] = fmt.Appendf(nil, "const languages = %s;\n", list)
}
