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
    fingerprint: "9cf19a4430ff5882"
    proof: {prover: builtin, steps: 20000}
  - id: add_last/type-invariant/1
    fingerprint: "a2b740f5575f213f"
    proof: {prover: builtin, steps: 20000}
  - id: add_last/type-invariant/2
    fingerprint: "b5789cafd1ba031a"
    proof: {prover: builtin, steps: 20000}
  - id: add_last/type-invariant/3
    fingerprint: "febba8728430b832"
    proof: {prover: builtin, steps: 20000}
  - id: add_last/postcondition/1
    fingerprint: "15b5308d040af83e"
    proof: {prover: builtin, steps: 20000}
  - id: add_last/postcondition/2
    fingerprint: "0cc13830b9c6daf3"
    proof: {prover: builtin, steps: 20000}
  - id: add_last/postcondition/3
    fingerprint: "3210dce89f3f78fd"
    proof: {prover: builtin, steps: 20000}
  - id: add_last/postcondition/4
    fingerprint: "ab31f26e223ac066"
    proof: {prover: builtin, steps: 125000}
  - id: add_last/postcondition/5
    fingerprint: "3e56de5edbe0d8fc"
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
    fingerprint: "db1d7362838fa099"
    proof: {prover: builtin, steps: 20000}
  - id: remove/frame/2
    fingerprint: "f3c6d4cd051c5942"
    proof: {prover: builtin, steps: 20000}
  - id: remove/precondition/1
    fingerprint: "442b38f34c89b817"
    proof: {prover: builtin, steps: 20000}
  - id: remove/precondition/2
    fingerprint: "bfade6bb54c3b86a"
    proof: {prover: builtin, steps: 20000}
  - id: remove/precondition/3
    fingerprint: "5cd26a0de71f31db"
    proof: {prover: builtin, steps: 20000}
  - id: remove/type-invariant/1
    fingerprint: "b4c435724082210d"
    proof: {prover: builtin, steps: 20000}
  - id: remove/type-invariant/2
    fingerprint: "f374e7e303a8a4e8"
    proof: {prover: builtin, steps: 20000}
  - id: remove/type-invariant/3
    fingerprint: "ee63cdae112dd5ba"
    proof: {prover: builtin, steps: 20000}
  - id: remove/postcondition/1
    fingerprint: "6509089e6c37c59f"
    proof: {prover: builtin, steps: 125000}
  - id: remove/postcondition/2
    fingerprint: "59d2563be6be8d76"
    proof: {prover: builtin, steps: 125000}
  - id: remove/postcondition/3
    fingerprint: "dd3fb548d7d7d79e"
    proof: {prover: builtin, steps: 125000}
