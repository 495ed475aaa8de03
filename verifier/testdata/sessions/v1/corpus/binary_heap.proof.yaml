# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 1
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
    fingerprint: "ca5cfe6ff4fd6932"
    proof: {prover: builtin, steps: 20000}
  - id: push/invariant-init/2
    fingerprint: "791525f6feff218f"
    proof: {prover: builtin, steps: 20000}
  - id: push/invariant-init/3
    fingerprint: "66686118cd7e0658"
    proof: {prover: builtin, steps: 20000}
  - id: push/invariant-init/4
    fingerprint: "36e9aeb1fe10ec7a"
    proof: {prover: builtin, steps: 20000}
  - id: push/invariant-init/5
    fingerprint: "048a0994a3cf9437"
    proof: {prover: builtin, steps: 20000}
  - id: push/bounds/2
    fingerprint: "d836451820a62624"
    proof: {prover: builtin, steps: 20000}
  - id: push/bounds/3
    fingerprint: "c744c8fa6fb78120"
    proof: {prover: builtin, steps: 20000}
  - id: push/bounds/4
    fingerprint: "2647cc8c37e354d0"
    proof: {prover: builtin, steps: 20000}
  - id: push/bounds/5
    fingerprint: "47dd41856b105e1a"
    proof: {prover: builtin, steps: 20000}
  - id: push/invariant-preservation/1
    fingerprint: "ca7cc8800477fbbb"
    proof: {prover: builtin, steps: 20000}
  - id: push/invariant-preservation/2
    fingerprint: "a27fe180cdb23b0e"
    proof: {prover: builtin, steps: 20000}
  - id: push/invariant-preservation/3
    fingerprint: "461ffe88275a5de4"
    proof: {prover: builtin, steps: 20000}
  - id: push/invariant-preservation/4
    fingerprint: "7f2401aee40e6184"
    proof: {prover: builtin, steps: 20000}
  - id: push/invariant-preservation/5
    fingerprint: "a2d7f93fa426469f"
    proof: {prover: builtin, steps: 20000}
  - id: push/termination/1
    fingerprint: "f70967ccecc476d3"
    proof: {prover: builtin, steps: 20000}
  - id: push/type-invariant/1
    fingerprint: "79df92cfc0feaa34"
    proof: {prover: builtin, steps: 20000}
  - id: push/type-invariant/2
    fingerprint: "64396f9199050f51"
    proof: {prover: builtin, steps: 20000}
  - id: push/type-invariant/3
    fingerprint: "468a812328db3a14"
    proof: {prover: builtin, steps: 20000}
  - id: push/postcondition/1
    fingerprint: "6ea40bf5e05f76d1"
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
    fingerprint: "efda509fc22ffe18"
    proof: {prover: builtin, steps: 20000, using: [root_is_least]}
