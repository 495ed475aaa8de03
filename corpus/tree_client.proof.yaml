# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: to_list/invariant-init/1
    fingerprint: "c7208176e7f0465b"
    proof: {prover: builtin, steps: 20000}
  - id: to_list/invariant-preservation/1
    fingerprint: "f149549e16ee40bd"
    proof: {prover: builtin, steps: 20000}
  - id: to_list/postcondition/1
    fingerprint: "d2ea82e257c8696a"
    proof: {prover: builtin, steps: 20000}
  - id: occurrences/invariant-init/1
    fingerprint: "e721e97c9e6b1335"
    proof: {prover: builtin, steps: 20000}
  - id: occurrences/invariant-preservation/1
    fingerprint: "314c60f06dd2a643"
    proof: {prover: builtin, steps: 20000}
  - id: occurrences/postcondition/1
    fingerprint: "100d6fca6f1cf6a9"
    proof: {prover: builtin, steps: 20000}
  - id: mem/invariant-init/1
    fingerprint: "31df6c3298b5884a"
    proof: {prover: builtin, steps: 20000}
  - id: mem/invariant-preservation/1
    fingerprint: "29e1ead386cc895c"
    proof: {prover: builtin, steps: 20000}
  - id: mem/postcondition/1
    fingerprint: "259af532c2e495d4"
    proof: {prover: builtin, steps: 20000}
