package server

import (
	"errors"
	"net"
	"os"
	"time"
)

const (
	// stallLimit is how long a client may go without taking any of its reply.
	// [http.Server.WriteTimeout] limits the whole reply, and so would cut off a slow client.
	stallLimit = time.Minute

	// The system wakes a blocked writer only when much of its buffer is free, so a
	// slow client's progress is found by trying again this often.
	retryInterval = stallLimit / 12
)

// A stallListener accepts connections that fail once their client stops reading.
type stallListener struct{ net.Listener }

func (l stallListener) Accept() (net.Conn, error) {
	conn, err := l.Listener.Accept()
	if err != nil {
		return nil, err
	}
	return stallConn{conn}, nil
}

type stallConn struct{ net.Conn }

// Write takes as long as the client needs, provided that it keeps reading.
func (c stallConn) Write(data []byte) (written int, err error) {
	for progressed := time.Now(); time.Since(progressed) < stallLimit; {
		if err := c.SetWriteDeadline(time.Now().Add(retryInterval)); err != nil {
			return written, err
		}
		n, err := c.Conn.Write(data[written:])
		written += n
		if !errors.Is(err, os.ErrDeadlineExceeded) {
			return written, err
		}
		if n > 0 {
			progressed = time.Now()
		}
	}
	if tcp, isTCP := c.Conn.(*net.TCPConn); isTCP {
		tcp.SetLinger(0) // Otherwise the system would keep the unsent data after Close.
	}
	return written, os.ErrDeadlineExceeded
}
