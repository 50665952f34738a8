package builder

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/graywalk/graywalk/web/internal/site"
)

// exampleScript is published as it is written, since it is there for teachers to read.
const exampleScript = "assets/lesson.js"

// A bundler has esbuild turn sources into the assets of a site.
type bundler struct {
	sources site.Site
	site    site.Site
	err     error // all that has gone wrong so far
}

// publish adds an asset, with all that it imports inside it, and returns its name with its hash.
func (b *bundler) publish(a site.Asset) string {
	if name := b.site.Name(a); name != "" {
		return name
	}
	result := api.Build(api.BuildOptions{
		EntryPointsAdvanced: []api.EntryPoint{{InputPath: string(a), OutputPath: "asset"}},
		EntryNames:          "[hash]", Outdir: "out", Bundle: true,
		// A browser refuses a module in a folder on disk or in a sandboxed frame, where the page must still say why it cannot run.
		Format: api.FormatIIFE, Target: api.ES2021, Charset: api.CharsetUTF8,
		MinifyWhitespace: true, MinifySyntax: true, MinifyIdentifiers: true,
		Plugins: []api.Plugin{{Name: "sources", Setup: b.supplySources}},
	})
	if problems := api.FormatMessages(result.Errors, api.FormatMessagesOptions{}); len(problems) > 0 {
		b.err = errors.Join(b.err, errors.New(strings.Join(problems, "")))
		return ""
	}
	file := result.OutputFiles[0]
	name := strings.TrimSuffix(string(a), path.Ext(string(a))) + "-" + filepath.Base(file.Path)
	b.site[name] = file.Contents
	return name
}

// supplySources keeps esbuild off the disk, since an installed server has the sources only within itself.
func (b *bundler) supplySources(build api.PluginBuild) {
	build.OnResolve(api.OnResolveOptions{Filter: "."}, func(args api.OnResolveArgs) (api.OnResolveResult, error) {
		name := args.Path
		if strings.HasPrefix(name, ".") {
			name = path.Join(path.Dir(args.Importer), name)
		}
		if _, found := b.sources[name]; !found {
			return api.OnResolveResult{}, fmt.Errorf("%s is missing", name)
		}
		return api.OnResolveResult{Path: name, Namespace: "source"}, nil
	})
	build.OnLoad(api.OnLoadOptions{Filter: "."}, func(args api.OnLoadArgs) (api.OnLoadResult, error) {
		loader := api.LoaderCopy
		switch ext := path.Ext(args.Path); {
		case args.Path == exampleScript:
		case ext == ".js" || ext == "":
			loader = api.LoaderJS
		case ext == ".css":
			loader = api.LoaderCSS
		}
		return api.OnLoadResult{Contents: new(string(b.sources[args.Path])), Loader: loader}, nil
	})
}

// declare adds a module that exports some constants.
func (b *bundler) declare(module string, groups ...map[string]any) {
	for _, constants := range groups {
		for _, name := range slices.Sorted(maps.Keys(constants)) {
			value, err := json.Marshal(constants[name])
			b.sources[module], b.err = fmt.Appendf(b.sources[module], "export const %s = %s;\n", name, value), errors.Join(b.err, err)
		}
	}
}

var assetName = regexp.MustCompile(`assets/[\w./-]+`)

// link publishes the assets that a page names, and returns the page with their new names.
func (b *bundler) link(page string) string {
	return assetName.ReplaceAllStringFunc(page, func(name string) string { return b.publish(site.Asset(name)) })
}
