package builder

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var licenceName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents)(-\w+)?(\.md|\.txt)?$`)

// notices returns the licence texts of Graywalk, of Go, and of every module
// linked into either program or into package figure. They cover the bundled server too:
// it links no other module, which its tests check.
func (ws *workspace) notices(ctx context.Context) ([]byte, error) {
	modules, err := ws.linkedModules(ctx)
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	if err := writeNotice(&out, "Graywalk", ws.dir); err != nil {
		return nil, err
	}
	goTitle := "Go " + strings.TrimPrefix(ws.toolchain.GOVERSION, "go")
	if err := writeNotice(&out, goTitle, ws.toolchain.licenceDir()); err != nil {
		return nil, err
	}
	for _, title := range slices.Sorted(maps.Keys(modules)) {
		if err := writeNotice(&out, title, modules[title]); err != nil {
			return nil, err
		}
	}
	return out.Bytes(), nil
}

// linkedModules maps "path version" to a directory for each module that a
// program imports, other than the main one.
func (ws *workspace) linkedModules(ctx context.Context) (map[string]string, error) {
	args := []string{"list", "-deps", "-json=Module", "./wasm/figure"}
	for _, p := range programs {
		args = append(args, p.pkg)
	}
	out, err := ws.runGo(ctx, args...)
	if err != nil {
		return nil, err
	}
	modules := map[string]string{}
	for packages := json.NewDecoder(bytes.NewReader(out)); packages.More(); {
		var pkg struct {
			Module *struct {
				Path, Version, Dir string
				Main               bool
			}
		}
		if err := packages.Decode(&pkg); err != nil {
			return nil, fmt.Errorf("reading the output of go list: %w", err)
		}
		if m := pkg.Module; m != nil && !m.Main {
			modules[m.Path+" "+m.Version] = m.Dir
		}
	}
	return modules, nil
}

// licenceDir returns a directory that holds Go's licence. Some packagers move
// it out of GOROOT, but the libraries vendored there carry the same text.
func (t toolchain) licenceDir() string {
	if _, err := os.Stat(filepath.Join(t.GOROOT, "LICENSE")); err == nil {
		return t.GOROOT
	}
	return filepath.Join(t.GOROOT, "src", "vendor", "golang.org", "x", "net")
}

// writeNotice writes a heading and the licence files in dir. Finding none is
// an error, so that no code is published without its terms.
func writeNotice(out *bytes.Buffer, title, dir string) error {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return fmt.Errorf("looking for the licence of %s: %w", title, err)
	}
	entries = slices.DeleteFunc(entries, func(entry os.DirEntry) bool {
		return entry.IsDir() || !licenceName.MatchString(entry.Name())
	})
	if len(entries) == 0 {
		return fmt.Errorf("%s has no licence file in %s", title, dir)
	}
	rule := strings.Repeat("=", 78)
	for _, entry := range entries {
		text, err := os.ReadFile(filepath.Join(dir, entry.Name()))
		if err != nil {
			return err
		}
		fmt.Fprintf(out, "%s\n%s: %s\n%s\n\n%s\n\n", rule, title, entry.Name(), rule, bytes.TrimRight(text, "\r\n"))
	}
	return nil
}
