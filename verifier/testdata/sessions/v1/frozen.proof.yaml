# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 1
overflow: true
goals:
  - id: size_natural/lemma/1
    fingerprint: "9cb1a19978fe3128"
    proof:
      tactic: induction l
      auto: true
      names: {l: 1}
      subgoals:
        - {prover: builtin, steps: 20000}
        - {prover: builtin, steps: 20000}
  - id: size_append/lemma/1
    fingerprint: "0e2b5925537fc3a5"
    proof:
      tactic: induction a
      auto: true
      names: {a: 1}
      subgoals:
        - {prover: builtin, steps: 20000}
        - {prover: builtin, steps: 20000}
  - id: grows/lemma/1
    fingerprint: "12b54cc6851a2a8f"
    proof:
      tactic: "instantiate size_append with a, b"
      names: {a: 1, b: 2}
      subgoals:
        - tactic: split
          subgoals:
            - {prover: builtin, steps: 20000, using: [size_natural]}
            - {prover: builtin, steps: 20000, using: [size_natural]}
  - id: squares/lemma/1
    fingerprint: "1a6ddb099c4adfbd"
    proof:
      tactic: "exists n + 1, n"
      names: {n: 1}
      subgoals:
        - {prover: builtin, steps: 20000}
  - id: middle/overflow/1
    fingerprint: "18f275338214e087"
    proof: {prover: builtin, steps: 20000}
  - id: middle/overflow/2
    fingerprint: "7c73253c008a28e6"
    proof: {prover: builtin, steps: 20000}
  - id: middle/overflow/3
    fingerprint: "d1d2ff9a094359d2"
    proof: {prover: builtin, steps: 20000}
  - id: middle/postcondition/1
    fingerprint: "7383c5c9afa5ad3e"
    proof: {prover: builtin, steps: 20000}
  - id: middle/postcondition/2
    fingerprint: "efec11133ecb2e3e"
    proof: {prover: builtin, steps: 20000}
  - id: dropped/lemma/1
    fingerprint: "ef7ad2ccf07f856a"
    stale: true
    proof:
      tactic: "case n = 0"
      names: {n: 1}
      subgoals:
        - {prover: builtin, steps: 20000}
        - {prover: builtin, steps: 20000}
