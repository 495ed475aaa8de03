type positive = { n : int }
(*@ invariant n > 0 *)

type cell = { mutable c : int }
(*@ invariant c > 0 *)

let bump (table : (int, cell) Hashtbl.t) k =
  match Hashtbl.find_opt table k with
  | Some x -> x.c <- x.c + 1
  | None -> Hashtbl.add table k { c = 1 }

let get (table : ('a, positive) Hashtbl.t) k = match Hashtbl.find_opt table k with Some p -> p.n | None -> 1
(*@ r = get table k
      ensures r > 0 *)

let get_one table = get table { n = 1 }

module Positives = Map.Make (struct
  type t = positive

  let[@logic] compare a b = a.n - b.n
end)

let starts_empty () = Positives.is_empty (Positives.empty : int Positives.t)
(*@ r = starts_empty ()
      ensures r *)

type 'a stack = { mutable items : 'a list; mutable view : 'a seq [@ghost] }

let pop s =
  match s.items with
  | [] -> raise Exit
  | x :: rest -> s.items <- rest; s.view <- Seq.tl s.view; x

let top (s : positive stack) = (pop s).n
(*@ r = top s
      raises  Exit -> true
      ensures r > 0 *)
