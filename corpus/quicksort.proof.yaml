# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: sorted_append/lemma/1
    fingerprint: "67874e331d3b67cb"
    proof:
      tactic: induction a
      auto: true
      names: {a: 1}
      subgoals:
        - {prover: builtin, steps: 20000}
        - {prover: builtin, steps: 20000}
  - id: sort/termination/1
    fingerprint: "4e4712741034b670"
    proof: {prover: builtin, steps: 20000}
  - id: sort/termination/2
    fingerprint: "61d20cb488af235a"
    proof: {prover: builtin, steps: 20000}
  - id: sort/postcondition/1
    fingerprint: "88e83fd959bca908"
    proof: {prover: builtin, steps: 125000, using: [sorted_append]}
  - id: sort/postcondition/2
    fingerprint: "7e5a949d8e1aafe7"
    proof: {prover: builtin, steps: 20000}
