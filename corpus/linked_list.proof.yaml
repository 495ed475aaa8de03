# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: reverse/invariant-init/1
    fingerprint: "6f02de3727afefb6"
    proof: {prover: builtin, steps: 20000}
  - id: reverse/invariant-init/2
    fingerprint: "b8c48a4768021cd2"
    proof: {prover: builtin, steps: 20000}
  - id: reverse/invariant-init/3
    fingerprint: "3e9104fac11bc64e"
    proof: {prover: builtin, steps: 20000}
  - id: reverse/invariant-init/4
    fingerprint: "4e92c84cf0382b35"
    proof: {prover: builtin, steps: 20000}
  - id: reverse/invariant-init/5
    fingerprint: "3520eb5dc9178dc0"
    proof: {prover: builtin, steps: 20000}
  - id: reverse/frame/1
    fingerprint: "01515393335e77cc"
    proof: {prover: builtin, steps: 20000}
  - id: reverse/invariant-preservation/1
    fingerprint: "c3bda466934d4075"
    proof: {prover: builtin, steps: 20000}
  - id: reverse/invariant-preservation/2
    fingerprint: "0a4d6e64cbfe5dc0"
    proof: {prover: builtin, steps: 20000}
  - id: reverse/invariant-preservation/3
    fingerprint: "13e910c413f58758"
    proof: {prover: builtin, steps: 20000}
  - id: reverse/invariant-preservation/4
    fingerprint: "1c25d849bd5f290e"
    proof: {prover: builtin, steps: 20000}
  - id: reverse/invariant-preservation/5
    fingerprint: "683f43ba02786263"
    proof: {prover: builtin, steps: 20000}
  - id: reverse/termination/1
    fingerprint: "7614f226340625bc"
    proof: {prover: builtin, steps: 20000}
  - id: reverse/postcondition/1
    fingerprint: "084ef6ff89a46945"
    proof: {prover: builtin, steps: 125000}
  - id: reverse/unexpected-exception/1
    fingerprint: "05bab22f97ffe29b"
    proof: {prover: builtin, steps: 20000}
  - id: append/invariant-init/1
    fingerprint: "6101cc15151b0b12"
    proof: {prover: builtin, steps: 20000}
  - id: append/invariant-init/2
    fingerprint: "a84968fd96a066c7"
    proof: {prover: builtin, steps: 20000}
  - id: append/invariant-init/3
    fingerprint: "598eee8a3cc62cf8"
    proof: {prover: builtin, steps: 20000}
  - id: append/invariant-preservation/1
    fingerprint: "6f5adffa19f636c1"
    proof: {prover: builtin, steps: 20000}
  - id: append/invariant-preservation/2
    fingerprint: "28495c5c0f4c9791"
    proof: {prover: builtin, steps: 20000}
  - id: append/invariant-preservation/3
    fingerprint: "a0918567123d7a17"
    proof: {prover: builtin, steps: 20000}
  - id: append/termination/1
    fingerprint: "c47f34df744ac282"
    proof: {prover: builtin, steps: 20000}
  - id: append/frame/1
    fingerprint: "ba060965d031d402"
    proof: {prover: builtin, steps: 20000}
  - id: append/postcondition/1
    fingerprint: "7e716bca9d911738"
    proof: {prover: builtin, steps: 125000}
  - id: append/unexpected-exception/1
    fingerprint: "71544f89ecc46f9e"
    proof: {prover: builtin, steps: 20000}
