# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: count/invariant-init/1
    fingerprint: "04a8f053a52b3eee"
    proof: {prover: builtin, steps: 20000}
  - id: count/invariant-preservation/1
    fingerprint: "a649b3c7a0a6da89"
    proof: {prover: builtin, steps: 20000}
  - id: count/postcondition/1
    fingerprint: "f7b249f368526ba9"
    proof: {prover: builtin, steps: 20000}
  - id: count/postcondition/2
    fingerprint: "9383fc400c13f460"
    proof: {prover: builtin, steps: 20000}
  - id: commonest/invariant-init/1
    fingerprint: "1a99919bd070e9e8"
    proof: {prover: builtin, steps: 20000}
  - id: commonest/invariant-init/2
    fingerprint: "c0eaa6955005bc52"
    proof: {prover: builtin, steps: 20000}
  - id: commonest/invariant-init/3
    fingerprint: "a61e5fdf59cec467"
    proof: {prover: builtin, steps: 20000}
  - id: commonest/invariant-preservation/1
    fingerprint: "52e03db4208d654b"
    proof: {prover: builtin, steps: 20000}
  - id: commonest/invariant-preservation/2
    fingerprint: "3e213365ea4ecee9"
    proof: {prover: builtin, steps: 20000}
  - id: commonest/invariant-preservation/3
    fingerprint: "abc3a0adc1979256"
    proof: {prover: builtin, steps: 20000}
  - id: commonest/postcondition/1
    fingerprint: "63a8b376f8cc0a11"
    proof: {prover: builtin, steps: 20000}
  - id: commonest/postcondition/2
    fingerprint: "80f31ac7bf944fa7"
    proof: {prover: builtin, steps: 20000}
  - id: commonest/unexpected-exception/1
    fingerprint: "5203d4a21a62631e"
    proof: {prover: builtin, steps: 20000}
