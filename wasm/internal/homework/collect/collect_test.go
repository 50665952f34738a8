package collect_test

import (
	"archive/zip"
	"bytes"
	"encoding/base64"
	"mime/quotedprintable"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"github.com/graywalk/graywalk/wasm/internal/homework/collect"
)

const (
	keys     = "handin-sum=0123abcd&name=A&handin-time=20270115T093000Z&view=quiz&lock=1&prompt=Go%20on.&answers=1,2,3&handin=1"
	sealed   = "https://example.org/walk/#" + keys
	unsealed = "https://example.org/#view=draw&n=3&walk=0,1,3&lock=3&handin=1"
)

func from(t *testing.T, data string) []collect.Find {
	finds, err := collect.From("", []byte(data), func(fragment string) bool { return fragment != keys }, func(float64) bool { return true })
	require.NoError(t, err)
	return finds
}

func zipped(t *testing.T, name, content string) string {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	w, err := archive.Create(name)
	require.NoError(t, err)
	w.Write([]byte(content))
	require.NoError(t, archive.Close())
	return file.String()
}

func TestALinkIsFoundHoweverItIsWritten(t *testing.T) {
	for _, link := range []string{sealed, unsealed} {
		escaped := strings.ReplaceAll(link, "&", "&amp;")
		utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String("é " + link + "\r\n")
		for _, text := range []string{
			link, "\ufeff" + link + "\r\n", utf16, "Here:" + link + ".", "(" + link + "), thanks", "<" + link + ">", "[mine](" + link + ")", "**" + link + "**",
			"«" + link + "»", "a\u00a0" + link + "\u00a0b", "A;" + link + ";9:30", `{"url": "` + strings.ReplaceAll(link, "&", `\u0026`) + `"}`,
			"<p>" + escaped + "&nbsp;</p>", `<a href="` + escaped + `">` + escaped + `</a>`, `<a href='` + escaped + `'>` + escaped + `</a>`,
			`<a href="` + escaped + `">` + escaped[:52] + `…</a>`, "&lt;" + escaped + "&gt;",
			"https://filter.example/?url=" + url.QueryEscape(link) + "&data=05",
			"My handin is below.\n> https://example.org/#view=quiz&lock=1\n" + link,
			zipped(t, "a.docx", zipped(t, "word/document.xml", "<w:t>"+escaped+"</w:t>")),
		} {
			assert.Equal(t, []collect.Find{{Link: link}}, from(t, text), "%q", text)
		}
	}
}

func TestAWrappedLinkIsJoinedOnlyIfItsChecksumThenHolds(t *testing.T) {
	for _, lineEnd := range []string{"\n", "\r\n> "} {
		for _, at := range []int{50, 72, len(sealed) - 1} {
			assert.Equal(t, []collect.Find{{Link: sealed}}, from(t, sealed[:at]+lineEnd+sealed[at:]+"\nThanks"))
		}
		for width := 20; width < 100; width++ {
			for shift := range width {
				var lines []string
				for line := range slices.Chunk([]byte(strings.Repeat("x", shift)+sealed), width) {
					lines = append(lines, string(line))
				}
				text := strings.Join(lines, lineEnd) + "\nThanks"
				finds := from(t, text)
				require.Len(t, finds, 1, text)
				require.Equal(t, keys, finds[0].Fragment(), text)
			}
		}
	}
	assert.Equal(t, []collect.Find{{Link: sealed[:72]}, {Link: unsealed}}, from(t, sealed[:72]+"\nThanks\n"+unsealed))
}

func TestOnlyALinkWithNoNameOrTimeCanBeTwoStudents(t *testing.T) {
	assert.Len(t, from(t, sealed+"\n> "+sealed), 1)
	assert.Len(t, from(t, unsealed+"\n"+unsealed), 2)
}

