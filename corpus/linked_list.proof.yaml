# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: reverse/invariant-init/1
    fingerprint: "dbe88ec3d1a1daa7"
    proof: {prover: builtin, steps: 20000}
  - id: reverse/invariant-init/2
    fingerprint: "4a03cb8ff3caddcf"
    proof: {prover: builtin, steps: 20000}
  - id: reverse/invariant-init/3
    fingerprint: "9571816ec177d42c"
    proof: {prover: builtin, steps: 20000}
  - id: reverse/invariant-init/4
    fingerprint: "c553cbb62cc676e6"
    proof: {prover: builtin, steps: 20000}
  - id: reverse/invariant-init/5
    fingerprint: "89b1010944ef07e5"
    proof: {prover: builtin, steps: 20000}
  - id: reverse/frame/1
    fingerprint: "dd6097ea9a9dc163"
    proof: {prover: builtin, steps: 20000}
  - id: reverse/invariant-preservation/1
    fingerprint: "4c017e08cb8e0240"
    proof: {prover: builtin, steps: 20000}
  - id: reverse/invariant-preservation/2
    fingerprint: "6af781b593ff484f"
    proof: {prover: builtin, steps: 20000}
  - id: reverse/invariant-preservation/3
    fingerprint: "95d6165f1e250816"
    proof: {prover: builtin, steps: 20000}
  - id: reverse/invariant-preservation/4
    fingerprint: "dc1bf7f47844027b"
    proof: {prover: builtin, steps: 20000}
  - id: reverse/invariant-preservation/5
    fingerprint: "4ac7a5ed2b506048"
    proof: {prover: builtin, steps: 20000}
  - id: reverse/termination/1
    fingerprint: "68fc8dfbcf51523a"
    proof: {prover: builtin, steps: 20000}
  - id: reverse/postcondition/1
    fingerprint: "ff6e4fa7a19a086e"
    proof: {prover: builtin, steps: 125000}
  - id: reverse/unexpected-exception/1
    fingerprint: "06f9d1d1cf71e915"
    proof: {prover: builtin, steps: 20000}
  - id: append/invariant-init/1
    fingerprint: "7a0be9dab9828eb0"
    proof: {prover: builtin, steps: 20000}
  - id: append/invariant-init/2
    fingerprint: "7537480f8d79a260"
    proof: {prover: builtin, steps: 20000}
  - id: append/invariant-init/3
    fingerprint: "f905153a8d84a2d8"
    proof: {prover: builtin, steps: 20000}
  - id: append/invariant-preservation/1
    fingerprint: "8c42f4b8d235a921"
    proof: {prover: builtin, steps: 20000}
  - id: append/invariant-preservation/2
    fingerprint: "f4937d773487c88d"
    proof: {prover: builtin, steps: 20000}
  - id: append/invariant-preservation/3
    fingerprint: "275aa25e2019482c"
    proof: {prover: builtin, steps: 20000}
  - id: append/termination/1
    fingerprint: "87cac2e0cd882d61"
    proof: {prover: builtin, steps: 20000}
  - id: append/frame/1
    fingerprint: "4e0c07020ae808af"
    proof: {prover: builtin, steps: 20000}
  - id: append/postcondition/1
    fingerprint: "b16732f5304707b3"
    proof: {prover: builtin, steps: 125000}
  - id: append/unexpected-exception/1
    fingerprint: "227b74ef51c3a9ec"
    proof: {prover: builtin, steps: 20000}
