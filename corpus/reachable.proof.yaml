# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: never_behind/lemma/1
    fingerprint: "ec24d2d2739d52c4"
    proof:
      tactic: induction H1
      auto: true
      subgoals:
        - {prover: builtin, steps: 20000}
        - {prover: builtin, steps: 20000}
        - {prover: builtin, steps: 20000}
  - id: can_reach/termination/1
    fingerprint: "1ca26e80b94763be"
    proof: {prover: builtin, steps: 20000}
  - id: can_reach/termination/2
    fingerprint: "70bdb00fc638e7e3"
    proof: {prover: builtin, steps: 20000}
  - id: can_reach/postcondition/1
    fingerprint: "8fcab74d2fa7f48d"
    proof: {prover: builtin, steps: 20000, using: [never_behind, reachable'inversion, reachable'long, reachable'short, reachable'start]}
  - id: gap/lemma/1
    fingerprint: "dbda9a4da3fc1c48"
    proof: {prover: builtin, steps: 20000, using: [never_behind, reachable'inversion]}
