package collect

import (
	"cmp"
	"encoding/base64"
	"io"
	"mime"
	"mime/quotedprintable"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// A part of a saved e-mail is some headers, and the text up to the next ones. How the parts nest makes no
// difference to the links in them, and net/mail with mime/multipart would add 6% to every student's download.
type part struct {
	headers string
	body    []string // its paragraphs
}

// header returns the value of one, on one line, or "".
func (p part) header(name string) string {
	unfolded := strings.NewReplacer("\n ", " ", "\n\t", " ").Replace(p.headers)
	for line := range strings.Lines(unfolded) {
		if key, value, _ := strings.Cut(line, ":"); strings.EqualFold(key, name) {
			return strings.TrimSpace(value)
		}
	}
	return ""
}

// partsOf returns only one part, without headers, for any text that is no saved e-mail.
func partsOf(text string) []part {
	parts := []part{{}}
	for paragraph := range strings.SplitSeq(text, "\n\n") {
		boundary := strings.LastIndex(paragraph, "\n--") + 1
		next, last := part{headers: paragraph[boundary:]}, &parts[len(parts)-1]
		if next.header("Content-Type") == "" && next.header("Content-Transfer-Encoding") == "" {
			last.body = append(last.body, paragraph)
			continue
		}
		last.body = append(last.body, paragraph[:boundary])
		parts = append(parts, next)
	}
	return parts
}

// content returns as much of the body as can be decoded.
func (p part) content() []byte {
	var body io.Reader = strings.NewReader(strings.Join(p.body, "\n\n"))
	switch plain.Tidy(p.header("Content-Transfer-Encoding")) {
	case "quoted-printable":
		body = quotedprintable.NewReader(body)
	case "base64":
		body = base64.NewDecoder(base64.StdEncoding, body)
	}
	content, _ := io.ReadAll(body)
	return content
}

// author returns the name in the From header, or else its address.
func (p part) author() Sender {
	from, _ := new(mime.WordDecoder).DecodeHeader(p.header("From"))
	name, address, _ := strings.Cut(from, "<")
	return Sender{Name: cmp.Or(strings.Trim(name, `" `), strings.TrimSuffix(address, ">"))}
}

// mail reads a text as saved e-mails, if it has the MIME headers of one.
func (c *collector) mail(text string, from Sender, depth int) (isMail bool, err error) {
	parts := partsOf(text)
	if len(parts) == 1 {
		return false, nil
	}
	var author Sender
	for _, p := range parts {
		author = cmp.Or(p.author(), author)
		if err := c.file("", p.content(), cmp.Or(from, author), depth+1); err != nil {
			return true, err
		}
	}
	return true, nil
}
