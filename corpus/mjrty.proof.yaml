# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: votes/termination/1
    fingerprint: "e16e5530aeb610c4"
    proof: {prover: builtin, steps: 20000}
  - id: only_hope/bounds/1
    fingerprint: "1951feb27cb765cc"
    proof: {prover: builtin, steps: 20000}
  - id: only_hope/invariant-init/1
    fingerprint: "1d97d9f59dec80d1"
    proof: {prover: builtin, steps: 20000}
  - id: only_hope/invariant-init/2
    fingerprint: "cb803b3563417f38"
    proof: {prover: builtin, steps: 20000}
  - id: only_hope/invariant-init/3
    fingerprint: "9ba80a91535635c2"
    proof: {prover: builtin, steps: 20000}
  - id: only_hope/bounds/2
    fingerprint: "4e77c5d96862921f"
    proof: {prover: builtin, steps: 20000}
  - id: only_hope/bounds/3
    fingerprint: "47fce835df4f0d9a"
    proof: {prover: builtin, steps: 20000}
  - id: only_hope/invariant-preservation/1
    fingerprint: "c75c1530f5dfa5da"
    proof: {prover: builtin, steps: 20000}
  - id: only_hope/invariant-preservation/2
    fingerprint: "035c364ec7740aad"
    proof: {prover: builtin, steps: 20000}
  - id: only_hope/invariant-preservation/3
    fingerprint: "15c3b16a16a3c8c8"
    proof: {prover: builtin, steps: 20000}
  - id: only_hope/postcondition/1
    fingerprint: "ff1cadae63dfdc73"
    proof: {prover: builtin, steps: 20000}
  - id: tally/invariant-init/1
    fingerprint: "3c7bcbfa19d1169a"
    proof: {prover: builtin, steps: 20000}
  - id: tally/bounds/1
    fingerprint: "103f86059ee5af5b"
    proof: {prover: builtin, steps: 20000}
  - id: tally/invariant-preservation/1
    fingerprint: "d018862100101732"
    proof: {prover: builtin, steps: 20000}
  - id: tally/postcondition/1
    fingerprint: "d45a8668a663e2df"
    proof: {prover: builtin, steps: 20000}
  - id: mjrty/precondition/1
    fingerprint: "d26a8e13d205eebc"
    proof: {prover: builtin, steps: 20000}
  - id: mjrty/postcondition/1
    fingerprint: "efbc2aca6fd9e5c8"
    proof: {prover: builtin, steps: 20000}
