// Package verifier proves that OCaml code meets its GOSPEL contracts.
//
// Sources come in through an [io/fs.FS], with [Options], and a [Report] comes
// out. The package writes nothing and starts no process. The same input gives
// the same report, however many jobs run.
//
// [Check] parses and types. [Prove] goes on to generate goals and search for
// their proofs, and [Replay] redoes only the proofs that sessions record.
// [Inspect], [Apply] and [Undo] work on one goal, by its id.
//
// # Paths
//
// A path names an .ml file, an .mli file or a folder of them. It is
// slash-separated and goes to the file system as given. A module M that a file
// mentions is m.mli or m.ml in the same folder, or else in one of
// [Options.Libraries].
//
// # Sessions
//
// The session of NAME.ml is read from NAME.proof.yaml beside it. With
// [Options.Save], its new content comes back in [File.Session] for the caller
// to store.
//
// # Errors
//
// Whatever is wrong with the input is a [Diagnostic] of the report. A function
// returns an error only for a cancelled context or for arguments that name
// nothing, such as an unknown goal or prover.
//
// # Cancellation
//
// Every stage watches the context. Once that ends, a function returns its error
// within a second, after the last call of a [Solver] or a callback has returned.
package verifier
