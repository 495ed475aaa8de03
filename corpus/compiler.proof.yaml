# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: meaning/termination/1
    fingerprint: "21464691cb43c455"
    proof: {prover: builtin, steps: 20000}
  - id: meaning/termination/2
    fingerprint: "21464691cb43c455"
    proof: {prover: builtin, steps: 20000}
  - id: meaning/termination/3
    fingerprint: "a8ebc3013212b59b"
    proof: {prover: builtin, steps: 20000}
  - id: run/termination/1
    fingerprint: "da27f134c2a2b24d"
    proof: {prover: builtin, steps: 20000}
  - id: run/termination/2
    fingerprint: "974f19703c2eedd5"
    proof: {prover: builtin, steps: 20000}
  - id: run/termination/3
    fingerprint: "4ba659655eb99150"
    proof: {prover: builtin, steps: 20000}
  - id: run/termination/4
    fingerprint: "05fbc25cac5ab430"
    proof: {prover: builtin, steps: 20000}
  - id: emit/termination/1
    fingerprint: "21464691cb43c455"
    proof: {prover: builtin, steps: 20000}
  - id: emit/termination/2
    fingerprint: "c019b234d618c9f2"
    proof: {prover: builtin, steps: 20000}
  - id: emit/termination/3
    fingerprint: "a8ebc3013212b59b"
    proof: {prover: builtin, steps: 20000}
  - id: emit/postcondition/1
    fingerprint: "450fa666370d3bda"
    proof: {prover: builtin, steps: 20000}
  - id: simplify/termination/1
    fingerprint: "4403de4372271f56"
    proof: {prover: builtin, steps: 20000}
  - id: simplify/termination/2
    fingerprint: "10d5dd3212afa89b"
    proof: {prover: builtin, steps: 20000}
  - id: simplify/termination/3
    fingerprint: "cd13252923085567"
    proof: {prover: builtin, steps: 20000}
  - id: simplify/termination/4
    fingerprint: "fe7255c92a48b844"
    proof: {prover: builtin, steps: 20000}
  - id: simplify/postcondition/1
    fingerprint: "79925f9b481d9190"
    proof: {prover: builtin, steps: 20000}
  - id: compile/postcondition/1
    fingerprint: "0326d7a24c36ebab"
    proof: {prover: builtin, steps: 20000}
