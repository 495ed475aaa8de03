(* expect: not-proved *)
(* No function goes from every 'a to nothing, but one does from nothing. *)
type nothing = { n : int }
(*@ invariant n < n *)

let absurd (f : 'a -> nothing) (l : 'a list) : int =
  let look () = ()
  (*@ look ()
        ensures (f (List.hd l)).n < 0 && (f (List.hd l)).n > 0 *) in
  look ();
  assert false

let all () = [ absurd ]
let () = match all () with g :: _ -> ignore (g (fun (x : nothing) -> x) []) | [] -> ()
