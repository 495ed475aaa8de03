(* Outside a signature, its fields, constructors and exceptions hold its abstract types. *)

module M : sig
  type 'a t
  type 'a box = { mutable inside : 'a t; size : int }
  type chain = Link of int t * chain | Last of { flag : bool t }

  exception Found of int t

  val wrap : 'a -> 'a t
  val unwrap : 'a t -> 'a

  module Late : functor (X : sig end) -> sig
    val peek : int box -> int
  end
end = struct
  type 'a t = 'a * int
  type 'b box = { mutable inside : 'b t; size : int }
  type chain = Link of int t * chain | Last of { flag : bool t }

  exception Found of int t

  let wrap x = (x, 0)
  let unwrap (x, _) = x

  (* Typed again at each application, and still behind the signature. *)
  module Late (X : sig end) = struct
    let peek box = fst box.inside
  end
end

module Applied = M.Late (struct end)

let fields () =
  let box = { M.inside = M.wrap 1; size = 0 } in
  box.inside <- M.wrap 2;
  M.unwrap { box with size = 1 }.inside + Applied.peek box

let constructors () =
  match M.Link (M.wrap 1, M.Last { flag = M.wrap true }) with
  | M.Link (x, M.Last { flag }) when M.unwrap flag -> M.unwrap x
  | _ -> 0

let caught () = try raise (M.Found (M.wrap 1)) with M.Found x -> M.unwrap x
