# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: create/type-invariant/1
    fingerprint: "72dc123ee1195596"
    proof: {prover: builtin, steps: 20000}
  - id: create/type-invariant/2
    fingerprint: "bf604c3b18cba2aa"
    proof: {prover: builtin, steps: 20000}
  - id: create/type-invariant/3
    fingerprint: "a7f31d78174a7469"
    proof: {prover: builtin, steps: 20000}
  - id: create/postcondition/1
    fingerprint: "c7cb5914bd5f71c0"
    proof: {prover: builtin, steps: 20000}
  - id: create/postcondition/2
    fingerprint: "7cd68b0508496928"
    proof: {prover: builtin, steps: 20000}
  - id: is_empty/postcondition/1
    fingerprint: "d7bca74e0ff91635"
    proof: {prover: builtin, steps: 20000}
  - id: is_empty/postcondition/2
    fingerprint: "96cff43f9ee358ba"
    proof: {prover: builtin, steps: 20000}
  - id: push/type-invariant/1
    fingerprint: "06a68913eb8e6b5e"
    proof: {prover: builtin, steps: 20000}
  - id: push/type-invariant/2
    fingerprint: "d8b4fc78ec1d3010"
    proof: {prover: builtin, steps: 20000}
  - id: push/type-invariant/3
    fingerprint: "c27c3841d7ae13d3"
    proof: {prover: builtin, steps: 20000}
  - id: push/postcondition/1
    fingerprint: "3e75114ba1656373"
    proof: {prover: builtin, steps: 20000}
  - id: push/postcondition/2
    fingerprint: "a5f58618edb46583"
    proof: {prover: builtin, steps: 125000}
  - id: pop/unexpected-exception/1
    fingerprint: "e5d88f752d9e5228"
    proof: {prover: builtin, steps: 20000}
  - id: pop/type-invariant/1
    fingerprint: "9d6c6768021c42f5"
    proof: {prover: builtin, steps: 20000}
  - id: pop/type-invariant/2
    fingerprint: "53370f152b895402"
    proof: {prover: builtin, steps: 20000}
  - id: pop/type-invariant/3
    fingerprint: "9b1a31682b2a086d"
    proof: {prover: builtin, steps: 20000}
  - id: pop/postcondition/1
    fingerprint: "0289d8ef897476d5"
    proof: {prover: builtin, steps: 20000}
  - id: pop/postcondition/2
    fingerprint: "167f61cf588dafaf"
    proof: {prover: builtin, steps: 125000}
  - id: pop/exceptional-postcondition/1
    fingerprint: "36e98f2112e99086"
    proof: {prover: builtin, steps: 20000}
  - id: pop/exceptional-postcondition/2
    fingerprint: "aa2def0c98d9b3bb"
    proof: {prover: builtin, steps: 20000}
  - id: pop/exceptional-postcondition/3
    fingerprint: "af4319eef1ac3bfb"
    proof: {prover: builtin, steps: 20000}
  - id: create/refinement/1
    fingerprint: "125922a20a8916ad"
    proof: {prover: builtin, steps: 20000}
  - id: create/refinement/2
    fingerprint: "f60d020b26c5ccfd"
    proof: {prover: builtin, steps: 20000}
  - id: is_empty/refinement/1
    fingerprint: "0b73443b23334e80"
    proof: {prover: builtin, steps: 20000}
  - id: is_empty/refinement/2
    fingerprint: "d58df06767e943d9"
    proof: {prover: builtin, steps: 20000}
  - id: is_empty/refinement/3
    fingerprint: "509b5ab5f3cafd6e"
    proof: {prover: builtin, steps: 20000}
  - id: push/refinement/1
    fingerprint: "0b73443b23334e80"
    proof: {prover: builtin, steps: 20000}
  - id: push/refinement/2
    fingerprint: "bb9a104fbf2c326f"
    proof: {prover: builtin, steps: 20000}
  - id: push/refinement/3
    fingerprint: "2295f65744811cab"
    proof: {prover: builtin, steps: 20000}
  - id: pop/refinement/1
    fingerprint: "0b73443b23334e80"
    proof: {prover: builtin, steps: 20000}
  - id: pop/refinement/2
    fingerprint: "d96d6a6f903e0fee"
    proof: {prover: builtin, steps: 20000}
  - id: pop/refinement/3
    fingerprint: "788851caaca1252c"
    proof: {prover: builtin, steps: 20000}
  - id: pop/refinement/4
    fingerprint: "3dc7b0981b14eb3d"
    proof: {prover: builtin, steps: 20000}
  - id: pop/refinement/5
    fingerprint: "297d59d951822bc9"
    proof: {prover: builtin, steps: 20000}
  - id: pop/refinement/6
    fingerprint: "114d45272b12b087"
    proof: {prover: builtin, steps: 20000}
