# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: transpose/precondition/1
    fingerprint: "d75f0ddc7bde40f2"
    proof: {prover: builtin, steps: 20000}
  - id: transpose/invariant-init/1
    fingerprint: "1a83667a58d72832"
    proof: {prover: builtin, steps: 20000}
  - id: transpose/invariant-init/2
    fingerprint: "4f14469dceeeb005"
    proof: {prover: builtin, steps: 20000}
  - id: transpose/bounds/1
    fingerprint: "f2d79e61008e762d"
    proof: {prover: builtin, steps: 20000}
  - id: transpose/bounds/2
    fingerprint: "3f216f10afbfcdce"
    proof: {prover: builtin, steps: 20000}
  - id: transpose/bounds/3
    fingerprint: "8628a58f19b61505"
    proof: {prover: builtin, steps: 20000}
  - id: transpose/bounds/4
    fingerprint: "7a661e09451d202b"
    proof: {prover: builtin, steps: 20000}
  - id: transpose/invariant-preservation/1
    fingerprint: "74d2fefbc75a8bdb"
    proof: {prover: builtin, steps: 20000}
  - id: transpose/invariant-preservation/2
    fingerprint: "30a3f4757a52f930"
    proof: {prover: builtin, steps: 20000}
  - id: transpose/postcondition/1
    fingerprint: "b711412b3b89063b"
    proof: {prover: builtin, steps: 20000}
  - id: transpose/postcondition/2
    fingerprint: "aacd9844dd6a6fa1"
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
    fingerprint: "d5d9d8bcfdf220d8"
    proof: {prover: builtin, steps: 20000}
  - id: apply/invariant-preservation/1
    fingerprint: "e2994f66ec5805c1"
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
