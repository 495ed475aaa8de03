# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: Search.find/invariant-init/1
    fingerprint: "208e733ab3b6ba4d"
    proof: {prover: builtin, steps: 20000}
  - id: Search.find/bounds/1
    fingerprint: "3d64deb4e1147f95"
    proof: {prover: builtin, steps: 20000}
  - id: Search.find/invariant-preservation/1
    fingerprint: "a34939d7b22eb103"
    proof: {prover: builtin, steps: 20000}
  - id: Search.find/postcondition/1
    fingerprint: "a005add0977fe77f"
    proof: {prover: builtin, steps: 20000}
  - id: Search.find/postcondition/2
    fingerprint: "4495af6de18abee6"
    proof: {prover: builtin, steps: 20000}
  - id: Search.find/postcondition/3
    fingerprint: "00578fadb78520c8"
    proof: {prover: builtin, steps: 20000}
  - id: Search.find/postcondition/4
    fingerprint: "f3ebf068b8c9085e"
    proof: {prover: builtin, steps: 20000}
  - id: Search.find/exceptional-postcondition/1
    fingerprint: "6a221e4f0956c12f"
    proof: {prover: builtin, steps: 20000}
