package views_test

import (
	"maps"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/homework/scorm/scormtest"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/page"
)

func TestReleasedHandInsShowTheSameWorkAndMark(t *testing.T) {
	for _, sample := range released[[]struct {
		Name, Link, Notice string
		showing
	}](t, release3, "hand-ins") {
		u := open(t, sample.Link)
		u.assertShowsAsIn(release3, sample.showing, sample.Name)
		assert.Equal(t, sample.Notice, u.text("hand-in-notice"), sample.Name)
	}
}

func TestWorkThatAReleaseLeftInTheBrowserComesBack(t *testing.T) {
	forEachRelease(t, func(t *testing.T, r release) {
		for _, sample := range released[[]struct {
			Name    string
			Link    link.Address
			Framed  bool
			Storage scormtest.Device
			showing
		}](t, r, "storage") {
			site := page.Site{Hosts: homework.Hosts{Storage: sample.Storage}, Framed: sample.Framed, BuiltIn: sample.Link.BuiltIn}
			openAt(t, sample.Link, site).assertShowsAsIn(r, sample.showing, sample.Name)
		}
	})
}

func TestWorkThatAReleaseLeftInACourseResumes(t *testing.T) {
	forEachRelease(t, func(t *testing.T, r release) {
		for _, sample := range released[[]struct {
			Name, Package, Student string
			Host                   map[string]string
			Storage                scormtest.Device
			Score                  string // that the host has after the visit
			Interactions           []string
			showing
		}](t, r, "courses") {
			host := &scormtest.Host{T: t, Student: sample.Student, Saved: sample.Host}
			s := student{host: host, link: link.Address{BuiltIn: sample.Package}, device: scormtest.Device{}}
			maps.Copy(s.device, sample.Storage)
			u := s.launch()
			u.assertShowsAsIn(r, sample.showing, sample.Name)
			s.close(u)
			assert.Equal(t, sample.Score, host.Saved[score], sample.Name)
			assert.Equal(t, sample.Interactions, scormtest.IDs(host.Saved), sample.Name)
		}
	})
}
