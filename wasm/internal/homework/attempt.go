package homework

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/homework/scorm"
)

// An attempt is one go at a package's task. It is written as "12&_task=…&_seed=…&_mark=50&_done=0&"
// and then the work, in the host's suspend_data and on the device. Release 2 wrote only the
// serial number and the work. Later releases must read both.
type attempt struct {
	serial int     // goes up with each change; 0 for no attempt
	task   string  // identifies the task that it is at; empty from release 2
	seed   int64   // of its questions, which also tells one attempt from another
	score  float64 // the best so far, since clearing a finished drawing takes no marks away
	done   bool
	work   string // a link's keys
}

const attemptFormat = "_task=%s&_seed=%d&_mark=%s&_done=%t&"

func parseAttempt(text string) (a attempt) {
	number, rest, _ := strings.Cut(strings.TrimRight(text, "&"), "&")
	serial, err := strconv.Atoi(number)
	if err != nil {
		return attempt{}
	}
	a.serial = max(1, serial)
	for strings.HasPrefix(rest, "_") {
		var field string
		field, rest, _ = strings.Cut(rest, "&")
		switch name, value, _ := strings.Cut(field, "="); name {
		case "_task":
			a.task = value
		case "_seed":
			a.seed, _ = strconv.ParseInt(value, 10, 64)
		case "_mark":
			a.score, _ = strconv.ParseFloat(value, 64)
		case "_done":
			a.done = value == "true"
		}
	}
	a.work = rest
	return a
}

func (a attempt) String() string {
	score := strconv.FormatFloat(a.score, 'f', -1, 64)
	return fmt.Sprintf("%d&"+attemptFormat, a.serial, a.task, a.seed, score, a.done) + a.work
}

// forHost leaves out the work's longest keys until the rest fits.
func (a attempt) forHost() attempt {
	keys := strings.Split(a.work, "&")
	for len(a.String()) > scorm.MostSuspendData {
		longest := slices.MaxFunc(keys, func(a, b string) int { return cmp.Compare(len(a), len(b)) })
		keys = slices.DeleteFunc(keys, func(key string) bool { return key == longest })
		a.work = strings.Join(keys, "&")
	}
	return a
}

// A seed has no more bits than JavaScript holds exactly.
const seedLimit = 1 << 53

// seedOfRelease2 returns the seed that release 2 gave a student in every attempt.
func seedOfRelease2(seed int64, student string) int64 {
	return int64(hash(strconv.FormatInt(seed, 10)+" "+student) % seedLimit)
}
