# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: move/postcondition/1
    fingerprint: "a28cbeaee5756359"
    proof: {prover: builtin, steps: 20000}
  - id: move/postcondition/2
    fingerprint: "926da95942c39601"
    proof: {prover: builtin, steps: 20000}
  - id: move/unexpected-exception/1
    fingerprint: "db9935d0e0ef462a"
    proof: {prover: builtin, steps: 20000}
  - id: interleaved/postcondition/1
    fingerprint: "3b0de41b4fb858a9"
    proof: {prover: builtin, steps: 20000}
  - id: interleaved/postcondition/2
    fingerprint: "19b93220220a9cb7"
    proof: {prover: builtin, steps: 20000}
  - id: interleaved/postcondition/3
    fingerprint: "e53063b0f2c4b26b"
    proof: {prover: builtin, steps: 20000}
  - id: interleaved/unexpected-exception/1
    fingerprint: "8fc7c562d9a38a06"
    proof: {prover: builtin, steps: 20000}
  - id: interleaved/unexpected-exception/2
    fingerprint: "1f47be7bc8afeaf5"
    proof: {prover: builtin, steps: 20000}
  - id: interleaved/unexpected-exception/3
    fingerprint: "4f9617b31258df2f"
    proof: {prover: builtin, steps: 20000}
