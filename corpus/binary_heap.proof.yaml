# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: create/type-invariant/1
    fingerprint: "d40898b891486c62"
    proof: {prover: builtin, steps: 20000}
  - id: create/type-invariant/2
    fingerprint: "796353621b864b62"
    proof: {prover: builtin, steps: 20000}
  - id: create/type-invariant/3
    fingerprint: "31a273b17e63ef51"
    proof: {prover: builtin, steps: 20000}
  - id: create/postcondition/1
    fingerprint: "d21293a52c27800a"
    proof: {prover: builtin, steps: 20000}
  - id: create/postcondition/2
    fingerprint: "5f230aad7429dee0"
    proof: {prover: builtin, steps: 20000}
  - id: create/postcondition/3
    fingerprint: "0ba313fabe1efe4b"
    proof: {prover: builtin, steps: 20000}
  - id: create/exceptional-postcondition/1
    fingerprint: "3842608a14f0af48"
    proof: {prover: builtin, steps: 20000}
  - id: push/bounds/1
    fingerprint: "739d678023658316"
    proof: {prover: builtin, steps: 20000}
  - id: push/invariant-init/1
    fingerprint: "5de54e2575175375"
    proof: {prover: builtin, steps: 20000}
  - id: push/invariant-init/2
    fingerprint: "d45bcd979b2d469b"
    proof: {prover: builtin, steps: 20000}
  - id: push/invariant-init/3
    fingerprint: "91ac43be0d807948"
    proof: {prover: builtin, steps: 20000}
  - id: push/invariant-init/4
    fingerprint: "00638fd8a8cdb43e"
    proof: {prover: builtin, steps: 20000}
  - id: push/invariant-init/5
    fingerprint: "05af55c90685a736"
    proof: {prover: builtin, steps: 20000}
  - id: push/bounds/2
    fingerprint: "48b3a3829b946205"
    proof: {prover: builtin, steps: 20000}
  - id: push/bounds/3
    fingerprint: "956772e368da490b"
    proof: {prover: builtin, steps: 20000}
  - id: push/bounds/4
    fingerprint: "acc7840e9a578a8f"
    proof: {prover: builtin, steps: 20000}
  - id: push/bounds/5
    fingerprint: "5a8e36f645bd2933"
    proof: {prover: builtin, steps: 20000}
  - id: push/invariant-preservation/1
    fingerprint: "1137995a53b38c84"
    proof: {prover: builtin, steps: 20000}
  - id: push/invariant-preservation/2
    fingerprint: "c9189e21fc45128a"
    proof: {prover: builtin, steps: 20000}
  - id: push/invariant-preservation/3
    fingerprint: "bff0da635b8c2c68"
    proof: {prover: builtin, steps: 20000}
  - id: push/invariant-preservation/4
    fingerprint: "f51a1d17747ef57d"
    proof: {prover: builtin, steps: 20000}
  - id: push/invariant-preservation/5
    fingerprint: "dfcc7492fc0d600d"
    proof: {prover: builtin, steps: 20000}
  - id: push/termination/1
    fingerprint: "4a5a0853ac40bff3"
    proof: {prover: builtin, steps: 20000}
  - id: push/type-invariant/1
    fingerprint: "c119d62737f6c8e6"
    proof: {prover: builtin, steps: 20000}
  - id: push/type-invariant/2
    fingerprint: "4169bde6e7bc3304"
    proof: {prover: builtin, steps: 20000}
  - id: push/type-invariant/3
    fingerprint: "c7357e6d471f5f79"
    proof: {prover: builtin, steps: 20000}
  - id: push/postcondition/1
    fingerprint: "5bd8521ee1854083"
    proof: {prover: builtin, steps: 20000}
  - id: root_is_least/precondition/1
    fingerprint: "f9e0d46609a46bc3"
    proof: {prover: builtin, steps: 20000}
  - id: root_is_least/precondition/2
    fingerprint: "2b829211845602e9"
    proof: {prover: builtin, steps: 20000}
  - id: root_is_least/termination/1
    fingerprint: "08ba12f0b8086f54"
    proof: {prover: builtin, steps: 20000}
  - id: root_is_least/postcondition/1
    fingerprint: "de1faf5043c005eb"
    proof: {prover: builtin, steps: 20000}
  - id: least/bounds/1
    fingerprint: "bf28051592156f15"
    proof: {prover: builtin, steps: 20000}
  - id: least/postcondition/1
    fingerprint: "7ec774083966d012"
    proof: {prover: builtin, steps: 20000, using: [root_is_least]}
