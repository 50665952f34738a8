package site

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// A translator's catalogues are the .po files of languageFolder. The builder puts a compiled
// one in the place of each, and lists them in languageList.
const (
	languageFolder = "assets/lang/"
	languageList   = "assets/languages.js"
)

type language struct {
	Tag      string `json:"tag"`
	Name     string `json:"name"`
	Compiled string `json:"compiled,omitempty"`
}

func (l language) file() string { return languageFolder + l.Tag + ".txt" }

// addLanguages compiles the catalogues, and leaves out whatever else translators keep beside them.
func (s Site) addLanguages(ctx context.Context, ws *workspace) ([]language, error) {
	languages := []language{}
	for _, name := range slices.Sorted(maps.Keys(s)) {
		if !strings.HasPrefix(name, languageFolder) {
			continue
		}
		source := s[name]
		if delete(s, name); path.Ext(name) != ".po" {
			continue
		}
		l, err := ws.compileCatalogue(ctx, path.Base(name), source)
		if err != nil {
			return nil, err
		}
		s[l.file()], languages = []byte(l.Compiled), append(languages, language{Tag: l.Tag, Name: l.Name})
	}
	list, _ := json.Marshal(languages) // Strings cannot fail.
	s[languageList] = fmt.Appendf(nil, "const languages = %s;\n", list)
	return languages, nil
}

// compileCatalogue runs a command, so that the server need not link the libraries that read gettext.
func (ws *workspace) compileCatalogue(ctx context.Context, name string, source []byte) (l language, err error) {
	args := []string{"run", "-trimpath", "./wasm/internal/cmd/messages", "-compile", name}
	printed, err := userCache().fetch(ws.cacheKey(append(args, string(source)))+".json", func() ([]byte, error) {
		if err := os.WriteFile(filepath.Join(ws.dir, name), source, 0o666); err != nil {
			return nil, err
		}
		return ws.runGoFor(ctx, runtime.GOOS, runtime.GOARCH, args...)
	})
	if err != nil {
		return l, err
	}
	err = json.Unmarshal(printed, &l)
	return l, err
}
