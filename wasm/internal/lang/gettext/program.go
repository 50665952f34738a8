package gettext

import (
	"bytes"
	"encoding/json"
	"fmt"
	"go/ast"
	"go/constant"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"

	"github.com/graywalk/graywalk/gray/phrase"
)

// A message is any constant of one of these types, so a table needs no calls to mark its messages.
const (
	textType    = "github.com/graywalk/graywalk/gray/phrase.Text"
	pluralType  = "github.com/graywalk/graywalk/gray/phrase.Plural"
	messageType = "github.com/graywalk/graywalk/wasm/internal/lang.Message"
)

// A listing is what "go list" says of a package.
type listing struct {
	ImportPath, Dir, Export string
	GoFiles                 []string
	Standard                bool
}

// readProgram adds the messages of a program for js/wasm, and of the module's packages that it imports.
func (s *source) readProgram(pattern string) error {
	list := exec.Command("go", "list", "-export", "-deps", "-json=ImportPath,Dir,Export,GoFiles,Standard", pattern)
	list.Dir, list.Stderr, list.Env = s.root, os.Stderr, append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	printed, err := list.Output()
	if err != nil {
		return fmt.Errorf("go list: %w", err)
	}
	files, exports := token.NewFileSet(), map[string]string{}
	config := types.Config{Importer: importer.ForCompiler(files, "gc", func(path string) (io.ReadCloser, error) {
		return os.Open(exports[path])
	})}
	for packages := json.NewDecoder(bytes.NewReader(printed)); packages.More(); {
		var p listing
		if err := packages.Decode(&p); err != nil {
			return err
		}
		if exports[p.ImportPath] = p.Export; !p.Standard {
			if err := s.readPackage(p, files, &config); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s *source) readPackage(p listing, files *token.FileSet, config *types.Config) error {
	var parsed []*ast.File
	for _, name := range p.GoFiles {
		file, err := parser.ParseFile(files, filepath.Join(p.Dir, name), nil, 0)
		if err != nil {
			return err
		}
		parsed = append(parsed, file)
	}
	info := &types.Info{Types: map[ast.Expr]types.TypeAndValue{}}
	if _, err := config.Check(p.ImportPath, files, parsed, info); err != nil {
		return err
	}
	for _, file := range parsed {
		name, err := filepath.Rel(s.root, files.File(file.Pos()).Name())
		if err != nil {
			return err
		}
		f := goFile{s, info, filepath.ToSlash(name), map[ast.Expr]phrase.Plural{}}
		ast.Inspect(file, f.visit)
	}
	return nil
}

type goFile struct {
	*source
	info    *types.Info
	name    string
	plurals map[ast.Expr]phrase.Plural // by the argument that has the singular
}

func (f goFile) visit(n ast.Node) (deeper bool) {
	e, isExpression := n.(ast.Expr)
	if !isExpression {
		return true
	}
	if text, isMessage := f.constant(e, textType, messageType); isMessage {
		f.add(phrase.Text(text), f.plurals[e], f.name)
		return false
	}
	if call, isCall := e.(*ast.CallExpr); isCall {
		f.checkCall(call)
	}
	return true
}

func (f goFile) constant(e ast.Expr, of ...string) (text string, is bool) {
	if tv := f.info.Types[e]; tv.Value != nil && slices.Contains(of, tv.Type.String()) {
		return constant.StringVal(tv.Value), true
	}
	return "", false
}

// checkCall pairs a message with its plural, and makes sure that it is given a value for each slot.
func (f goFile) checkCall(call *ast.CallExpr) {
	signature, _ := f.info.TypeOf(call.Fun).(*types.Signature)
	if signature == nil || !signature.Variadic() {
		return
	}
	fixed := signature.Params().Len() - 1
	if fixed == 0 || len(call.Args) < fixed || signature.Params().At(fixed).Type().String() != "[]any" {
		return
	}
	message := call.Args[fixed-1]
	plural, counts := f.constant(message, pluralType)
	if counts {
		message = call.Args[fixed-2]
		f.plurals[message] = phrase.Plural(plural)
	}
	text, isMessage := f.constant(message, textType, messageType)
	slots, values := phrase.Slots(phrase.Text(text), phrase.Plural(plural)), call.Args[fixed:]
	if isMessage && !call.Ellipsis.IsValid() && len(slots) != len(values) {
		f.faults = append(f.faults, fmt.Errorf("%s: %q has %d slots, but is given %d values", f.name, text, len(slots), len(values)))
	}
}
