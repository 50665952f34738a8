// left prints the lines of prose-like string literals that are not typed as messages.
package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
)

var prose = regexp.MustCompile(`[A-Za-z]{2,}[,.:;]? [A-Za-z%(“]|^[A-Z][a-z]{2,}|^ [a-z]{2,}|[a-z]{2,}:? $|%[sdv] [a-z]`)

func main() {
	cmd := exec.Command("go", append([]string{"list", "-e", "-export", "-deps", "-json=ImportPath,Dir,GoFiles,Export,DepOnly"}, os.Args[1:]...)...)
	cmd.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	out, _ := cmd.Output()
	ex := map[string]string{}
	fset := token.NewFileSet()
	imp := importer.ForCompiler(fset, "gc", func(p string) (io.ReadCloser, error) { return os.Open(ex[p]) })
	for d := json.NewDecoder(bytes.NewReader(out)); d.More(); {
		var p struct {
			ImportPath, Dir, Export string
			GoFiles                 []string
			DepOnly                 bool
		}
		d.Decode(&p)
		ex[p.ImportPath] = p.Export
		if p.DepOnly {
			continue
		}
		var fs []*ast.File
		for _, n := range p.GoFiles {
			f, _ := parser.ParseFile(fset, filepath.Join(p.Dir, n), nil, 0)
			fs = append(fs, f)
		}
		info := &types.Info{Types: map[ast.Expr]types.TypeAndValue{}}
		(&types.Config{Importer: imp, Error: func(error) {}}).Check(p.ImportPath, fset, fs, info)
		for _, f := range fs {
			last := 0
			src, _ := os.ReadFile(fset.Position(f.Pos()).Filename)
			lines := strings.Split(string(src), "\n")
			ast.Inspect(f, func(n ast.Node) bool {
				if _, ok := n.(*ast.ImportSpec); ok {
					return false
				}
				if c, ok := n.(*ast.CallExpr); ok {
					if id, ok := c.Fun.(*ast.Ident); ok && id.Name == "panic" {
						return false
					}
					if s, ok := c.Fun.(*ast.SelectorExpr); ok && strings.HasSuffix(p.ImportPath, "browser") && strings.Contains(" Get Set Call ", " "+s.Sel.Name+" ") {
						return false
					}
				}
				e, ok := n.(ast.Expr)
				if !ok {
					return true
				}
				if tv := info.Types[e]; tv.Value != nil && tv.Type != nil {
					t := tv.Type.String()
					if strings.Contains(t, "phrase.") || strings.Contains(t, "lang.Message") {
						return false
					}
				}
				if l, ok := n.(*ast.BasicLit); ok && l.Kind == token.STRING {
					s, _ := strconv.Unquote(l.Value)
					pos := fset.Position(l.Pos())
					if prose.MatchString(s) && !regexp.MustCompile(`^(Arrow\w+|Enter|Home|End|Escape|Page(Up|Down)|Backspace|Delete|Graywalk)$`).MatchString(s) && pos.Line != last {
						last = pos.Line
						fmt.Printf("%s:%d %s\n", strings.TrimPrefix(strings.TrimPrefix(pos.Filename, "/work/main/"), "wasm/internal/"), pos.Line, strings.TrimSpace(lines[pos.Line-1]))
					}
				}
				return true
			})
		}
	}
}
