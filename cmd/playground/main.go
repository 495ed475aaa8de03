// Playground builds Drover's web page, then serves it on loopback or exports it.
//
//	go run ./cmd/playground          serve it
//	go run ./cmd/playground -o DIR   write the static site to DIR
//
// With -course DIR, the site has the exercises of that folder in place of Drover's own.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"net"
	"net/http"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/drover-ml/drover/exercises"
	"github.com/drover-ml/drover/internal/site"
	"github.com/drover-ml/drover/verifier/course"
)

var courseFolder = flag.String("course", "", "take the exercises from this `folder`, not from Drover's own course")

func main() {
	out := flag.String("o", "", "write the static site to this `folder` instead of serving it")
	port := flag.Int("port", 8080, "the loopback port to serve on; 0 picks a free one")
	if flag.Parse(); flag.NArg() > 0 {
		flag.Usage()
		os.Exit(2)
	}
	if err := run(*out, *port); err != nil {
		fmt.Fprintln(os.Stderr, "playground:", err)
		os.Exit(1)
	}
}

func run(out string, port int) error {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	taught, err := loadCourse(ctx, *courseFolder)
	if err != nil {
		return err
	}
	if out == "" {
		return serve(ctx, taught, port)
	}
	if err := site.BuildWith(ctx, out, taught, os.Stderr); err != nil {
		return err
	}
	fmt.Printf("The site is in %s. Any static host can serve it.\n", out)
	return nil
}

// loadCourse tests a teacher's exercises, so that no site has one that cannot be solved.
func loadCourse(ctx context.Context, folder string) ([]*course.Exercise, error) {
	taught, err := exercises.Load(folder)
	if err != nil || folder == "" {
		return taught, err
	}
	for _, e := range taught {
		if err := e.Test(ctx); err != nil {
			return nil, fmt.Errorf("the exercise %s: %w", e.ID, err)
		}
	}
	return taught, nil
}

func serve(ctx context.Context, taught []*course.Exercise, port int) error {
	listener, err := net.Listen("tcp", fmt.Sprint("127.0.0.1:", port))
	if err != nil {
		return fmt.Errorf("%w; choose another with -port", err)
	}
	defer listener.Close()
	dir, err := os.MkdirTemp("", "drover-playground-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	if err := site.BuildWith(ctx, dir, taught, os.Stderr); err != nil {
		return err
	}
	server := &http.Server{Handler: http.FileServer(http.Dir(dir)), ReadHeaderTimeout: 10 * time.Second}
	context.AfterFunc(ctx, func() { _ = server.Close() })
	fmt.Printf("The playground is at http://%s/ (Ctrl-C stops it).\n", listener.Addr())
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}
