# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: leftmost/termination/1
    fingerprint: "f8b19ffaa12653ae"
    proof: {prover: builtin, steps: 20000}
  - id: leftmost/postcondition/1
    fingerprint: "1bacdaad2138d464"
    proof: {prover: builtin, steps: 20000}
  - id: same_pending/termination/1
    fingerprint: "f982157a40455585"
    proof: {prover: builtin, steps: 20000}
  - id: same_pending/postcondition/1
    fingerprint: "7d662d22b77d6618"
    proof: {prover: builtin, steps: 20000}
  - id: same_fringe/postcondition/1
    fingerprint: "7e9518e7ada7de65"
    proof: {prover: builtin, steps: 20000}
