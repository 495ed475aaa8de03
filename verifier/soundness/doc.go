// Package soundness holds tests that search for false proofs, with OCaml as the oracle.
//
// OCaml runs each program of internal/programs. Drover then gets the program
// with a true claim about its result, and the opposite claim. A test fails if
// Drover proves the false claim and everything that it rests on, proves a program
// that raises, refutes the true claim, takes the program for bad input, faults
// or hangs. TestAreas also fails if Drover proves a program that states a
// contradiction, or refutes any goal of one that is known to be correct.
//
//	go test ./verifier/soundness -v -timeout 0 -run 'Sampled|Aimed' -programs 50000 -seed 2
//	go test ./verifier/soundness -v -timeout 0 -run Small -length 2 -programs 0
//	go test ./verifier/soundness -v -timeout 0 -run Areas -programs 20000
//	go test ./verifier/soundness -v -drover PATH -finds DIR -shrink 10
//	go test ./verifier/soundness -v -against PATH
//	go test ./verifier/soundness -v -run Named -name Sample_1_42
//
// The last but one lists the programs whose true claim only one Drover proves.
package soundness
