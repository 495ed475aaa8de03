package external

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/drover-ml/drover/internal/testenv"
)

// TestMain lets the test binary stand in for a solver: "BINARY mock BEHAVIOUR [ADDRESS]".
func TestMain(m *testing.M) {
	if len(os.Args) > 2 && os.Args[1] == "mock" {
		os.Exit(behave(os.Args[2], os.Args[3:]))
	}
	os.Exit(m.Run())
}

func behave(behaviour string, args []string) (exitCode int) {
	switch behaviour {
	case "echo":
		_, _ = io.Copy(os.Stdout, os.Stdin)
	case "fail":
		fmt.Println("unsat")
		fmt.Fprintln(os.Stderr, "out of luck")
		return 1
	case "crash":
		fmt.Println("unsat")
		self, _ := os.FindProcess(os.Getpid())
		_ = self.Kill()
	case "error":
		fmt.Println("(error \"line 1: unknown sort\")\nunsat")
	case "error-on-stderr":
		fmt.Println("unsat")
		fmt.Fprintln(os.Stderr, "(error \"unknown sort\")")
	case "flood":
		fmt.Println("unsat" + strings.Repeat("\n", 2*maxOutput))
	case "hang":
		fmt.Println("unsat")
		time.Sleep(time.Minute)
	case "hog":
		_, _ = io.Copy(io.Discard, os.Stdin)
		hoard := make([]byte, 1<<30)
		for i := 0; i < len(hoard); i += 4096 {
			hoard[i] = 1
		}
		time.Sleep(time.Second)
		fmt.Println("unsat")
	case "wrapper":
		_, _ = io.Copy(io.Discard, os.Stdin)
		child := exec.CommandContext(context.Background(), os.Args[0], "mock", "report", args[0])
		child.Stdout = os.Stdout
		_ = child.Run()
	case "report":
		// The connection closes when this process dies, and not before.
		connection, err := new(net.Dialer).DialContext(context.Background(), "tcp", args[0])
		if err != nil {
			return 1
		}
		_, _ = io.Copy(io.Discard, connection)
	}
	return 0
}

func mock(t *testing.T, behaviour string, limits Limits) *Solver {
	t.Helper()
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	solver, err := New("mock", `"`+self+`" mock `+behaviour, limits)
	if err != nil {
		t.Fatal(err)
	}
	return solver
}

var patient = Limits{Time: time.Minute}

func TestScriptGoesInAndOutputComesBack(t *testing.T) {
	output, err := mock(t, "echo", patient).Solve(t.Context(), []byte("unsat\n"))
	if string(output) != "unsat\n" || err != nil {
		t.Errorf("got %q, %v", output, err)
	}
}

func TestUnsatFromAFaultySolverIsDiscarded(t *testing.T) {
	for behaviour, want := range map[string]string{
		"fail":            "exit status 1: out of luck",
		"crash":           "mock: ",
		"error":           "unknown sort",
		"error-on-stderr": "unknown sort",
		"flood":           "bytes of output",
	} {
		output, err := mock(t, behaviour, patient).Solve(t.Context(), nil)
		if output != nil || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %.20q, %v; want an error with %q", behaviour, output, err, want)
		}
	}
}

func TestHangingSolverTimesOut(t *testing.T) {
	// The script is larger than a pipe, and the solver never reads it.
	output, err := mock(t, "hang", Limits{Time: 300 * time.Millisecond}).Solve(t.Context(), make([]byte, 1<<20))
	if string(output) != "timeout\n" || err != nil {
		t.Errorf("got %q, %v", output, err)
	}
}

func TestMemoryIsLimited(t *testing.T) {
	if !slices.Contains([]string{"linux", "darwin", "windows"}, runtime.GOOS) {
		t.Skip("no memory limit on " + runtime.GOOS)
	}
	output, err := mock(t, "hog", Limits{Time: time.Minute, Memory: 256 << 20}).Solve(t.Context(), make([]byte, 1<<20))
	if output != nil || err == nil {
		t.Errorf("got %q, %v", output, err)
	}
}

func TestCancellationKillsTheSolverAndItsChildren(t *testing.T) {
	for _, behaviour := range []string{"report", "wrapper"} {
		t.Run(behaviour, func(t *testing.T) {
			listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
			if err != nil {
				t.Fatal(err)
			}
			solver := mock(t, behaviour+" "+listener.Addr().String(), patient)
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			result := make(chan error, 1)
			go func() {
				_, err := solver.Solve(ctx, nil)
				result <- errors.Join(err, listener.Close())
			}()
			connection, err := listener.Accept()
			if err != nil {
				t.Fatal(err, <-result)
			}
			defer func() { _ = connection.Close() }()

			cancel()
			if err := <-result; !errors.Is(err, context.Canceled) {
				t.Errorf("got %v, want cancellation", err)
			}
			_ = connection.SetReadDeadline(time.Now().Add(20 * time.Second))
			if _, err := connection.Read(make([]byte, 1)); errors.Is(err, os.ErrDeadlineExceeded) {
				t.Error("the solver is still running")
			}
		})
	}
}

func TestMissingSolver(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	if _, err := New("z3", "", Limits{}); !errors.Is(err, exec.ErrNotFound) {
		t.Errorf("z3: got %v", err)
	}
	if _, err := New("other", "", Limits{}); err == nil || !strings.Contains(err.Error(), "needs a command") {
		t.Errorf("other: got %v", err)
	}
	if found := Installed(Limits{}); len(found) != 0 {
		t.Errorf("found %v", found)
	}
}

func TestSplitCommand(t *testing.T) {
	words, err := splitCommand(` "C:\Program Files\z3.exe"  -in --opt='a b' ""`)
	if want := []string{`C:\Program Files\z3.exe`, "-in", "--opt=a b", ""}; err != nil || !slices.Equal(words, want) {
		t.Errorf("got %q, %v", words, err)
	}
	if _, err := splitCommand(`z3 "-in`); err == nil {
		t.Error("an unclosed quote was accepted")
	}
}

func TestKnownSolvers(t *testing.T) {
	for _, name := range []string{"z3", "cvc5"} {
		t.Run(name, func(t *testing.T) {
			testenv.Need(t, name)
			solver, err := New(name, "", patient)
			if err != nil {
				t.Fatal(err)
			}
			for assertion, want := range map[string]string{"(< x x)": "unsat", "(< x 1)": "sat", "(< y 1)": ""} {
				output, err := solver.Solve(t.Context(), []byte("(set-logic ALL)(declare-const x Int)(assert "+assertion+")(check-sat)\n"))
				if strings.TrimSpace(string(output)) != want || (err != nil) != (want == "") {
					t.Errorf("%s: got %q, %v; want %q", assertion, output, err, want)
				}
			}
		})
	}
}
