package document

import (
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

const keyPrefix = "kept-"

// keptPage is the page's own setting, while a document's has taken its place.
const keptPage state.Field[setting] = keyPrefix + "page"

// Keys returns those that put the settings in the link. They must come last in their table.
// A link without them gives each document that it holds the link's own size and code.
func (set Set) Keys() (keys state.Table) {
	for _, k := range set.kinds {
		keys = append(keys, settingKey(k.kept(), isLocked))
	}
	page := settingKey(keptPage, set.pageIsIdle)
	page.Precede, page.Derive = set.exchange, set.derive
	return append(keys, page)
}

// settingKey keeps links short by giving none wherever the setting is of no use.
func settingKey(f state.Field[setting], idle func(state.State) bool) state.Key {
	accepts := phrase.New("none, shown, or a size and settings such as n:9,positions:360")
	k := state.NewKey(f, string(none), accepts, parseSetting)
	k.Role, k.Punctuation = state.Aside, ":"
	k.Value = func(s state.State) any {
		if idle(s) {
			return string(none)
		}
		return string(f.Get(s))
	}
	return k
}

// pageIsIdle reports whether the page's setting would make no difference when the document
// goes. In an embed it never goes, since that has no tabs.
func (set Set) pageIsIdle(s state.State) bool {
	k := set.Current(s)
	return k == nil || isLocked(s) || s.Embed || k.staysOnPage(s) || keptPage.Get(s) == settingOf(s, none)
}
