# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 1
goals:
  - id: create/postcondition/1
    fingerprint: "2d4690d5e47ac1a9"
    proof: {prover: builtin, steps: 20000}
  - id: length/postcondition/1
    fingerprint: "519cda5d3d1b0d75"
    proof: {prover: builtin, steps: 20000}
  - id: put/postcondition/1
    fingerprint: "ea6df6df709efb53"
    proof: {prover: builtin, steps: 20000}
  - id: get/postcondition/1
    fingerprint: "2f5b5d1f1d6c9b68"
    proof: {prover: builtin, steps: 20000}
  - id: get/exceptional-postcondition/1
    fingerprint: "eb218236d56bbe2d"
    proof: {prover: builtin, steps: 20000}
  - id: get/exceptional-postcondition/2
    fingerprint: "dbbbdd6027b8a790"
    proof: {prover: builtin, steps: 20000}
