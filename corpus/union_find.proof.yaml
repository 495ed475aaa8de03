# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: create/type-invariant/1
    fingerprint: "34717fac4d193239"
    proof: {prover: builtin, steps: 20000}
  - id: create/postcondition/1
    fingerprint: "a079010d33fd4a78"
    proof: {prover: builtin, steps: 20000}
  - id: create/postcondition/2
    fingerprint: "7fed4966c3a8208e"
    proof: {prover: builtin, steps: 20000}
  - id: create/unexpected-exception/1
    fingerprint: "6129adba153ffa0a"
    proof: {prover: builtin, steps: 20000}
  - id: find/bounds/1
    fingerprint: "a2b186ee896b4f2b"
    proof: {prover: builtin, steps: 20000}
  - id: find/bounds/2
    fingerprint: "3448a6133db275f4"
    proof: {prover: builtin, steps: 20000}
  - id: find/bounds/3
    fingerprint: "62a858afac8da607"
    proof: {prover: builtin, steps: 20000}
  - id: find/type-invariant/1
    fingerprint: "24edf99fe10e6dcb"
    proof: {prover: builtin, steps: 20000}
  - id: find/precondition/1
    fingerprint: "20bcf9dbb4661df6"
    proof: {prover: builtin, steps: 20000}
  - id: find/precondition/2
    fingerprint: "c98780f3c53bb183"
    proof: {prover: builtin, steps: 20000}
  - id: find/termination/1
    fingerprint: "cb7ca3073940fe1a"
    proof: {prover: builtin, steps: 20000}
  - id: find/postcondition/1
    fingerprint: "3bf01096e0215f4f"
    proof: {prover: builtin, steps: 20000}
  - id: find/postcondition/2
    fingerprint: "675f201ba367f4f2"
    proof: {prover: builtin, steps: 20000}
  - id: find/postcondition/3
    fingerprint: "91a4c7a122cbcdce"
    proof: {prover: builtin, steps: 20000}
  - id: find/postcondition/4
    fingerprint: "2961e64d6ac74b4e"
    proof: {prover: builtin, steps: 20000}
  - id: find/postcondition/5
    fingerprint: "07744ec81ec5dad8"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/1
    fingerprint: "1d13890f59f580d0"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/2
    fingerprint: "9b1380942f137616"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/3
    fingerprint: "465d4b0995d4c454"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/4
    fingerprint: "5b656d4c0ff08b29"
    proof: {prover: builtin, steps: 20000}
  - id: union/bounds/1
    fingerprint: "bb2c3d00c0c51cf9"
    proof: {prover: builtin, steps: 20000}
  - id: union/type-invariant/1
    fingerprint: "c2680f5194dec76c"
    proof: {prover: builtin, steps: 20000}
  - id: union/postcondition/1
    fingerprint: "6dedc45fef8a7820"
    proof: {prover: builtin, steps: 20000}
  - id: union/postcondition/2
    fingerprint: "0e9f7f1a5f97c76f"
    proof: {prover: builtin, steps: 20000}
  - id: union/postcondition/3
    fingerprint: "5a88f7c91d8a6074"
    proof: {prover: builtin, steps: 20000}
  - id: connected/precondition/1
    fingerprint: "1d13890f59f580d0"
    proof: {prover: builtin, steps: 20000}
  - id: connected/precondition/2
    fingerprint: "9b1380942f137616"
    proof: {prover: builtin, steps: 20000}
  - id: connected/precondition/3
    fingerprint: "465d4b0995d4c454"
    proof: {prover: builtin, steps: 20000}
  - id: connected/precondition/4
    fingerprint: "5b656d4c0ff08b29"
    proof: {prover: builtin, steps: 20000}
  - id: connected/postcondition/1
    fingerprint: "5f6cf74e612cf4c3"
    proof: {prover: builtin, steps: 20000}
