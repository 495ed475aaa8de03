package verifier

import "testing"

// Only this unit has its arithmetic checked, as its session asks. Its contract is false of larger integers.
const (
	boundedUnit    = "let f (x : int) = ()\n(*@ f x ensures x <= max_int *)\n"
	boundedSession = "version: 2\noverflow: true\ngoals: []\n"
	boundedPromise = "\n(*@ g x ensures x <= max_int *)\n"
)

// Each relay defines a g that hands on the contract of Bounded.f.
var relays = map[string]string{
	"call":       "let g (x : int) = Bounded.f x" + boundedPromise,
	"alias":      "let f = Bounded.f\nlet g (x : int) = f x" + boundedPromise,
	"helper":     "let f (x : int) = Bounded.f x; ()\nlet g (x : int) = f x" + boundedPromise,
	"argument":   "let apply f x = f x\nlet g (x : int) = apply Bounded.f x" + boundedPromise,
	"local":      "let g (x : int) =\n  let f (y : int) = Bounded.f y (*@ f y ensures y <= max_int *) in\n  f x" + boundedPromise,
	"signature":  "module M : sig val f : int -> unit end = Bounded\nlet g (x : int) = M.f x" + boundedPromise,
	"refinement": "include (struct let g = Bounded.f end : sig val g : int -> unit" + boundedPromise + "end)\n",
	"functor": "module F (X : sig val f : int -> unit (*@ f x ensures x <= max_int *) end) = struct\nlet g (x : int) = X.f x" + boundedPromise +
		"end\ninclude F (Bounded)\n",
}

// Each abuse takes the contract of g past max_int, where no run goes, and so would prove that 0 is 1.
var abuses = map[string]string{
	"lemma": "let[@lemma] l (x : int) = Relay.g x\n(*@ l x ensures x <= max_int *)\nlet h () = (*@ use: l (max_int + 1) *) 0\n",
	"logic": "let[@logic] k (x : int) = Relay.g x; x\n(*@ r = k x ensures x <= max_int *)\nlet h () = (*@ assert k (max_int + 1) = 3 *) 0\n",
	"closure": "let h () =\n  let p = Some (fun (x : int) -> let r = ref x in Relay.g x; !r) in\n" +
		"  (*@ assert Option.get p (max_int + 1) = 3 *) 0\n",
}

func TestBoundedContractsStayBoundedInOtherUnits(t *testing.T) {
	for route, relay := range relays {
		prove := func(t *testing.T, client string) *Report {
			t.Helper()
			files := folder("bounded.ml", boundedUnit, "bounded.proof.yaml", boundedSession, "relay.ml", relay, "client.ml", client)
			return proveAll(t, files, Options{Steps: 20_000})
		}
		t.Run(route+"/honest", func(t *testing.T) {
			if report := prove(t, "let h (x : int) = Relay.g x\n(*@ h x ensures x <= max_int *)\n"); report.ExitCode() != 0 {
				t.Errorf("a correct client is not proved: %v", findings(report))
			}
		})
		for name, abuse := range abuses {
			t.Run(route+"/"+name, func(t *testing.T) {
				if report := prove(t, abuse+"(*@ r = h () ensures r = 1 *)\n"); report.ExitCode() != 1 {
					t.Errorf("exit code %d: %v", report.ExitCode(), findings(report))
				}
			})
		}
	}
}
