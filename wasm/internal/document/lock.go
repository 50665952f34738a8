package document

import (
	"cmp"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// CheckLock returns an error if a change alters a size, a seed or anything else that the lock of a task holds.
func CheckLock(before, after Workspace) error {
	if before.Task.Lock == 0 {
		return nil
	}
	var held lang.Message
	if !after.IsMade(after.Lead()) { // Otherwise the page is out of sight, and may only be keeping up with the work.
		held = changedIn(before.Page.Code, after.Page.Code)
	}
	for _, k := range before.Kinds() {
		if before.entries[k] != after.entries[k] {
			held = cmp.Or(held, changedIn(before.SettingOf(k).Code, after.SettingOf(k).Code), k.locked(before, after))
		}
	}
	if held != "" {
		return phrase.Error("this task has a lock on {setting}", held)
	}
	return nil
}

func changedIn(before, after codes.Source) lang.Message {
	switch {
	case before.N != after.N:
		return "the number of bits"
	case before.Seed != after.Seed:
		return "the seed"
	}
	return ""
}
