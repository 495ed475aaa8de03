(* Text that is not modelled may run the members of a module that it takes whole. *)

let count = ref 0

module Key = struct
  type t = int
  let compare (a : int) (b : int) = count := 1; a - b
  let get (a : int) (b : int) = count := 1; a + b
  let quiet () = ()
end
module Wrapper = struct include Key end
module Start () = struct let set () = count := 1 let () = set () end

let[@trusted] sort () : unit = let module S = Set.Make (Wrapper) in ignore (S.of_list [1; 2])
let sorted () = count := 0; sort (); assert (!count = 0) (* OPEN assertion *)

let[@trusted] start () : unit = let module _ = Start () in ()
let started () = count := 0; start (); assert (!count = 0) (* OPEN assertion *)

let[@trusted] opening () : unit = ignore (lazy (let open Key in quiet ()))
let opened () = count := 0; opening (); assert (!count = 0)

let[@trusted] glue () : unit = Lazy.force (lazy ((fun _ r -> r := 1) 'a'count))
let glued () = count := 0; glue (); assert (!count = 0) (* OPEN assertion *)

let[@trusted] index (n : int) : int = let module Array = Key in Lazy.force (lazy n.(0))
let indexed () = count := 0; ignore (index 1); assert (!count = 0) (* OPEN assertion *)
