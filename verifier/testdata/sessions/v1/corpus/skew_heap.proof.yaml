# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 1
goals:
  - id: top_is_least/lemma/1
    fingerprint: "09d4682f89ae1444"
    proof:
      tactic: induction h
      auto: true
      names: {h: 1}
      subgoals:
        - {prover: builtin, steps: 20000}
        - {prover: builtin, steps: 20000}
  - id: meld/precondition/1
    fingerprint: "474fb238b0c1b222"
    proof: {prover: builtin, steps: 20000}
  - id: meld/precondition/2
    fingerprint: "71a3ff2bb99a7c14"
    proof: {prover: builtin, steps: 20000}
  - id: meld/termination/1
    fingerprint: "905c35d755a4278b"
    proof: {prover: builtin, steps: 20000}
  - id: meld/precondition/3
    fingerprint: "5a8fa91d211e8c2d"
    proof: {prover: builtin, steps: 20000}
  - id: meld/precondition/4
    fingerprint: "1f4f9405ed2282c2"
    proof: {prover: builtin, steps: 20000}
  - id: meld/termination/2
    fingerprint: "70304bdf52323249"
    proof: {prover: builtin, steps: 20000}
  - id: meld/postcondition/1
    fingerprint: "247026230345be61"
    proof: {prover: builtin, steps: 20000}
  - id: meld/postcondition/2
    fingerprint: "0c718f1b69e2b35f"
    proof: {prover: builtin, steps: 20000}
  - id: meld/postcondition/3
    fingerprint: "d7c37e80dfbc21a8"
    proof: {prover: builtin, steps: 20000}
  - id: insert/precondition/1
    fingerprint: "c79f96ba1cbf049e"
    proof: {prover: builtin, steps: 20000}
  - id: insert/precondition/2
    fingerprint: "d5ca6aef7f34df83"
    proof: {prover: builtin, steps: 20000}
  - id: insert/postcondition/1
    fingerprint: "a7ef6881dd670a11"
    proof: {prover: builtin, steps: 20000}
  - id: insert/postcondition/2
    fingerprint: "475787027fa467f2"
    proof: {prover: builtin, steps: 20000}
  - id: take/precondition/1
    fingerprint: "d3bcec336cd24546"
    proof: {prover: builtin, steps: 20000}
  - id: take/precondition/2
    fingerprint: "b45f98ddfecb1723"
    proof: {prover: builtin, steps: 20000}
  - id: take/postcondition/1
    fingerprint: "242105509e3aaf20"
    proof: {prover: builtin, steps: 20000, using: [top_is_least]}
