# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: count_words/termination/1
    fingerprint: "91d3684072887fe3"
    proof: {prover: builtin, steps: 20000}
  - id: count_words/postcondition/1
    fingerprint: "54c64ebe99db83d5"
    proof: {prover: builtin, steps: 20000}
  - id: count_words/postcondition/2
    fingerprint: "113993ca9a772568"
    proof: {prover: builtin, steps: 20000}
  - id: letters_used/invariant-init/1
    fingerprint: "03c1660ca68ee614"
    proof: {prover: builtin, steps: 20000}
  - id: letters_used/bounds/1
    fingerprint: "3c005a8186328241"
    proof: {prover: builtin, steps: 20000}
  - id: letters_used/bounds/2
    fingerprint: "b2e1e6bc0ac66437"
    proof: {prover: builtin, steps: 20000}
  - id: letters_used/invariant-preservation/1
    fingerprint: "b88568f82ac6a469"
    proof: {prover: builtin, steps: 20000}
  - id: letters_used/postcondition/1
    fingerprint: "8291523f6ab6dcbd"
    proof: {prover: builtin, steps: 20000}
  - id: letters_used/postcondition/2
    fingerprint: "ae641425e6c821b2"
    proof: {prover: builtin, steps: 20000}
  - id: letters_used/unexpected-exception/1
    fingerprint: "cb0937f75770fa90"
    proof: {prover: builtin, steps: 20000}
