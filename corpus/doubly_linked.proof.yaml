# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: create/type-invariant/1
    fingerprint: "e235896e42e6c15b"
    proof: {prover: builtin, steps: 20000}
  - id: create/type-invariant/2
    fingerprint: "a896fe47dbee309c"
    proof: {prover: builtin, steps: 20000}
  - id: create/type-invariant/3
    fingerprint: "de069d89e49a8482"
    proof: {prover: builtin, steps: 20000}
  - id: create/postcondition/1
    fingerprint: "d6e8e5ab52c644ec"
    proof: {prover: builtin, steps: 20000}
  - id: create/postcondition/2
    fingerprint: "a66c9c3b49f4c04f"
    proof: {prover: builtin, steps: 20000}
  - id: create/postcondition/3
    fingerprint: "b2fa210d75f2c430"
    proof: {prover: builtin, steps: 20000}
  - id: add_last/frame/1
    fingerprint: "f4473dbb524088b3"
    proof: {prover: builtin, steps: 20000}
  - id: add_last/type-invariant/1
    fingerprint: "3f39892a7119c304"
    proof: {prover: builtin, steps: 20000}
  - id: add_last/type-invariant/2
    fingerprint: "326c5da8231a19c3"
    proof: {prover: builtin, steps: 20000}
  - id: add_last/type-invariant/3
    fingerprint: "d0b5312ab7bf9634"
    proof: {prover: builtin, steps: 20000}
  - id: add_last/postcondition/1
    fingerprint: "3e923ce936e14989"
    proof: {prover: builtin, steps: 20000}
  - id: add_last/postcondition/2
    fingerprint: "fc50dc2e4de2b148"
    proof: {prover: builtin, steps: 20000}
  - id: add_last/postcondition/3
    fingerprint: "77635275ecc0df59"
    proof: {prover: builtin, steps: 20000}
  - id: add_last/postcondition/4
    fingerprint: "c21b48c9194ea0c6"
    proof: {prover: builtin, steps: 125000}
  - id: add_last/postcondition/5
    fingerprint: "467e0243f4b1fdc4"
    proof: {prover: builtin, steps: 125000}
  - id: position/assertion/1
    fingerprint: "31c1c618fd80cbce"
    proof: {prover: builtin, steps: 20000}
  - id: position/precondition/1
    fingerprint: "5a54df263e50b0f3"
    proof: {prover: builtin, steps: 20000}
  - id: position/termination/1
    fingerprint: "ac221937888c1348"
    proof: {prover: builtin, steps: 20000}
  - id: position/postcondition/1
    fingerprint: "47f8057ca7010c8f"
    proof: {prover: builtin, steps: 20000}
  - id: remove_nth/precondition/1
    fingerprint: "c57afc93457e80a0"
    proof: {prover: builtin, steps: 20000}
  - id: remove_nth/precondition/2
    fingerprint: "71afddb092b968bf"
    proof: {prover: builtin, steps: 20000}
  - id: remove_nth/termination/1
    fingerprint: "4f5140d4f2772f56"
    proof: {prover: builtin, steps: 20000}
  - id: remove_nth/postcondition/1
    fingerprint: "85ed41d99e18297a"
    proof: {prover: builtin, steps: 20000}
  - id: remove_nth/postcondition/2
    fingerprint: "308e54370a2771c5"
    proof: {prover: builtin, steps: 20000}
  - id: remove/frame/1
    fingerprint: "d4f8ebacedb7bf61"
    proof: {prover: builtin, steps: 20000}
  - id: remove/frame/2
    fingerprint: "a98b098636dcd65d"
    proof: {prover: builtin, steps: 20000}
  - id: remove/precondition/1
    fingerprint: "ac3399f7fffb93f9"
    proof: {prover: builtin, steps: 20000}
  - id: remove/precondition/2
    fingerprint: "61a493702a729c8e"
    proof: {prover: builtin, steps: 20000}
  - id: remove/precondition/3
    fingerprint: "99e956cb82f87370"
    proof: {prover: builtin, steps: 20000}
  - id: remove/type-invariant/1
    fingerprint: "e96f83bc36c06682"
    proof: {prover: builtin, steps: 20000}
  - id: remove/type-invariant/2
    fingerprint: "c64125db57647d2f"
    proof: {prover: builtin, steps: 20000}
  - id: remove/type-invariant/3
    fingerprint: "20850a7c10f2560e"
    proof: {prover: builtin, steps: 20000}
  - id: remove/postcondition/1
    fingerprint: "69a42fe4fea67f89"
    proof: {prover: builtin, steps: 125000}
  - id: remove/postcondition/2
    fingerprint: "e59a660e6a285015"
    proof: {prover: builtin, steps: 125000}
  - id: remove/postcondition/3
    fingerprint: "a6696a5a17100036"
    proof: {prover: builtin, steps: 125000}
