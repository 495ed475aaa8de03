# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: sink/invariant-init/1
    fingerprint: "79c93d95e10c9d2a"
    proof: {prover: builtin, steps: 20000}
  - id: sink/invariant-init/2
    fingerprint: "85fccc05b787c5b9"
    proof: {prover: builtin, steps: 20000}
  - id: sink/invariant-init/3
    fingerprint: "5800e2bc74a81d53"
    proof: {prover: builtin, steps: 20000}
  - id: sink/invariant-init/4
    fingerprint: "3b66b2e49f034352"
    proof: {prover: builtin, steps: 20000}
  - id: sink/bounds/1
    fingerprint: "0d8505cc444a0126"
    proof: {prover: builtin, steps: 20000}
  - id: sink/bounds/2
    fingerprint: "cf1479f4a912d4d5"
    proof: {prover: builtin, steps: 20000}
  - id: sink/bounds/3
    fingerprint: "9c5465952a224563"
    proof: {prover: builtin, steps: 20000}
  - id: sink/bounds/4
    fingerprint: "014f5b14554d389a"
    proof: {prover: builtin, steps: 20000}
  - id: sink/bounds/5
    fingerprint: "ac19e51a92142e60"
    proof: {prover: builtin, steps: 20000}
  - id: sink/bounds/6
    fingerprint: "b58210bb214699c5"
    proof: {prover: builtin, steps: 20000}
  - id: sink/invariant-preservation/1
    fingerprint: "152fcda6b8cb7579"
    proof: {prover: builtin, steps: 20000}
  - id: sink/invariant-preservation/2
    fingerprint: "802669c6d2a318bf"
    proof: {prover: builtin, steps: 20000}
  - id: sink/invariant-preservation/3
    fingerprint: "4828629a388645bc"
    proof: {prover: builtin, steps: 20000}
  - id: sink/invariant-preservation/4
    fingerprint: "a20a62f8c37ad1f5"
    proof: {prover: builtin, steps: 20000}
  - id: sink/termination/1
    fingerprint: "003c1581e0af04c1"
    proof: {prover: builtin, steps: 20000}
  - id: sink/postcondition/1
    fingerprint: "4fc9dbad38eba4b2"
    proof: {prover: builtin, steps: 20000}
  - id: sink/postcondition/2
    fingerprint: "321fb36c60f338df"
    proof: {prover: builtin, steps: 20000}
  - id: sort/invariant-init/1
    fingerprint: "716672929a6acb71"
    proof: {prover: builtin, steps: 20000}
  - id: sort/invariant-init/2
    fingerprint: "190e9eaaa9eebbeb"
    proof: {prover: builtin, steps: 20000}
  - id: sort/precondition/1
    fingerprint: "a45a85685935dfd7"
    proof: {prover: builtin, steps: 20000}
  - id: sort/precondition/2
    fingerprint: "ad7a8a4ab21b3163"
    proof: {prover: builtin, steps: 20000}
  - id: sort/precondition/3
    fingerprint: "e630fb063408994a"
    proof: {prover: builtin, steps: 20000}
  - id: sort/invariant-preservation/1
    fingerprint: "b1f2dfc9990d5799"
    proof: {prover: builtin, steps: 20000}
  - id: sort/invariant-preservation/2
    fingerprint: "8c1d9b41f6173814"
    proof: {prover: builtin, steps: 20000}
  - id: sort/postcondition/1
    fingerprint: "b2634828645ae834"
    proof: {prover: builtin, steps: 20000}
  - id: sort/postcondition/2
    fingerprint: "2f255a0565077ff2"
    proof: {prover: builtin, steps: 20000}
