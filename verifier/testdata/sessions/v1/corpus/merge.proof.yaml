# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 1
goals:
  - id: Sort.merge/precondition/1
    fingerprint: "6e5af4d3f48659eb"
    proof: {prover: builtin, steps: 20000}
  - id: Sort.merge/precondition/2
    fingerprint: "6904cd92353191d4"
    proof: {prover: builtin, steps: 20000}
  - id: Sort.merge/termination/1
    fingerprint: "ce37fed7ad078fa6"
    proof: {prover: builtin, steps: 20000}
  - id: Sort.merge/precondition/3
    fingerprint: "5ff973cd17d8520a"
    proof: {prover: builtin, steps: 20000}
  - id: Sort.merge/precondition/4
    fingerprint: "2036b5023fbc9985"
    proof: {prover: builtin, steps: 20000}
  - id: Sort.merge/termination/2
    fingerprint: "5687a4b895af20c4"
    proof: {prover: builtin, steps: 20000}
  - id: Sort.merge/postcondition/1
    fingerprint: "a3821bace583b0dc"
    proof: {prover: builtin, steps: 20000, using: [Order.total, Order.transitive]}
  - id: Sort.merge/postcondition/2
    fingerprint: "a538d3a9a70e10d5"
    proof: {prover: builtin, steps: 20000}
  - id: Sort.deal/termination/1
    fingerprint: "638cf8251efc2043"
    proof: {prover: builtin, steps: 20000}
  - id: Sort.deal/postcondition/1
    fingerprint: "ea3e6e69ce2c9809"
    proof: {prover: builtin, steps: 20000}
  - id: Sort.deal/postcondition/2
    fingerprint: "0f6304f5c94ff2ea"
    proof: {prover: builtin, steps: 20000}
  - id: Sort.deal/postcondition/3
    fingerprint: "b4d4504fb450ff05"
    proof: {prover: builtin, steps: 20000}
  - id: Sort.deal/postcondition/4
    fingerprint: "f867306be940e1d7"
    proof: {prover: builtin, steps: 20000}
  - id: Sort.sort/termination/1
    fingerprint: "3da8470f22864e62"
    proof: {prover: builtin, steps: 20000}
  - id: Sort.sort/termination/2
    fingerprint: "6050b231ab803046"
    proof: {prover: builtin, steps: 20000}
  - id: Sort.sort/precondition/1
    fingerprint: "76b1d9753545d188"
    proof: {prover: builtin, steps: 20000}
  - id: Sort.sort/precondition/2
    fingerprint: "796c1ad787e5dc40"
    proof: {prover: builtin, steps: 20000}
  - id: Sort.sort/postcondition/1
    fingerprint: "60fdf9fd3abcfc3c"
    proof: {prover: builtin, steps: 20000}
  - id: Sort.sort/postcondition/2
    fingerprint: "1cb8f37f635a667b"
    proof: {prover: builtin, steps: 20000}
