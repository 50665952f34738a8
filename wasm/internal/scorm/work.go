package scorm

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// mostSuspendData is the characters that a host must keep, and all that Moodle will.
const mostSuspendData = 4096

// A version is the student's work at one time. It is written as "12&key=value&…", in
// the host's suspend_data and on the device, so later releases must read that.
type version struct {
	serial int    // goes up with each change
	work   string // a link's keys
}

func parseVersion(text string) version {
	number, work, _ := strings.Cut(text, "&")
	serial, err := strconv.Atoi(number)
	if err != nil {
		return version{}
	}
	return version{serial, work}
}

func (v version) String() string { return strconv.Itoa(v.serial) + "&" + v.work }

// forHost leaves out the longest keys until the rest fits.
func (v version) forHost() version {
	keys := strings.Split(v.work, "&")
	for len(v.String()) > mostSuspendData {
		longest := slices.MaxFunc(keys, func(a, b string) int { return cmp.Compare(len(a), len(b)) })
		keys = slices.DeleteFunc(keys, func(key string) bool { return key == longest })
		v.work = strings.Join(keys, "&")
	}
	return v
}