func TestAFormOrAnEmailNamesTheSender(t *testing.T) {
	var printable strings.Builder
	w := quotedprintable.NewWriter(&printable)
	w.Write([]byte("Here: " + unsealed + "\n"))
	w.Close()
	const head = "From: =?UTF-8?Q?Jos=C3=A9_Uno?= <a@example.org>\r\nMIME-Version: 1.0\r\n"
	plain := head + "Content-Transfer-Encoding: quoted-printable\r\n\r\n" + printable.String()
	for _, text := range []string{
		"Time,Name,Link\r\n9:30,José Uno,\"" + unsealed + "\"\r\n",
		"Week 3\n\nE-mail;Nombre;Apellidos;Enlace\na@example.org;Jos\xe9;Uno;" + unsealed + "\n",
		"Name,Link\rJosé Uno,\"" + unsealed + "\"\r",
		"Link\tUsername\tFull name\n" + unsealed + "\tju\tJosé  Uno",
		plain,
		"From a@example.org Fri Jan 15 09:30:00 2027\n" + plain,
		"From: Teacher <t@example.org>\r\nContent-Type: message/rfc822\r\n\r\n" + plain,
		head + "Content-Type: multipart/alternative; boundary=b\r\n\r\n--b\r\n\r\n" + unsealed +
			"\r\n--b\r\nContent-Type: text/html\r\nContent-Transfer-Encoding: base64\r\n\r\n" +
			base64.StdEncoding.EncodeToString([]byte("<p>"+unsealed+"</p>")) + "\r\n--b--\r\n",
	} {
		assert.Equal(t, []collect.Find{{Link: unsealed, Sender: collect.Sender{Name: "José Uno"}}}, from(t, text), "%q", text)
	}
	assert.Equal(t, []collect.Find{{Link: unsealed}}, from(t, "Hello, my name is José\n"+unsealed))
}

func TestEachOfSeveralEmailsHasItsOwnSender(t *testing.T) {
	letter := func(name string) string {
		return "From: " + name + " <a@example.org>\nContent-Type: multipart/mixed; boundary=b" + name + "\n\n--b" + name +
			"\nContent-Transfer-Encoding: base64\n\n" + base64.StdEncoding.EncodeToString([]byte(unsealed)) + "\n--b" + name + "--\n"
	}
	const envelope = "From a@example.org Fri Jan 15 09:30:00 2027\n"
	for _, text := range []string{
		letter("A") + "\n" + letter("B"),
		envelope + letter("A") + "\n" + envelope + "From: B <b@example.org>\n\n" + unsealed,
		"From: T <t@example.org>\nContent-Type: multipart/mixed; boundary=t\n\n--t\nContent-Type: message/rfc822\n\n" + letter("A") +
			"--t\nContent-Type: message/rfc822\n\n" + letter("B") + "--t--\n",
	} {
		assert.Equal(t, []collect.Find{{Link: unsealed, Sender: collect.Sender{Name: "A"}}, {Link: unsealed, Sender: collect.Sender{Name: "B"}}}, from(t, text), text)
	}
}

func TestAFormsRowWithNoHandInIsStillAStudent(t *testing.T) {
	text := "Name,Email,Link\nA,,Later\nA,,\"" + sealed + "\"\nB,,I forgot\nC,c@example.org\n,d@example.org,\n,,\nTotal\n"
	assert.Equal(t, []collect.Find{
		{Link: sealed, Sender: collect.Sender{Name: "A"}},
		{Sender: collect.Sender{Name: "B"}}, {Sender: collect.Sender{Name: "C"}}, {Sender: collect.Sender{Name: "d@example.org"}},
	}, from(t, text))
}

func TestWhatIsPastALimitIsRefused(t *testing.T) {
	var swollen bytes.Buffer
	archive := zip.NewWriter(&swollen)
	_, err := archive.CreateRaw(&zip.FileHeader{Name: "a", UncompressedSize64: 1 << 30})
	require.NoError(t, err)
	require.NoError(t, archive.Close())
	for want, data := range map[string][]byte{
		"larger than 50 MB": make([]byte, collect.MostBytes+1), "more than 200 MB": swollen.Bytes(), "damaged": []byte("PK\x03\x04"),
		"up to 5000": bytes.Repeat([]byte(unsealed+" "), 30000),
	} {
		_, err := collect.From("", data, nil, func(float64) bool { return true })
		assert.ErrorContains(t, err, want)
	}
}

func FuzzFrom(f *testing.F) {
	f.Add(sealed + "\n" + unsealed)
	f.Add("Name,Link\nA,\"" + sealed + "\"")
	f.Add("From a\nFrom: A <a@example.org>\nContent-Type: multipart/mixed; boundary=b\n\n--b\n\n" + sealed + "\n--b--\n")
	f.Fuzz(func(t *testing.T, text string) {
		finds, _ := collect.From("", []byte(text), func(string) bool { return true }, func(float64) bool { return true })
		for _, find := range finds {
			assert.True(t, find.Link == "" || strings.Contains(find.Fragment(), "handin"), find.Link)
		}
	})
}
