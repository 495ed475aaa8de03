# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: height_is_natural/lemma/1
    fingerprint: "c8d9668929d98ae3"
    proof:
      tactic: induction t
      auto: true
      names: {t: 1}
      subgoals:
        - {prover: builtin, steps: 20000}
        - {prover: builtin, steps: 20000}
  - id: rebalance/postcondition/1
    fingerprint: "c41944af380f3cab"
    proof: {prover: builtin, steps: 125000}
  - id: rebalance/postcondition/2
    fingerprint: "506a4ee55fb6af2e"
    proof:
      tactic: destruct Cases1
      auto: true
      subgoals:
        - {prover: builtin, steps: 20000, using: [height_is_natural]}
        - {prover: builtin, steps: 20000, using: [height_is_natural]}
  - id: rebalance/postcondition/3
    fingerprint: "723f6214b32327c7"
    proof: {prover: builtin, steps: 20000}
  - id: rebalance/postcondition/4
    fingerprint: "ea901c9ea628bece"
    proof: {prover: builtin, steps: 20000, using: [height_is_natural]}
  - id: rebalance/postcondition/5
    fingerprint: "8a64913af47ffeb3"
    proof: {prover: builtin, steps: 20000, using: [height_is_natural]}
  - id: rebalance/postcondition/6
    fingerprint: "73c57d68de0e80be"
    proof: {prover: builtin, steps: 20000}
  - id: add/precondition/1
    fingerprint: "a679b6d3e26c607d"
    proof: {prover: builtin, steps: 20000}
  - id: add/precondition/2
    fingerprint: "a8eeaef7ade056c5"
    proof: {prover: builtin, steps: 20000}
  - id: add/termination/1
    fingerprint: "3ac55c8f2ede2e5f"
    proof: {prover: builtin, steps: 20000}
  - id: add/precondition/3
    fingerprint: "78e7adfe011d00a7"
    proof: {prover: builtin, steps: 20000}
  - id: add/precondition/4
    fingerprint: "6fd8a02e4f085551"
    proof: {prover: builtin, steps: 20000}
  - id: add/precondition/5
    fingerprint: "0cb0d78260071022"
    proof: {prover: builtin, steps: 20000}
  - id: add/precondition/6
    fingerprint: "cb200374580a1214"
    proof: {prover: builtin, steps: 20000}
  - id: add/precondition/7
    fingerprint: "0f00bcdc0f1eb3e9"
    proof: {prover: builtin, steps: 20000}
  - id: add/precondition/8
    fingerprint: "c4a20ab02b7217d6"
    proof: {prover: builtin, steps: 20000}
  - id: add/precondition/9
    fingerprint: "a7121c0905e7dfab"
    proof: {prover: builtin, steps: 20000}
  - id: add/precondition/10
    fingerprint: "5908cc71df787433"
    proof: {prover: builtin, steps: 20000}
  - id: add/precondition/11
    fingerprint: "c353b70f0c59c979"
    proof: {prover: builtin, steps: 20000}
  - id: add/termination/2
    fingerprint: "539b20b6ca8207bf"
    proof: {prover: builtin, steps: 20000}
  - id: add/precondition/12
    fingerprint: "aedeea428d51ba1b"
    proof: {prover: builtin, steps: 20000}
  - id: add/precondition/13
    fingerprint: "6fc2a0d5ebfd0c93"
    proof: {prover: builtin, steps: 20000}
  - id: add/precondition/14
    fingerprint: "e6d4335ebf083932"
    proof: {prover: builtin, steps: 20000}
  - id: add/precondition/15
    fingerprint: "40471279c9c35c84"
    proof: {prover: builtin, steps: 20000}
  - id: add/precondition/16
    fingerprint: "c7590765564be52b"
    proof: {prover: builtin, steps: 20000}
  - id: add/precondition/17
    fingerprint: "38694b7b0f08a35d"
    proof: {prover: builtin, steps: 20000}
  - id: add/precondition/18
    fingerprint: "a6a8b888e271d949"
    proof: {prover: builtin, steps: 20000}
  - id: add/postcondition/1
    fingerprint: "4629e12d2996a73e"
    proof: {prover: builtin, steps: 20000}
  - id: add/postcondition/2
    fingerprint: "cd89249cb4573ce1"
    proof: {prover: builtin, steps: 20000}
  - id: add/postcondition/3
    fingerprint: "c18466e79b6af148"
    proof: {prover: builtin, steps: 20000}
  - id: add/postcondition/4
    fingerprint: "e2b6712175017d37"
    proof: {prover: builtin, steps: 20000}
  - id: add/postcondition/5
    fingerprint: "6306ecbf3ee4c999"
    proof: {prover: builtin, steps: 20000, using: [height_is_natural]}
  - id: mem/precondition/1
    fingerprint: "6bf8a26e748b53b2"
    proof: {prover: builtin, steps: 20000}
  - id: mem/termination/1
    fingerprint: "0bf9599b08f68446"
    proof: {prover: builtin, steps: 20000}
  - id: mem/postcondition/1
    fingerprint: "fb7c957276cb4a2f"
    proof: {prover: builtin, steps: 20000}
