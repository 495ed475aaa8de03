# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: walk/termination/1
    fingerprint: "e16e5530aeb610c4"
    proof: {prover: builtin, steps: 20000}
  - id: ended/precondition/1
    fingerprint: "214fe6ec59c4654a"
    proof: {prover: builtin, steps: 20000}
  - id: ended/precondition/2
    fingerprint: "6029c29b1b3f0110"
    proof: {prover: builtin, steps: 20000}
  - id: ended/precondition/3
    fingerprint: "cdbb273981b85ec9"
    proof: {prover: builtin, steps: 20000}
  - id: ended/termination/1
    fingerprint: "37f3a597b46bf0e8"
    proof: {prover: builtin, steps: 20000}
  - id: ended/postcondition/1
    fingerprint: "eb5d79868f623bd4"
    proof: {prover: builtin, steps: 20000}
  - id: repeats/precondition/1
    fingerprint: "ec31a5d617223885"
    proof: {prover: builtin, steps: 20000}
  - id: repeats/precondition/2
    fingerprint: "9640eff85f2d8e17"
    proof: {prover: builtin, steps: 20000}
  - id: repeats/precondition/3
    fingerprint: "5e4e2d3c2e49e77c"
    proof: {prover: builtin, steps: 20000}
  - id: repeats/precondition/4
    fingerprint: "373bb690574afe11"
    proof: {prover: builtin, steps: 20000}
  - id: repeats/termination/1
    fingerprint: "78c4ebf51500b39e"
    proof: {prover: builtin, steps: 20000}
  - id: repeats/postcondition/1
    fingerprint: "51aa71771656ba90"
    proof: {prover: builtin, steps: 20000}
  - id: laps/precondition/1
    fingerprint: "9d6df954ee599f6e"
    proof: {prover: builtin, steps: 20000}
  - id: laps/precondition/2
    fingerprint: "85ab7c677e0cb1c5"
    proof: {prover: builtin, steps: 20000}
  - id: laps/precondition/3
    fingerprint: "6f4ac1937710572c"
    proof: {prover: builtin, steps: 20000}
  - id: laps/precondition/4
    fingerprint: "6dde88ec9565b1af"
    proof: {prover: builtin, steps: 20000}
  - id: laps/precondition/5
    fingerprint: "c885d9e0609f883d"
    proof: {prover: builtin, steps: 20000}
  - id: laps/termination/1
    fingerprint: "6ac373bd8fc9fe0f"
    proof: {prover: builtin, steps: 20000}
  - id: laps/precondition/6
    fingerprint: "00b31c5c73947b3a"
    proof: {prover: builtin, steps: 20000}
  - id: laps/precondition/7
    fingerprint: "573d82c072fc8b9d"
    proof: {prover: builtin, steps: 20000}
  - id: laps/precondition/8
    fingerprint: "8dd7df6903fca6ae"
    proof: {prover: builtin, steps: 20000}
  - id: laps/precondition/9
    fingerprint: "649c78a348b022f6"
    proof: {prover: builtin, steps: 20000}
  - id: laps/postcondition/1
    fingerprint: "032a25bce799b9d5"
    proof: {prover: builtin, steps: 20000}
  - id: caught/precondition/1
    fingerprint: "fc1fcab88155b7a1"
    proof: {prover: builtin, steps: 20000}
  - id: caught/precondition/2
    fingerprint: "e9af1ef02000aad4"
    proof: {prover: builtin, steps: 20000}
  - id: caught/precondition/3
    fingerprint: "768fc6bfc6063b94"
    proof: {prover: builtin, steps: 20000}
  - id: caught/precondition/4
    fingerprint: "6c950cbeb7977bb0"
    proof: {prover: builtin, steps: 20000}
  - id: caught/precondition/5
    fingerprint: "896fdad14c799fd2"
    proof: {prover: builtin, steps: 20000}
  - id: caught/postcondition/1
    fingerprint: "f9d81771f31050f3"
    proof: {prover: builtin, steps: 20000, using: [ended]}
  - id: step/postcondition/1
    fingerprint: "fa6024829cdb6464"
    proof: {prover: builtin, steps: 20000}
  - id: same/postcondition/1
    fingerprint: "426c80fd6f67be41"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/precondition/1
    fingerprint: "a89f33ae1fcfbb18"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/precondition/2
    fingerprint: "fbd962d02e4263b0"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/precondition/3
    fingerprint: "6b09e43325cbe83a"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/precondition/4
    fingerprint: "146d729cdba4a1df"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/precondition/5
    fingerprint: "7abc521f8566ea37"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/invariant-init/1
    fingerprint: "efe0059bf7713711"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/invariant-init/2
    fingerprint: "d21f315af5c6f595"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/invariant-init/3
    fingerprint: "fbb46173ae5cb2b9"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/invariant-init/4
    fingerprint: "1b9f22d7f50b5ff5"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/invariant-preservation/1
    fingerprint: "c0eb29ea0d62758e"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/invariant-preservation/2
    fingerprint: "98a02168a2a69df7"
    proof: {prover: builtin, steps: 20000, using: [ended]}
  - id: has_cycle/invariant-preservation/3
    fingerprint: "03e87a83afe32254"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/invariant-preservation/4
    fingerprint: "c786144fb4a26db0"
    proof: {prover: builtin, steps: 125000}
  - id: has_cycle/termination/1
    fingerprint: "66146a52aa93abad"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/postcondition/1
    fingerprint: "12b25cf17917d225"
    proof: {prover: builtin, steps: 20000, using: [caught]}
