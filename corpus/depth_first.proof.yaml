# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: closed_under_paths/lemma/1
    fingerprint: "caf8744a68b9c456"
    proof:
      tactic: induction H1
      auto: true
      subgoals:
        - {prover: builtin, steps: 20000}
        - {prover: builtin, steps: 20000}
  - id: visit/bounds/1
    fingerprint: "8a858c28ddd168af"
    proof: {prover: builtin, steps: 20000}
  - id: visit/bounds/2
    fingerprint: "f12943f7c6822c75"
    proof: {prover: builtin, steps: 20000}
  - id: visit/bounds/3
    fingerprint: "30ed68a81f60a1cd"
    proof: {prover: builtin, steps: 20000}
  - id: visit/invariant-init/1
    fingerprint: "29485168182d6893"
    proof: {prover: builtin, steps: 20000}
  - id: visit/invariant-init/2
    fingerprint: "532b96b9367e1639"
    proof: {prover: builtin, steps: 20000}
  - id: visit/invariant-init/3
    fingerprint: "0e37e11e9b4a831b"
    proof: {prover: builtin, steps: 20000, using: [path'stay]}
  - id: visit/invariant-init/4
    fingerprint: "427936b4c54cceeb"
    proof: {prover: builtin, steps: 20000}
  - id: visit/invariant-init/5
    fingerprint: "c080f52ab3daedac"
    proof: {prover: builtin, steps: 20000}
  - id: visit/invariant-init/6
    fingerprint: "6a839df0e4715d95"
    proof: {prover: builtin, steps: 20000}
  - id: visit/precondition/1
    fingerprint: "ad19d3d4d77f786b"
    proof: {prover: builtin, steps: 20000}
  - id: visit/precondition/2
    fingerprint: "a89e31bc6e4f9ab7"
    proof: {prover: builtin, steps: 20000}
  - id: visit/precondition/3
    fingerprint: "b50748462f9b58a6"
    proof: {prover: builtin, steps: 20000}
  - id: visit/termination/1
    fingerprint: "3efa0911a2d8137a"
    proof: {prover: builtin, steps: 20000}
  - id: visit/invariant-preservation/1
    fingerprint: "97dc6cb67769099a"
    proof: {prover: builtin, steps: 20000}
  - id: visit/invariant-preservation/2
    fingerprint: "f2669832105b13e1"
    proof: {prover: builtin, steps: 20000}
  - id: visit/invariant-preservation/3
    fingerprint: "4589d3a5634b004d"
    proof: {prover: builtin, steps: 20000, using: [path'step]}
  - id: visit/invariant-preservation/4
    fingerprint: "2f4255120b3dc014"
    proof: {prover: builtin, steps: 20000}
  - id: visit/invariant-preservation/5
    fingerprint: "b79bffa8e8dde6e8"
    proof: {prover: builtin, steps: 20000}
  - id: visit/invariant-preservation/6
    fingerprint: "bb1930761545865a"
    proof: {prover: builtin, steps: 20000}
  - id: visit/postcondition/1
    fingerprint: "827c55fa5cf0225f"
    proof: {prover: builtin, steps: 20000}
  - id: visit/postcondition/2
    fingerprint: "f5a9357b74431c6f"
    proof: {prover: builtin, steps: 20000}
  - id: visit/postcondition/3
    fingerprint: "0e5a2415a1771942"
    proof: {prover: builtin, steps: 20000}
  - id: visit/postcondition/4
    fingerprint: "bdac1ea9a928ee53"
    proof: {prover: builtin, steps: 20000}
  - id: visit/postcondition/5
    fingerprint: "563e51ded032f546"
    proof: {prover: builtin, steps: 20000}
  - id: reachable/precondition/1
    fingerprint: "b8eb1141767e0bbf"
    proof: {prover: builtin, steps: 20000}
  - id: reachable/precondition/2
    fingerprint: "741bbad9f02e5cdf"
    proof: {prover: builtin, steps: 20000}
  - id: reachable/precondition/3
    fingerprint: "55fbcc990dcfdab9"
    proof: {prover: builtin, steps: 20000}
  - id: reachable/postcondition/1
    fingerprint: "048f173821bc23e7"
    proof: {prover: builtin, steps: 20000}
  - id: reachable/postcondition/2
    fingerprint: "206b336b4569f9c5"
    proof: {prover: builtin, steps: 20000}
  - id: reachable/postcondition/3
    fingerprint: "a0468da7b1ee4fd0"
    proof: {prover: builtin, steps: 20000, using: [closed_under_paths]}
  - id: reachable/unexpected-exception/1
    fingerprint: "57c9fd3549652eee"
    proof: {prover: builtin, steps: 20000}
