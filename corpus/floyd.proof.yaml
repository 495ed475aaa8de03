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
    fingerprint: "d00c3ddddbc58f5d"
    proof: {prover: builtin, steps: 20000}
  - id: repeats/precondition/2
    fingerprint: "e88f242ea6cc1520"
    proof: {prover: builtin, steps: 20000}
  - id: repeats/precondition/3
    fingerprint: "60eccbb40eeb59c0"
    proof: {prover: builtin, steps: 20000}
  - id: repeats/precondition/4
    fingerprint: "1c1faa9df3f59a2c"
    proof: {prover: builtin, steps: 20000}
  - id: repeats/termination/1
    fingerprint: "fa681fdafb0b879b"
    proof: {prover: builtin, steps: 20000}
  - id: repeats/postcondition/1
    fingerprint: "289eac406c8cc40b"
    proof: {prover: builtin, steps: 20000}
  - id: laps/precondition/1
    fingerprint: "d89f3c0d4ee8640d"
    proof: {prover: builtin, steps: 20000}
  - id: laps/precondition/2
    fingerprint: "19ef8fd3df5546aa"
    proof: {prover: builtin, steps: 20000}
  - id: laps/precondition/3
    fingerprint: "7b84afb2459238e5"
    proof: {prover: builtin, steps: 20000}
  - id: laps/precondition/4
    fingerprint: "880e14b38b645370"
    proof: {prover: builtin, steps: 20000}
  - id: laps/precondition/5
    fingerprint: "19ae14bff11e2ce9"
    proof: {prover: builtin, steps: 20000}
  - id: laps/termination/1
    fingerprint: "1c4f33e7a3b802fd"
    proof: {prover: builtin, steps: 20000}
  - id: laps/precondition/6
    fingerprint: "30ba903a8d1f03ce"
    proof: {prover: builtin, steps: 20000}
  - id: laps/precondition/7
    fingerprint: "984c961e6b48c5b3"
    proof: {prover: builtin, steps: 20000}
  - id: laps/precondition/8
    fingerprint: "d2477809c316741e"
    proof: {prover: builtin, steps: 20000}
  - id: laps/precondition/9
    fingerprint: "ff1e56a8168890ea"
    proof: {prover: builtin, steps: 20000}
  - id: laps/postcondition/1
    fingerprint: "641a2bf9bf8429d2"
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
    fingerprint: "ae595b7692291036"
    proof: {prover: builtin, steps: 20000}
  - id: same/postcondition/1
    fingerprint: "426c80fd6f67be41"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/precondition/1
    fingerprint: "d0cb38a10dc9c3f5"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/precondition/2
    fingerprint: "965d0857921a6638"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/precondition/3
    fingerprint: "7b92690261f72b72"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/precondition/4
    fingerprint: "f83da61f545eb623"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/precondition/5
    fingerprint: "d87bbc0fb2a8e1cc"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/invariant-init/1
    fingerprint: "8cd97ae8f476e707"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/invariant-init/2
    fingerprint: "136f1aa58630cebd"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/invariant-init/3
    fingerprint: "b187bf7f1eedbd9c"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/invariant-init/4
    fingerprint: "5b63e339ed0eab68"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/invariant-preservation/1
    fingerprint: "94c9b5c90a2e659e"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/invariant-preservation/2
    fingerprint: "df6736ee27ee25e7"
    proof: {prover: builtin, steps: 20000, using: [ended]}
  - id: has_cycle/invariant-preservation/3
    fingerprint: "fdc7e25d793bb7fa"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/invariant-preservation/4
    fingerprint: "c084a444d9a75c1c"
    proof: {prover: builtin, steps: 125000}
  - id: has_cycle/termination/1
    fingerprint: "c0b3fef2c2091d70"
    proof: {prover: builtin, steps: 20000}
  - id: has_cycle/postcondition/1
    fingerprint: "8dae346a0e2d8122"
    proof: {prover: builtin, steps: 20000, using: [caught]}
