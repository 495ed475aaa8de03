# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: square_root/invariant-init/1
    fingerprint: "3c6939c37478480b"
    proof: {prover: builtin, steps: 20000}
  - id: square_root/invariant-init/2
    fingerprint: "00279aca48d8a557"
    proof: {prover: builtin, steps: 20000}
  - id: square_root/invariant-init/3
    fingerprint: "d5bfd4a2949ffd80"
    proof: {prover: builtin, steps: 20000}
  - id: square_root/invariant-init/4
    fingerprint: "7f83e302768ee188"
    proof: {prover: builtin, steps: 20000}
  - id: square_root/invariant-preservation/1
    fingerprint: "cb276edbf9c7360c"
    proof: {prover: builtin, steps: 20000}
  - id: square_root/invariant-preservation/2
    fingerprint: "1c598a37b8e99dfd"
    proof: {prover: builtin, steps: 20000}
  - id: square_root/invariant-preservation/3
    fingerprint: "97be6f81f62ca954"
    proof: {prover: builtin, steps: 20000}
  - id: square_root/invariant-preservation/4
    fingerprint: "3c7f17a9a78e8158"
    proof: {prover: builtin, steps: 20000}
  - id: square_root/termination/1
    fingerprint: "7d1eea1b11669b2d"
    proof: {prover: builtin, steps: 20000}
  - id: square_root/postcondition/1
    fingerprint: "3b964e872784cac2"
    proof: {prover: builtin, steps: 20000}
  - id: square_root/postcondition/2
    fingerprint: "fb16be30e0996e8a"
    proof: {prover: builtin, steps: 20000}
  - id: square_root/postcondition/3
    fingerprint: "508602aa76f658a0"
    proof: {prover: builtin, steps: 20000}
  - id: triangle/invariant-init/1
    fingerprint: "1bdc0a90b07039dd"
    proof: {prover: builtin, steps: 20000}
  - id: triangle/invariant-preservation/1
    fingerprint: "b94616e3d2079216"
    proof: {prover: builtin, steps: 20000}
  - id: triangle/postcondition/1
    fingerprint: "6bce9392fbd6d974"
    proof: {prover: builtin, steps: 20000}
  - id: power/precondition/1
    fingerprint: "80d138911b3a0694"
    proof: {prover: builtin, steps: 20000}
  - id: power/termination/1
    fingerprint: "549e2291d5801480"
    proof: {prover: builtin, steps: 20000}
  - id: power/precondition/2
    fingerprint: "fa9f9e79538019fd"
    proof: {prover: builtin, steps: 20000}
  - id: power/termination/2
    fingerprint: "a48f1499fbb66811"
    proof: {prover: builtin, steps: 20000}
  - id: power/postcondition/1
    fingerprint: "d548349d0e197bbd"
    proof: {prover: builtin, steps: 20000}
  - id: bezout/division/1
    fingerprint: "ca61357d2295f74d"
    proof: {prover: builtin, steps: 20000}
  - id: bezout/precondition/1
    fingerprint: "2fbd1c1952e50e4b"
    proof: {prover: builtin, steps: 20000}
  - id: bezout/precondition/2
    fingerprint: "4574ad5ce1df03b6"
    proof: {prover: builtin, steps: 20000}
  - id: bezout/termination/1
    fingerprint: "70d710ceacb17a12"
    proof: {prover: builtin, steps: 20000}
  - id: bezout/division/2
    fingerprint: "6bb425d7ea696fea"
    proof: {prover: builtin, steps: 20000}
  - id: bezout/postcondition/1
    fingerprint: "8aeb46a9b4bf4c60"
    proof: {prover: builtin, steps: 20000}
  - id: multiples_of_four/lemma/1
    fingerprint: "2a5b7582fbaf961f"
    proof:
      tactic: "exists n * n + n, n * n - n"
      names: {"n": 1}
      subgoals:
        - {prover: builtin, steps: 20000}
