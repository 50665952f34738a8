package document

import "github.com/graywalk/graywalk/wasm/internal/codes"

// A Catalogue is what the model knows of a page's views. The zero Catalogue has none.
type Catalogue struct {
	kinds []AnyKind
	views map[string]View
}

// A View is what the model knows of one.
type View struct {
	Kind       AnyKind // of the value that it works on; it may be nil
	Continuous bool    // while it shows, the shaft may rest anywhere in a sector
	Still      bool    // the walk pauses when it comes on show
}

// Add declares a view.
func (c *Catalogue) Add(name string, v View) {
	if c.views == nil {
		c.views = map[string]View{}
	}
	if c.views[name] = v; v.Kind != nil {
		c.kinds = append(c.kinds, v.Kind)
	}
}

// Blank returns a workspace with no views on show, in which nothing has been made.
func (c *Catalogue) Blank() Workspace {
	return Workspace{catalogue: c, Page: Setting{Code: codes.Default()}}
}

// Kinds returns those that the views declare, in their order.
func (w Workspace) Kinds() []AnyKind { return w.catalogue.kinds }

// KindOf returns the kind that a view declares, or nil.
func (w Workspace) KindOf(view string) AnyKind { return w.catalogue.views[view].Kind }
