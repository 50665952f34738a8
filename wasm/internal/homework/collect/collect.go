// Package collect finds the links of hand-ins in whatever a teacher has: text, e-mails, a form's CSV, HTML, or a zip of those.
package collect

import (
	"archive/zip"
	"bytes"
	"io"
	"path"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/job"
)

const (
	// MostBytes is the size of the largest file that is read.
	MostBytes = 50_000_000
	// MostHandIns is many more than a course has students, and still fits in a browser's storage.
	MostHandIns = 5000

	mostFinds    = 4 * MostHandIns // Each may be there several times over.
	mostUnpacked = 4 * MostBytes
	// A zip may hold e-mails, whose parts have parts, which may be documents, which are zips again.
	deepest = 12
)

// These are the reasons why a file is refused.
var (
	ErrTooLarge = phrase.Error("it is larger than {limit} MB", MostBytes/1_000_000)
	ErrTooMany  = phrase.Error("a class table holds up to {limit} hand-ins", MostHandIns)
	errSwollen  = phrase.Error("it unpacks to more than {limit} MB", mostUnpacked/1_000_000)
	errBadZip   = phrase.Error("it is a zip that is damaged, cut short or locked with a password")
)

// A Find is a hand-in, and what was around it.
type Find struct {
	// Link is empty for a student whose submission has none.
	Link string `json:"link"`
	Sender
}

// A Sender is who a file says that a hand-in is from.
type Sender struct {
	Name string `json:"sender,omitempty"`
	// ID is the course system's for the student, which vouches for the name.
	ID string `json:"id,omitempty"`
}

// Fragment returns the keys of the link.
func (f Find) Fragment() string {
	_, fragment, _ := strings.Cut(f.Link, "#")
	return fragment
}

// A collector goes through one file.
type collector struct {
	isDamaged func(fragment string) bool
	pace      job.Pace
	unpacked  int
	finds     []Find
}

// From returns the hand-ins in a file or a text, in order. The name may be empty. A link that a mail program has
// wrapped is put together again if isDamaged then finds no fault with it.
func From(name string, data []byte, isDamaged func(fragment string) bool, pace job.Pace) ([]Find, error) {
	if len(data) > MostBytes {
		return nil, ErrTooLarge
	}
	c := &collector{isDamaged: isDamaged, pace: pace}
	if err := c.file(name, data, Sender{}, 0); err != nil {
		return nil, err
	}
	return c.withoutEchoes(), nil
}

func (c *collector) file(name string, data []byte, from Sender, depth int) error {
	if student, isSubmission := moodleStudent(name); isSubmission {
		from = student
		c.finds = append(c.finds, Find{Sender: from})
	}
	switch {
	case depth > deepest:
		return nil
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		return c.archive(data, from, depth)
	}
	if !mayHoldHandIn(data) {
		return nil
	}
	text := decode(data)
	if isMail, err := c.mail(text, from, depth); isMail {
		return err
	}
	if isTable, err := c.table(text, from); isTable {
		return err
	}
	return c.text(text, from)
}

// decode takes text that is not Unicode for the code page in which Excel saves a CSV in the West. Links are ASCII, so only names depend on that.
func decode(data []byte) string {
	fallback := charmap.Windows1252.NewDecoder()
	if utf8.Valid(data) {
		fallback = unicode.UTF8.NewDecoder()
	}
	text, _, _ := transform.Bytes(unicode.BOMOverride(fallback), data) // They replace what they cannot read.
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(text))
}

func (c *collector) archive(data []byte, from Sender, depth int) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && depth == 0 {
		return errBadZip
	} else if err != nil { // One student's broken attachment must not keep out the others.
		return nil
	}
	pace := c.pace
	defer func() { c.pace = pace }()
	for i, f := range archive.File {
		if c.pace = job.Part(pace, i, len(archive.File)); !c.pace(0) {
			return job.ErrCancelled
		}
		if f.FileInfo().IsDir() || strings.HasPrefix(f.Name, "__MACOSX/") {
			continue
		}
		content, err := c.unpack(f)
		if err == errBadZip && depth > 0 {
			continue
		}
		if err == nil {
			err = c.file(f.Name, content, from, depth+1)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (c *collector) unpack(f *zip.File) ([]byte, error) {
	const piece = 1 << 16
	if f.UncompressedSize64 > uint64(mostUnpacked-c.unpacked) { // The reader fails if there is more than this says.
		return nil, errSwollen
	}
	c.unpacked += int(f.UncompressedSize64)
	r, err := f.Open()
	var content bytes.Buffer
	for err == nil {
		if _, err = io.CopyN(&content, r, piece); !c.pace(0) {
			return nil, job.ErrCancelled
		}
	}
	if err != io.EOF {
		return nil, errBadZip
	}
	return content.Bytes(), nil
}

// moodleStudent reads a path that starts as “FULL NAME_ID_assignsubmission_”, perhaps within other folders.
func moodleStudent(file string) (student Sender, found bool) {
	folder, _, found := strings.Cut(file, "_assignsubmission_")
	folder = path.Base(folder)
	i := strings.LastIndexByte(folder, '_')
	if !found || i < 0 {
		return Sender{}, false
	}
	return Sender{Name: folder[:i], ID: folder[i+1:]}, true
}

// withoutEchoes drops what only repeats another find from the same sender: a sealed link that is quoted again, the
// shortened text of a link, and the note of a submission that turned out to have one.
func (c *collector) withoutEchoes() (finds []Find) {
	bySender := map[Sender][]Find{}
	for _, f := range c.finds {
		bySender[f.Sender] = append(bySender[f.Sender], f)
	}
	seen := map[Find]bool{}
	for _, f := range c.finds {
		fragment := f.Fragment()
		isWhole := func(other Find) bool {
			return len(other.Fragment()) > len(fragment) && strings.HasPrefix(other.Fragment(), fragment)
		}
		key := Find{fragment, f.Sender}
		// Two students can hand in the very same link only if it has neither a name nor a time.
		repeats := seen[key] && (isSealed(fragment) || f.Sender != Sender{})
		if !repeats && !((f.Link == "" || !strings.Contains(fragment, lastKey)) && slices.ContainsFunc(bySender[f.Sender], isWhole)) {
			finds = append(finds, f)
		}
		seen[key] = true
	}
	return finds
}

// mayHoldHandIn spares decoding a large picture. A text has the word itself, perhaps broken or in UTF-16, or is an e-mail that has encoded it.
func mayHoldHandIn(data []byte) bool {
	return slices.ContainsFunc([]string{marker, "-sum=", "h\x00a\x00n\x00d\x00i\x00n", "base64", "BASE64", "rintable", "RINTABLE"},
		func(sign string) bool { return bytes.Contains(data, []byte(sign)) })
}
