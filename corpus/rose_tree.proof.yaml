# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: labels/termination/1
    fingerprint: "77198f826d260757"
    proof: {prover: builtin, steps: 20000}
  - id: image/termination/1
    fingerprint: "77198f826d260757"
    proof: {prover: builtin, steps: 20000}
  - id: labels_of_forest/lemma/1
    fingerprint: "aae5777b982138e7"
    proof:
      tactic: induction forest
      auto: true
      names: {forest: 1}
      subgoals:
        - {prover: builtin, steps: 20000}
        - {prover: builtin, steps: 20000}
  - id: size/termination/1
    fingerprint: "77198f826d260757"
    proof: {prover: builtin, steps: 20000}
  - id: size/postcondition/1
    fingerprint: "1cc86aa7b0910d58"
    proof: {prover: builtin, steps: 20000, using: [labels_of_forest]}
  - id: labels_of_images/lemma/1
    fingerprint: "15fbc4451f6b5ec1"
    proof:
      tactic: induction forest
      auto: true
      names: {forest: 1}
      subgoals:
        - {prover: builtin, steps: 20000}
        - {prover: builtin, steps: 20000}
  - id: map/termination/1
    fingerprint: "77198f826d260757"
    proof: {prover: builtin, steps: 20000}
  - id: map/postcondition/1
    fingerprint: "214177a60b9d4a84"
    proof: {prover: builtin, steps: 20000}
  - id: map/postcondition/2
    fingerprint: "ae583e95b6c65df8"
    proof: {prover: builtin, steps: 20000, using: [labels_of_images]}
