# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: create/type-invariant/1
    fingerprint: "a13024e5ec9b7be9"
    proof: {prover: builtin, steps: 20000}
  - id: create/type-invariant/2
    fingerprint: "832489653a435237"
    proof: {prover: builtin, steps: 20000}
  - id: create/postcondition/1
    fingerprint: "340cb92b006da0f1"
    proof: {prover: builtin, steps: 20000}
  - id: get/bounds/1
    fingerprint: "dac438b9025f515d"
    proof: {prover: builtin, steps: 20000}
  - id: get/postcondition/1
    fingerprint: "74a816d94b514cb2"
    proof: {prover: builtin, steps: 20000}
  - id: get/postcondition/2
    fingerprint: "f380b70da5c5b660"
    proof: {prover: builtin, steps: 20000}
  - id: get/postcondition/3
    fingerprint: "52107cdcb147a676"
    proof: {prover: builtin, steps: 20000}
  - id: get/exceptional-postcondition/1
    fingerprint: "7df4e727f66954a0"
    proof: {prover: builtin, steps: 20000}
  - id: push/bounds/1
    fingerprint: "1f66e35f4208ea21"
    proof: {prover: builtin, steps: 20000}
  - id: push/type-invariant/1
    fingerprint: "bc149880481c0c77"
    proof: {prover: builtin, steps: 20000}
  - id: push/type-invariant/2
    fingerprint: "bbdb26e412bb1274"
    proof: {prover: builtin, steps: 20000}
  - id: push/postcondition/1
    fingerprint: "3251f9c6b21690fb"
    proof: {prover: builtin, steps: 20000}
  - id: push/postcondition/2
    fingerprint: "ca76285a119cc751"
    proof: {prover: builtin, steps: 20000}
  - id: push/postcondition/3
    fingerprint: "638726f8587b2e8f"
    proof: {prover: builtin, steps: 20000}
  - id: push/unexpected-exception/1
    fingerprint: "336dd2bffb7ccd0a"
    proof: {prover: builtin, steps: 20000}
  - id: push/unexpected-exception/2
    fingerprint: "8143ed341effc34f"
    proof: {prover: builtin, steps: 20000}
  - id: pop/bounds/1
    fingerprint: "f1a096377feb1320"
    proof: {prover: builtin, steps: 20000}
  - id: pop/type-invariant/1
    fingerprint: "fb1388bd4f64288d"
    proof: {prover: builtin, steps: 20000}
  - id: pop/type-invariant/2
    fingerprint: "c08043784b0e54c8"
    proof: {prover: builtin, steps: 20000}
  - id: pop/postcondition/1
    fingerprint: "ea6c1231f97574be"
    proof: {prover: builtin, steps: 20000}
