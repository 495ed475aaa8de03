(* expect: not-proved *)
(* A function is handed out by a write to an argument. *)
type nothing = { n : int }
(*@ invariant n < n *)

let absurd (f : 'a -> nothing) (l : 'a list) : int =
  let look () = ()
  (*@ look ()
        ensures (f (List.hd l)).n < 0 && (f (List.hd l)).n > 0 *) in
  look ();
  assert false

let put r = r := [ absurd ]

let () =
  let r = ref [] in
  put r;
  match !r with g :: _ -> ignore (g (fun (x : nothing) -> x) []) | [] -> ()
