package collect

import (
	"bytes"
	"cmp"
	"encoding/base64"
	"io"
	"mime"
	"mime/multipart"
	"mime/quotedprintable"
	"net/mail"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// mailboxLine starts the line that a mailbox has before each e-mail.
const mailboxLine = "From "

// mail reads a text as saved e-mails, if it starts with one.
func (c *collector) mail(text string, from Sender, depth int) (isMail bool, err error) {
	for {
		m, rest := firstMail(text)
		if m == nil {
			break
		}
		if err := c.entity(m.Header, m.Body, from, Sender{}, depth); err != nil {
			return true, err
		}
		text, isMail = rest, true
	}
	if !isMail {
		return false, nil
	}
	return true, c.text(text, from)
}

// firstMail returns the e-mail that a text starts with, or nil, and what follows it.
func firstMail(text string) (m *mail.Message, rest string) {
	text = strings.TrimLeft(text, "\n")
	end, inMailbox := len(text), strings.HasPrefix(text, mailboxLine)
	if inMailbox {
		_, text, _ = strings.Cut(text, "\n")
		if end = strings.Index(text, "\n\n"+mailboxLine); end < 0 {
			end = len(text)
		}
	}
	m, err := mail.ReadMessage(strings.NewReader(text[:end]))
	if err != nil {
		return nil, ""
	}
	// An e-mail that was copied from the screen has a sender too, but nothing to decode.
	isMIME := m.Header.Get("Content-Type") != "" || m.Header.Get("Content-Transfer-Encoding") != ""
	if !isMIME && !(inMailbox && m.Header.Get("From") != "") {
		return nil, ""
	}
	if _, boundary := typeOf(m.Header); boundary != "" {
		closing := "--" + boundary + "--"
		if i := strings.Index(text[:end], closing); i >= 0 {
			end = i + len(closing)
			m, _ = mail.ReadMessage(strings.NewReader(text[:end]))
		}
	}
	return m, text[end:]
}

func typeOf(h mail.Header) (kind, boundary string) {
	kind, parameters, _ := mime.ParseMediaType(h.Get("Content-Type"))
	return kind, parameters["boundary"]
}

// entity reads an e-mail or one of its parts, as far as that can be decoded. Its author is the sender if no other is known.
func (c *collector) entity(h mail.Header, body io.Reader, from, author Sender, depth int) error {
	if address, err := mail.ParseAddress(h.Get("From")); err == nil {
		author = Sender{Name: cmp.Or(address.Name, address.Address)}
	}
	switch plain.Tidy(h.Get("Content-Transfer-Encoding")) {
	case "quoted-printable":
		body = quotedprintable.NewReader(body)
	case "base64":
		body = base64.NewDecoder(base64.StdEncoding, body)
	}
	content, _ := io.ReadAll(body)
	switch kind, boundary := typeOf(h); {
	case depth > deepest:
		return nil
	case kind == "message/rfc822": // It has been forwarded, so it has an author of its own.
		if m, err := mail.ReadMessage(bytes.NewReader(content)); err == nil {
			return c.entity(m.Header, m.Body, from, author, depth+1)
		}
	case boundary != "":
		parts := multipart.NewReader(bytes.NewReader(content), boundary)
		for part, err := parts.NextRawPart(); err == nil; part, err = parts.NextRawPart() {
			if err := c.entity(mail.Header(part.Header), part, from, author, depth+1); err != nil {
				return err
			}
		}
		return nil
	}
	return c.file("", content, cmp.Or(from, author), depth+1)
}
