# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: lower_bound/invariant-init/1
    fingerprint: "2e34aa4949ef6218"
    proof: {prover: builtin, steps: 20000}
  - id: lower_bound/invariant-init/2
    fingerprint: "8db337bc3140fc63"
    proof: {prover: builtin, steps: 20000}
  - id: lower_bound/invariant-init/3
    fingerprint: "73ebb43c6f47d7c6"
    proof: {prover: builtin, steps: 20000}
  - id: lower_bound/invariant-init/4
    fingerprint: "234eb3f7a4c7651d"
    proof: {prover: builtin, steps: 20000}
  - id: lower_bound/invariant-init/5
    fingerprint: "6079438fa629302d"
    proof: {prover: builtin, steps: 20000}
  - id: lower_bound/bounds/1
    fingerprint: "ce17dd054ed40966"
    proof: {prover: builtin, steps: 20000}
  - id: lower_bound/invariant-preservation/1
    fingerprint: "d57db857f951708f"
    proof: {prover: builtin, steps: 20000}
  - id: lower_bound/invariant-preservation/2
    fingerprint: "c9d378a21fa684cf"
    proof: {prover: builtin, steps: 20000}
  - id: lower_bound/invariant-preservation/3
    fingerprint: "7e1a2eab4525525e"
    proof: {prover: builtin, steps: 20000}
  - id: lower_bound/invariant-preservation/4
    fingerprint: "6f24c2c57fe6aed8"
    proof: {prover: builtin, steps: 20000}
  - id: lower_bound/invariant-preservation/5
    fingerprint: "211580c1a6eb8620"
    proof: {prover: builtin, steps: 20000}
  - id: lower_bound/termination/1
    fingerprint: "3c87e1fa0109bfa6"
    proof: {prover: builtin, steps: 20000}
  - id: lower_bound/postcondition/1
    fingerprint: "cb9936dbfc6f4177"
    proof: {prover: builtin, steps: 20000}
  - id: lower_bound/postcondition/2
    fingerprint: "b441a6ae2181e80d"
    proof: {prover: builtin, steps: 20000}
  - id: lower_bound/postcondition/3
    fingerprint: "9e253e60f0458945"
    proof: {prover: builtin, steps: 20000}
  - id: contains/precondition/1
    fingerprint: "fae6ccd25848837a"
    proof: {prover: builtin, steps: 20000}
  - id: contains/bounds/1
    fingerprint: "00b0499a1135f7fc"
    proof: {prover: builtin, steps: 20000}
  - id: contains/postcondition/1
    fingerprint: "7b9c18a0ae1ea171"
    proof: {prover: builtin, steps: 20000}
