# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 1
goals:
  - id: transpose/precondition/1
    fingerprint: "d75f0ddc7bde40f2"
    proof: {prover: builtin, steps: 20000}
  - id: transpose/invariant-init/1
    fingerprint: "1a83667a58d72832"
    proof: {prover: builtin, steps: 20000}
  - id: transpose/invariant-init/2
    fingerprint: "aee3e81dbeee567d"
    proof: {prover: builtin, steps: 20000}
  - id: transpose/bounds/1
    fingerprint: "f440946ed269bf8d"
    proof: {prover: builtin, steps: 20000}
  - id: transpose/bounds/2
    fingerprint: "a65dff7aa33f9700"
    proof: {prover: builtin, steps: 20000}
  - id: transpose/bounds/3
    fingerprint: "88daa7e85c714faf"
    proof: {prover: builtin, steps: 20000}
  - id: transpose/bounds/4
    fingerprint: "eb5fbbd4935da8a6"
    proof: {prover: builtin, steps: 20000}
  - id: transpose/invariant-preservation/1
    fingerprint: "7fc1a028629273fe"
    proof: {prover: builtin, steps: 20000}
  - id: transpose/invariant-preservation/2
    fingerprint: "44a58748aa916e2b"
    proof: {prover: builtin, steps: 20000}
  - id: transpose/postcondition/1
    fingerprint: "ae2f6900a39bdbbf"
    proof: {prover: builtin, steps: 20000}
  - id: transpose/postcondition/2
    fingerprint: "b6a58e2800672097"
    proof: {prover: builtin, steps: 20000}
  - id: transpose/unexpected-exception/1
    fingerprint: "c0102d6e0840cd3e"
    proof: {prover: builtin, steps: 20000}
  - id: dot/invariant-init/1
    fingerprint: "454e1c489ab0eaba"
    proof: {prover: builtin, steps: 20000}
  - id: dot/bounds/1
    fingerprint: "9a1b9a81f17607ce"
    proof: {prover: builtin, steps: 20000}
  - id: dot/bounds/2
    fingerprint: "1ebca74ffeb85cea"
    proof: {prover: builtin, steps: 20000}
  - id: dot/invariant-preservation/1
    fingerprint: "4344d37ff62552b1"
    proof: {prover: builtin, steps: 20000}
  - id: dot/postcondition/1
    fingerprint: "314be58c56e2211d"
    proof: {prover: builtin, steps: 20000}
  - id: apply/invariant-init/1
    fingerprint: "f6912778a418fe80"
    proof: {prover: builtin, steps: 20000}
  - id: apply/bounds/1
    fingerprint: "46ca1c377ae3251f"
    proof: {prover: builtin, steps: 20000}
  - id: apply/precondition/1
    fingerprint: "1f46590a8e69496b"
    proof: {prover: builtin, steps: 20000}
  - id: apply/bounds/2
    fingerprint: "817ca63658dd3b59"
    proof: {prover: builtin, steps: 20000}
  - id: apply/invariant-preservation/1
    fingerprint: "0295e77c07885510"
    proof: {prover: builtin, steps: 20000}
  - id: apply/postcondition/1
    fingerprint: "ff3f1a557a81e5a2"
    proof: {prover: builtin, steps: 20000}
  - id: apply/postcondition/2
    fingerprint: "4083368b630d132d"
    proof: {prover: builtin, steps: 20000}
  - id: apply/unexpected-exception/1
    fingerprint: "60d1f289979d8c06"
    proof: {prover: builtin, steps: 20000}
