package server

import (
	"bufio"
	"bytes"
	"io"
	"net"
	"net/http"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/site"
)

// A pipeListener gives connections that follow synctest's clock, as sockets do not.
type pipeListener chan net.Conn

func (l pipeListener) Accept() (net.Conn, error) {
	if conn, open := <-l; open {
		return conn, nil
	}
	return nil, net.ErrClosed
}

func (l pipeListener) Close() error { close(l); return nil }

func (pipeListener) Addr() net.Addr { return &net.TCPAddr{} }

var largeFile = bytes.Repeat([]byte("0123456789"), 10_000)

const getLargeFile = "GET /large HTTP/1.1\r\nHost: graywalk\r\n\r\n"

// send starts a server, and returns the connection on which it has been sent some text.
func send(t *testing.T, text string) net.Conn {
	listener := make(pipeListener, 1)
	client, server := net.Pipe()
	listener <- server
	stopped := make(chan error, 1)
	go func() { stopped <- Serve(t.Context(), listener, Handler(site.Site{"large": largeFile})) }()
	// The clock stops when the test ends, so the server must have shut down by then.
	t.Cleanup(func() {
		client.Close()
		assert.NoError(t, <-stopped)
	})
	_, err := io.WriteString(client, text)
	require.NoError(t, err)
	return client
}

// A slowReader takes a little, and then rests for most of the time that it is allowed.
type slowReader struct{ io.Reader }

func (r slowReader) Read(buffer []byte) (int, error) {
	time.Sleep(50 * time.Second)
	return r.Reader.Read(buffer[:min(len(buffer), 100)])
}

func TestASlowClientGetsAllOfItsReply(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		reply, err := http.ReadResponse(bufio.NewReader(slowReader{send(t, getLargeFile)}), nil)
		require.NoError(t, err)
		body, err := io.ReadAll(reply.Body)
		require.NoError(t, err)
		assert.True(t, bytes.Equal(largeFile, body))
	})
}

func TestAStalledClientIsDropped(t *testing.T) {
	for name, c := range map[string]struct {
		request string
		reads   int64
	}{
		"one that never reads":       {getLargeFile, 0},
		"one that stops reading":     {getLargeFile, 50_000},
		"one that stops in a header": {"GET /large HTTP/1.1\r\nHo", 0},
		"one that sends no body":     {"POST / HTTP/1.1\r\nHost: graywalk\r\nContent-Length: 9\r\n\r\n", 0},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				client := send(t, c.request)
				_, err := io.CopyN(io.Discard, client, c.reads)
				require.NoError(t, err)
				time.Sleep(80 * time.Second)
				_, err = client.Read(make([]byte, 1))
				assert.ErrorIs(t, err, io.EOF)
			})
		})
	}
}
