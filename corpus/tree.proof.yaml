# Proofs for Drover to replay. "drover prove --save" brings them up to date.
version: 2
goals:
  - id: empty/postcondition/1
    fingerprint: "cd61eda48597eb73"
    proof: {prover: builtin, steps: 20000}
  - id: node/postcondition/1
    fingerprint: "a048785c84e1d6d6"
    proof: {prover: builtin, steps: 20000}
  - id: iter/postcondition/1
    fingerprint: "0b0db3e498a9740b"
    proof: {prover: builtin, steps: 20000}
  - id: iter/termination/1
    fingerprint: "18dd08e132486ceb"
    proof: {prover: builtin, steps: 20000}
  - id: iter/postcondition/2
    fingerprint: "014390665c06a1d6"
    proof: {prover: builtin, steps: 20000}
  - id: iter/postcondition/3
    fingerprint: "de550e477e25e8dd"
    proof: {prover: builtin, steps: 20000}
  - id: iter/termination/2
    fingerprint: "2064d0922f3edf3c"
    proof: {prover: builtin, steps: 20000}
  - id: iter/postcondition/4
    fingerprint: "0a8f5ea5dd5393a8"
    proof: {prover: builtin, steps: 20000}
  - id: iter/postcondition/5
    fingerprint: "932f530d79e1209a"
    proof: {prover: builtin, steps: 20000}
  - id: iter/postcondition/6
    fingerprint: "53a551651e447300"
    proof: {prover: builtin, steps: 20000}
  - id: fold/postcondition/1
    fingerprint: "0b0db3e498a9740b"
    proof: {prover: builtin, steps: 20000}
  - id: fold/termination/1
    fingerprint: "18dd08e132486ceb"
    proof: {prover: builtin, steps: 20000}
  - id: fold/postcondition/2
    fingerprint: "014390665c06a1d6"
    proof: {prover: builtin, steps: 20000}
  - id: fold/precondition/1
    fingerprint: "b03eb5cbf761bd95"
    proof: {prover: builtin, steps: 20000}
  - id: fold/postcondition/3
    fingerprint: "de550e477e25e8dd"
    proof: {prover: builtin, steps: 20000}
  - id: fold/precondition/2
    fingerprint: "2064d0922f3edf3c"
    proof: {prover: builtin, steps: 20000}
  - id: fold/termination/2
    fingerprint: "2064d0922f3edf3c"
    proof: {prover: builtin, steps: 20000}
  - id: fold/postcondition/4
    fingerprint: "0a8f5ea5dd5393a8"
    proof: {prover: builtin, steps: 20000}
  - id: fold/precondition/3
    fingerprint: "c898e91540ba92f8"
    proof: {prover: builtin, steps: 20000}
  - id: fold/precondition/4
    fingerprint: "b3c95f4de6631534"
    proof: {prover: builtin, steps: 20000}
  - id: fold/postcondition/5
    fingerprint: "85badd38b5b3e678"
    proof: {prover: builtin, steps: 20000}
  - id: fold/postcondition/6
    fingerprint: "9e6d078da6fa99ed"
    proof: {prover: builtin, steps: 20000}
