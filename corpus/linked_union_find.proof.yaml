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
    fingerprint: "798a18bbc0e4a22b"
    proof: {prover: builtin, steps: 20000}
  - id: make/postcondition/2
    fingerprint: "c2664fd26d546f93"
    proof: {prover: builtin, steps: 20000}
  - id: make/postcondition/3
    fingerprint: "ccb4634da4ae1c8e"
    proof: {prover: builtin, steps: 20000}
  - id: make/postcondition/4
    fingerprint: "96560d95d0121ad6"
    proof: {prover: builtin, steps: 20000}
  - id: make/postcondition/5
    fingerprint: "94ab18b08881d256"
    proof: {prover: builtin, steps: 20000}
  - id: make/postcondition/6
    fingerprint: "71a717aa4472720a"
    proof: {prover: builtin, steps: 20000}
  - id: find/precondition/1
    fingerprint: "2232b419be668c27"
    proof: {prover: builtin, steps: 20000}
  - id: find/precondition/2
    fingerprint: "b4b4ce6cbc9b3c9e"
    proof: {prover: builtin, steps: 20000}
  - id: find/precondition/3
    fingerprint: "f9095b8cfea7a472"
    proof: {prover: builtin, steps: 20000}
  - id: find/termination/1
    fingerprint: "71b7621f47e712c4"
    proof: {prover: builtin, steps: 20000}
  - id: find/frame/1
    fingerprint: "e549f4d2f3d0184d"
    proof: {prover: builtin, steps: 20000}
  - id: find/frame/2
    fingerprint: "d7dd90602df3095b"
    proof: {prover: builtin, steps: 20000}
  - id: find/postcondition/1
    fingerprint: "ba3b8cb2bfbe4961"
    proof: {prover: builtin, steps: 20000}
  - id: find/postcondition/2
    fingerprint: "b87b5d636b0494f8"
    proof: {prover: builtin, steps: 20000}
  - id: find/postcondition/3
    fingerprint: "62b79450c2b23787"
    proof: {prover: builtin, steps: 20000}
  - id: find/postcondition/4
    fingerprint: "1a765074304fd9b4"
    proof: {prover: builtin, steps: 20000}
  - id: link/postcondition/1
    fingerprint: "f9b0e1c3d0e59dab"
    proof: {prover: builtin, steps: 20000}
  - id: link/postcondition/2
    fingerprint: "6c487d74a3e53253"
    proof: {prover: builtin, steps: 20000}
  - id: link/postcondition/3
    fingerprint: "97bb59339fdf3188"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/1
    fingerprint: "f7c3d7870cc80f6b"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/2
    fingerprint: "432e64472c883103"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/3
    fingerprint: "6c37fc8397f2745f"
    proof: {prover: builtin, steps: 20000}
  - id: union/frame/1
    fingerprint: "9846a5f30dedeff4"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/4
    fingerprint: "0fdd7107bf511288"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/5
    fingerprint: "26726072b66cf2fb"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/6
    fingerprint: "ba627d44af2ce725"
    proof: {prover: builtin, steps: 20000}
  - id: union/frame/2
    fingerprint: "110cea43694dfc3b"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/7
    fingerprint: "0cced5ffe107f873"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/8
    fingerprint: "cc52b44cde81c8aa"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/9
    fingerprint: "bdb05b6ffb186acd"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/10
    fingerprint: "1eeca0ee51e3a07c"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/11
    fingerprint: "ba4c1573732edf9e"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/12
    fingerprint: "10cb8e64328ac7a4"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/13
    fingerprint: "bfde1ef7319534bf"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/14
    fingerprint: "ecd1adb7b87d30e3"
    proof: {prover: builtin, steps: 20000}
  - id: union/frame/3
    fingerprint: "7aaa29bb86080fed"
    proof: {prover: builtin, steps: 20000}
  - id: union/frame/4
    fingerprint: "e28f4983d9063f2b"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/15
    fingerprint: "6662114c380234a6"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/16
    fingerprint: "60b7aa03721567cc"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/17
    fingerprint: "5404a6afdced01b1"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/18
    fingerprint: "f44c46778b658a7b"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/19
    fingerprint: "7301b8e878994590"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/20
    fingerprint: "d2eba5c925805b4a"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/21
    fingerprint: "5adfd8996134ff3f"
    proof: {prover: builtin, steps: 20000}
  - id: union/precondition/22
    fingerprint: "6d09c794aa8f1ec8"
    proof: {prover: builtin, steps: 20000}
  - id: union/frame/5
    fingerprint: "210a6d6201045ce7"
    proof: {prover: builtin, steps: 20000}
  - id: union/frame/6
    fingerprint: "bd54e3ce36fa9890"
    proof: {prover: builtin, steps: 20000}
  - id: union/postcondition/1
    fingerprint: "3db3480cbd70f49d"
    proof: {prover: builtin, steps: 20000}
  - id: union/postcondition/2
    fingerprint: "07c0f1c124023ebd"
    proof: {prover: builtin, steps: 20000}
  - id: union/postcondition/3
    fingerprint: "128678a78f90b558"
    proof: {prover: builtin, steps: 20000}
  - id: union/postcondition/4
    fingerprint: "e92c667983856717"
    proof: {prover: builtin, steps: 20000}
  - id: connected/precondition/1
    fingerprint: "f7c3d7870cc80f6b"
    proof: {prover: builtin, steps: 20000}
  - id: connected/precondition/2
    fingerprint: "432e64472c883103"
    proof: {prover: builtin, steps: 20000}
  - id: connected/precondition/3
    fingerprint: "6c37fc8397f2745f"
    proof: {prover: builtin, steps: 20000}
  - id: connected/frame/1
    fingerprint: "9846a5f30dedeff4"
    proof: {prover: builtin, steps: 20000}
  - id: connected/precondition/4
    fingerprint: "0fdd7107bf511288"
    proof: {prover: builtin, steps: 20000}
  - id: connected/precondition/5
    fingerprint: "26726072b66cf2fb"
    proof: {prover: builtin, steps: 20000}
  - id: connected/precondition/6
    fingerprint: "ba627d44af2ce725"
    proof: {prover: builtin, steps: 20000}
  - id: connected/frame/2
    fingerprint: "110cea43694dfc3b"
    proof: {prover: builtin, steps: 20000}
  - id: connected/postcondition/1
    fingerprint: "3f3bb31bb2b5f58b"
    proof: {prover: builtin, steps: 20000}
  - id: connected/postcondition/2
    fingerprint: "d034f47d6d580100"
    proof: {prover: builtin, steps: 20000}
  - id: connected/postcondition/3
    fingerprint: "af70660595509da3"
    proof: {prover: builtin, steps: 20000}
