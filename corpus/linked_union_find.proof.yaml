# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: create/postcondition/1
    fingerprint: "8be84808faa8cda9"
    proof: {prover: builtin, steps: 20000}
  - id: create/postcondition/2
    fingerprint: "09a5dd6fab088819"
    proof: {prover: builtin, steps: 20000}
  - id: create/postcondition/3
    fingerprint: "1ea74da31f1366fd"
    proof: {prover: builtin, steps: 20000}
  - id: make/postcondition/1
    fingerprint: "b39df345506c3304"
    proof: {prover: builtin, steps: 20000}
  - id: make/postcondition/2
    fingerprint: "354eb35aa96ad41a"
    proof: {prover: builtin, steps: 20000}
  - id: make/postcondition/3
    fingerprint: "88e3c01c9facdb9b"
    proof: {prover: builtin, steps: 20000}
  - id: make/postcondition/4
    fingerprint: "35badb8f605f16b8"
    proof: {prover: builtin, steps: 20000}
  - id: make/postcondition/5
    fingerprint: "baf36459a758b073"
    proof: {prover: builtin, steps: 20000}
  - id: make/postcondition/6
    fingerprint: "c09c44e68d341f48"
    proof: {prover: builtin, steps: 20000}
  - id: find/precondition/1
    fingerprint: "2439185d9239dec9"
    proof: {prover: builtin, steps: 20000}
  - id: find/precondition/2
    fingerprint: "1c68f46d9c6fc1c3"
    proof: {prover: builtin, steps: 20000}
  - id: find/precondition/3
    fingerprint: "da6b814b1655b2d9"
    proof: {prover: builtin, steps: 20000}
  - id: find/termination/1
    fingerprint: "6080adad1a0a275a"
    proof: {prover: builtin, steps: 20000}
  - id: find/frame/1
    fingerprint: "f1f9a12e985c0a8e"
    proof: {prover: builtin, steps: 20000}
  - id: find/frame/2
    fingerprint: "a284c46a6e26a40b"
    proof: {prover: builtin, steps: 20000}
  - id: find/postcondition/1
    fingerprint: "7058cf5aca3d1c1d"
    proof: {prover: builtin, steps: 20000}
  - id: find/postcondition/2
    fingerprint: "a2752b944ac3a82c"
    proof: {prover: builtin, steps: 20000}
  - id: find/postcondition/3
    fingerprint: "9a86dd5a6b0cfac0"
    proof: {prover: builtin, steps: 20000}
  - id: find/postcondition/4
    fingerprint: "e1190d4c8c5d9c7e"
    proof: {prover: builtin, steps: 20000}
  - id: link/postcondition/1
    fingerprint: "41229525fbdf5fb0"
    proof: {prover: builtin, steps: 20000}
  - id: link/postcondition/2
    fingerprint: "a4ae2fa502bce837"
    proof: {prover: builtin, steps: 20000}
  - id: link/postcondition/3
    fingerprint: "f18590ffd9fe23f1"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/1
    fingerprint: "6afb0b924397704f"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/2
    fingerprint: "f97eefd10342835f"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/3
    fingerprint: "546e61d4f7350fc0"
    proof: {prover: builtin, steps: 20000}
  - id: union/frame/1
    fingerprint: "96b6e02600b84667"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/4
    fingerprint: "d97a664bd2ae02ad"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/5
    fingerprint: "7ffea7a776e6e3fc"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/6
    fingerprint: "f607e8925a0fd5a5"
    proof: {prover: builtin, steps: 20000}
  - id: union/frame/2
    fingerprint: "790a81c5226ba26f"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/7
    fingerprint: "c8f3900e438fdf3b"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/8
    fingerprint: "fbe7a0681f83d195"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/9
    fingerprint: "d8e0cf73cad0b13e"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/10
    fingerprint: "454bccbd175a86ae"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/11
    fingerprint: "8af1fed7d4f0faca"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/12
    fingerprint: "850af889e112822f"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/13
    fingerprint: "c2476219733a3135"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/14
    fingerprint: "39b78a4db1701d66"
    proof: {prover: builtin, steps: 20000}
  - id: union/frame/3
    fingerprint: "28a7531b087d6400"
    proof: {prover: builtin, steps: 20000}
  - id: union/frame/4
    fingerprint: "b679b0ad7488e705"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/15
    fingerprint: "e58c8d8561efeefe"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/16
    fingerprint: "3a983a255ca9b7ce"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/17
    fingerprint: "294fe5338265fec4"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/18
    fingerprint: "a07003dd2ebaadcf"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/19
    fingerprint: "f9ac98c1f108ed56"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/20
    fingerprint: "3db28d1913f9fbe3"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/21
    fingerprint: "06709572ad0c8971"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/22
    fingerprint: "23d88c086823f2d8"
    proof: {prover: builtin, steps: 20000}
  - id: union/frame/5
    fingerprint: "91f915e5f18c62b2"
    proof: {prover: builtin, steps: 20000}
  - id: union/frame/6
    fingerprint: "33f8a58fd60069e0"
    proof: {prover: builtin, steps: 20000}
  - id: union/postcondition/1
    fingerprint: "65fda0e1503addf8"
    proof: {prover: builtin, steps: 20000}
  - id: union/postcondition/2
    fingerprint: "25665d93aad46155"
    proof: {prover: builtin, steps: 20000}
  - id: union/postcondition/3
    fingerprint: "4442e405dbedf0fd"
    proof: {prover: builtin, steps: 20000}
  - id: union/postcondition/4
    fingerprint: "5af885d87c48966d"
    proof: {prover: builtin, steps: 20000}
  - id: connected/precondition/1
    fingerprint: "6afb0b924397704f"
    proof: {prover: builtin, steps: 20000}
  - id: connected/precondition/2
    fingerprint: "f97eefd10342835f"
    proof: {prover: builtin, steps: 20000}
  - id: connected/precondition/3
    fingerprint: "546e61d4f7350fc0"
    proof: {prover: builtin, steps: 20000}
  - id: connected/frame/1
    fingerprint: "96b6e02600b84667"
    proof: {prover: builtin, steps: 20000}
  - id: connected/precondition/4
    fingerprint: "d97a664bd2ae02ad"
    proof: {prover: builtin, steps: 20000}
  - id: connected/precondition/5
    fingerprint: "7ffea7a776e6e3fc"
    proof: {prover: builtin, steps: 20000}
  - id: connected/precondition/6
    fingerprint: "f607e8925a0fd5a5"
    proof: {prover: builtin, steps: 20000}
  - id: connected/frame/2
    fingerprint: "790a81c5226ba26f"
    proof: {prover: builtin, steps: 20000}
  - id: connected/postcondition/1
    fingerprint: "0e41398daabb8547"
    proof: {prover: builtin, steps: 20000}
  - id: connected/postcondition/2
    fingerprint: "e2f9be04b3b2350c"
    proof: {prover: builtin, steps: 20000}
  - id: connected/postcondition/3
    fingerprint: "57722f9c87a40e45"
    proof: {prover: builtin, steps: 20000}
