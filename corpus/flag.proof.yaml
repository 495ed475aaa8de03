# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: swap/bounds/1
    fingerprint: "5d6b3252b1c52290"
    proof: {prover: builtin, steps: 20000}
  - id: swap/bounds/2
    fingerprint: "dcaae959e051477a"
    proof: {prover: builtin, steps: 20000}
  - id: swap/bounds/3
    fingerprint: "73ff926baa7a6832"
    proof: {prover: builtin, steps: 20000}
  - id: swap/bounds/4
    fingerprint: "fa3262ba6a816f2b"
    proof: {prover: builtin, steps: 20000}
  - id: swap/postcondition/1
    fingerprint: "67f6272b9be33a5b"
    proof: {prover: builtin, steps: 20000}
  - id: swap/postcondition/2
    fingerprint: "b88a2e705e4d4b5a"
    proof: {prover: builtin, steps: 20000}
  - id: swap/postcondition/3
    fingerprint: "d9fb5c528d9ca5f3"
    proof: {prover: builtin, steps: 20000}
  - id: swap/postcondition/4
    fingerprint: "9c65a05b9e066665"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/invariant-init/1
    fingerprint: "4f5c855c88119159"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/invariant-init/2
    fingerprint: "43138d103e559fba"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/invariant-init/3
    fingerprint: "d377924c3a7a5add"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/invariant-init/4
    fingerprint: "be73a1c985530614"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/invariant-init/5
    fingerprint: "61647972c0e08f14"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/invariant-init/6
    fingerprint: "b1b88d17593e8337"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/invariant-init/7
    fingerprint: "95d181d3b0220115"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/invariant-init/8
    fingerprint: "7c6e973c10f3c529"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/bounds/1
    fingerprint: "46790d9ece3fbf61"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/precondition/1
    fingerprint: "e661579a6b6c494f"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/precondition/2
    fingerprint: "aa569b77b349250d"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/precondition/3
    fingerprint: "f73e8cc47a2c1c4d"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/precondition/4
    fingerprint: "517c2cfbd0f4deb8"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/precondition/5
    fingerprint: "663f97082fe4b4d6"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/precondition/6
    fingerprint: "5a5ead1f575b3aeb"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/precondition/7
    fingerprint: "e27e1c64610c14e3"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/precondition/8
    fingerprint: "49840de03dd2ccdb"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/invariant-preservation/1
    fingerprint: "65e9a92db9eb33aa"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/invariant-preservation/2
    fingerprint: "a48f91296ac84948"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/invariant-preservation/3
    fingerprint: "e37f06d8d9d0cbc7"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/invariant-preservation/4
    fingerprint: "30954aebe0bc111b"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/invariant-preservation/5
    fingerprint: "31a199cb76558546"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/invariant-preservation/6
    fingerprint: "17d317e24e888487"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/invariant-preservation/7
    fingerprint: "ac1007cec21f6d79"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/invariant-preservation/8
    fingerprint: "09f198e40b0fc29b"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/termination/1
    fingerprint: "4c1ec13db31bc024"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/postcondition/1
    fingerprint: "a1771272f8121f42"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/postcondition/2
    fingerprint: "5a9356205363b3fb"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/postcondition/3
    fingerprint: "fba0678fec4cfc6d"
    proof: {prover: builtin, steps: 20000}
  - id: arrange/postcondition/4
    fingerprint: "9d27b3b6491714ed"
    proof: {prover: builtin, steps: 20000}
