package server

import (
	"context"
	"net"
	"net/http"
	"time"
)

// requestLimit is ample for a whole request, since none that is served has a body.
const requestLimit = 10 * time.Second

// shutdownGrace is short because browsers open spare connections and send
// nothing on them, and a shutdown waits for those too.
const shutdownGrace = time.Second

// Serve answers requests on listener until ctx ends, then lets replies under
// way finish and returns nil. It closes the listener.
func Serve(ctx context.Context, listener net.Listener, h http.Handler) error {
	srv := &http.Server{Handler: h, ReadTimeout: requestLimit, IdleTimeout: stallLimit}
	defer srv.Close()
	stopped := make(chan error, 1)
	go func() { stopped <- srv.Serve(stallListener{listener}) }()

	select {
	case err := <-stopped:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), shutdownGrace)
	defer cancel()
	srv.Shutdown(grace) // Close cuts off whatever outlasts the grace.
	<-stopped
	return nil
}
