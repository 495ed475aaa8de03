# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 1
goals:
  - id: repeat/termination/1
    fingerprint: "e16e5530aeb610c4"
    proof: {prover: builtin, steps: 20000}
  - id: decode/termination/1
    fingerprint: "1b17d5f0bcb4ed16"
    proof: {prover: builtin, steps: 20000}
  - id: encode/termination/1
    fingerprint: "638cf8251efc2043"
    proof: {prover: builtin, steps: 20000}
  - id: encode/postcondition/1
    fingerprint: "5f745215d8e9553b"
    proof: {prover: builtin, steps: 20000}
  - id: encode/postcondition/2
    fingerprint: "1ed8b58b750c9cca"
    proof: {prover: builtin, steps: 20000}
