//go:build !bundled

package main

import (
	"context"
	"fmt"
	"io"

	"github.com/graywalk/graywalk"
	"github.com/graywalk/graywalk/web/internal/builder"
	"github.com/graywalk/graywalk/web/internal/site"
)

// loadSite builds the site from the embedded sources.
func loadSite(ctx context.Context, out io.Writer) (site.Site, error) {
	fmt.Fprintln(out, "Building the page; the first time can take a minute.")
	files, err := builder.Build(ctx, graywalk.Sources, builder.Options{Notes: out})
	if err != nil {
		return nil, fmt.Errorf("building the page: %w", err)
	}
	fmt.Fprintln(out, "Ready.")
	return files, nil
}
