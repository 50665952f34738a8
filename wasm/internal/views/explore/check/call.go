package check

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/walk/wordlist"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// checkCall reports on a list without showing it.
func checkCall(a *app.Scope, args ui.Args, reply func(ui.Result, error)) {
	var data []byte
	switch v := args[0].(type) {
	case string:
		data = []byte(v)
	case []byte:
		data = v
	default:
		reply(nil, errors.New("check takes a string or a Uint8Array"))
		return
	}
	reading, _ := args[1].(string)
	work := func(pace job.Pace) (ui.Result, error) {
		list, err := wordlist.Read(data, reading, job.Part(pace, 0, 2))
		if err != nil {
			return nil, withChoices(err)
		}
		return describe(list, job.Part(pace, 1, 2)), nil
	}
	job.Start(a.Jobs, "", "Checking the list…", work, reply)
}

// withChoices tells a program how to settle an ambiguity.
func withChoices(err error) error {
	ambiguous, ok := errors.AsType[*wordlist.AmbiguousError](err)
	if !ok {
		return err
	}
	ids := readingIDs(ambiguous.Readings)
	return fmt.Errorf("%w; pass one of %q as the second argument", err, ids)
}

func readingIDs(readings []wordlist.Reading) (ids []string) {
	for _, r := range readings {
		ids = append(ids, r.ID)
	}
	return ids
}

// describe returns nil if it is stopped.
func describe(list wordlist.List, pace job.Pace) ui.Result {
	const faultsPerPace = 256
	w := list.Walk
	var faults [][]byte
	for f := range w.Faults() {
		if len(faults)%faultsPerPace == 0 && !pace(float64(f.Index)/float64(w.Len())) {
			return nil
		}
		message := w.Explain(f)
		if len(faults) == 0 && len(list.Notes) > 0 { // which often explain the first fault
			message += ". " + strings.Join(list.Notes, " ")
		}
		fault := map[string]any{"index": f.Index, "kind": string(f.Kind), "message": message}
		faults = append(faults, ui.Encode(fault))
	}
	report := map[string]any{
		"readAs": list.ReadAs, "otherReadings": readingIDs(list.Others), "notes": list.Notes,
		"bits": w.Bits, "words": w.Strings(),
		"gray": len(faults) == 0, "cyclic": len(faults) == 0 && w.Closes(),
		"complete": w.IsComplete(), "induced": w.IsInduced(),
	}
	pace(1)
	defer pace(1) // so that the reply, which is slow to parse, has a slice of its own
	// The faults are put in as they are, since to encode them all again would freeze the page.
	return slices.Concat([]byte(`{"faults":[`), bytes.Join(faults, []byte(",")), []byte("],"), ui.Encode(report)[1:])
}
