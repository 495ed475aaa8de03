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
    fingerprint: "b8949af22253c43c"
    proof: {prover: builtin, steps: 20000}
  - id: is_empty/postcondition/2
    fingerprint: "5f9d2e7577cfd30e"
    proof: {prover: builtin, steps: 20000}
  - id: push/type-invariant/1
    fingerprint: "e79ab10bd5d5b6f2"
    proof: {prover: builtin, steps: 20000}
  - id: push/type-invariant/2
    fingerprint: "effb1d390bfe2c9b"
    proof: {prover: builtin, steps: 20000}
  - id: push/type-invariant/3
    fingerprint: "dec3afbf45ef4f88"
    proof: {prover: builtin, steps: 20000}
  - id: push/postcondition/1
    fingerprint: "b64e3b9de4ef9dd2"
    proof: {prover: builtin, steps: 20000}
  - id: push/postcondition/2
    fingerprint: "b6633ee59fad18bb"
    proof: {prover: builtin, steps: 125000}
  - id: pop/unexpected-exception/1
    fingerprint: "a0264908231623aa"
    proof: {prover: builtin, steps: 20000}
  - id: pop/type-invariant/1
    fingerprint: "2786860785da0e0c"
    proof: {prover: builtin, steps: 20000}
  - id: pop/type-invariant/2
    fingerprint: "a653311af830ab90"
    proof: {prover: builtin, steps: 20000}
  - id: pop/type-invariant/3
    fingerprint: "14dbd4088f9b2b0d"
    proof: {prover: builtin, steps: 20000}
  - id: pop/postcondition/1
    fingerprint: "a37d4cb5749eba65"
    proof: {prover: builtin, steps: 20000}
  - id: pop/postcondition/2
    fingerprint: "88b1886f7df6e1b4"
    proof: {prover: builtin, steps: 125000}
  - id: pop/exceptional-postcondition/1
    fingerprint: "9f6264b84222b511"
    proof: {prover: builtin, steps: 20000}
  - id: pop/exceptional-postcondition/2
    fingerprint: "b27d1cc43aec1f8b"
    proof: {prover: builtin, steps: 20000}
  - id: pop/exceptional-postcondition/3
    fingerprint: "b8968655859d37cb"
    proof: {prover: builtin, steps: 20000}
  - id: create/refinement/1
    fingerprint: "125922a20a8916ad"
    proof: {prover: builtin, steps: 20000}
  - id: create/refinement/2
    fingerprint: "f60d020b26c5ccfd"
    proof: {prover: builtin, steps: 20000}
  - id: is_empty/refinement/1
    fingerprint: "8ad735fca4392f23"
    proof: {prover: builtin, steps: 20000}
  - id: is_empty/refinement/2
    fingerprint: "0d0068d467406b12"
    proof: {prover: builtin, steps: 20000}
  - id: is_empty/refinement/3
    fingerprint: "01ff0671ef00aabc"
    proof: {prover: builtin, steps: 20000}
  - id: push/refinement/1
    fingerprint: "8ad735fca4392f23"
    proof: {prover: builtin, steps: 20000}
  - id: push/refinement/2
    fingerprint: "a61333b87c3a8cf5"
    proof: {prover: builtin, steps: 20000}
  - id: push/refinement/3
    fingerprint: "c5354ecbef77bd22"
    proof: {prover: builtin, steps: 20000}
  - id: pop/refinement/1
    fingerprint: "8ad735fca4392f23"
    proof: {prover: builtin, steps: 20000}
  - id: pop/refinement/2
    fingerprint: "630bc9546cd057d6"
    proof: {prover: builtin, steps: 20000}
  - id: pop/refinement/3
    fingerprint: "64c6f4d8bf5c52b9"
    proof: {prover: builtin, steps: 20000}
  - id: pop/refinement/4
    fingerprint: "45e37b37f1e7862b"
    proof: {prover: builtin, steps: 20000}
  - id: pop/refinement/5
    fingerprint: "89229854e0376b53"
    proof: {prover: builtin, steps: 20000}
  - id: pop/refinement/6
    fingerprint: "f219ed35beb75c1a"
    proof: {prover: builtin, steps: 20000}
