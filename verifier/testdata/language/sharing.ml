(* Sharing that passes through containers, stored functions and code that is not followed. *)

type cell = { mutable v : int }

module Lists = struct
  let rec reset l = match l with [] -> () | x :: rest -> x.v <- 0; reset rest
  (*@ variant l *)

  let positive l = List.filter (fun x -> x.v > 0) l
  (*@ r = positive l
        ensures forall x. List.mem x r -> x.v > 0 *)

  let reset_some l = reset (positive l); reset (List.rev l)

  let built_in_a_loop () =
    let l = ref [] in
    for i = 0 to 9 do l := { v = i } :: !l done;
    reset !l

  let through_the_head () =
    let l = List.init 3 (fun i -> { v = i }) in
    (List.hd l).v <- 7;
    assert (List.length l = 3 && (List.hd l).v = 7)

  let through_a_filter () =
    let x = { v = 1 } in
    reset (positive [ x ]);
    assert (x.v = 1) (* REFUTED assertion *)
end

module Options = struct
  let mark table i = match table.(i) with Some x -> x.v <- 1 | None -> table.(i) <- Some { v = 1 }
  (*@ mark table i
        requires 0 <= i < Array.length table
        ensures table.(i) = Some { v = 1 } *)

  let marked_elsewhere () =
    let x = { v = 0 } in
    mark [| Some x |] 0;
    assert (x.v = 0) (* REFUTED assertion *)
end

module Tables = struct
  let two_values () =
    let h = Hashtbl.create 1 in
    Hashtbl.add h 1 { v = 0 };
    Hashtbl.add h 2 { v = 0 };
    (Hashtbl.find h 1).v <- 3;
    assert ((Hashtbl.find h 1).v = 3 && (Hashtbl.find h 2).v = 0)

  let one_value_twice () =
    let h = Hashtbl.create 1 and x = { v = 0 } in
    Hashtbl.add h 1 x;
    Hashtbl.add h 2 x;
    (Hashtbl.find h 1).v <- 3;
    assert ((Hashtbl.find h 2).v = 0) (* REFUTED assertion *)
end

module Rows = struct
  let swapped () =
    let m = Array.make_matrix 2 2 0 in
    let row = m.(0) in
    m.(0) <- m.(1);
    m.(1) <- row;
    m.(0).(0) <- 1;
    assert (m.(1).(0) = 0)

  let half_swapped () =
    let m = Array.make_matrix 2 2 0 in
    m.(0) <- m.(1);
    m.(0).(0) <- 1;
    assert (m.(1).(0) = 0) (* REFUTED assertion *)

  let shifted () =
    let a = [| { v = 0 }; { v = 0 } |] in
    Array.blit a 0 a 1 1;
    a.(1).v <- 1;
    assert (a.(0).v = 0) (* REFUTED assertion *)
end

module Worklists = struct
  let drain q =
    while not (Queue.is_empty q) do
      (*@ variant Sequence.length q.view *)
      (Queue.pop q).v <- 0
    done

  let fresh_items () =
    let q = Queue.create () and other = { v = 1 } in
    for i = 0 to 9 do Queue.add { v = i } q done;
    drain q;
    assert (other.v = 1)

  let named_item () =
    let q = Queue.create () and x = { v = 1 } in
    Queue.add x q;
    drain q;
    assert (x.v = 1) (* REFUTED assertion *)
end

(* A call that is whole in generic code is partial where its result is a function. *)
module Partial = struct
  type 'a reader = { read : cell -> 'a }
  type ('a, 'b) arrow = Arrow of ('a -> 'b)

  let run reader x = reader.read x
  let apply (Arrow f) x = f x

  let whole x = run { read = (fun x -> x.v) } x
  let immutable n = apply (Arrow (fun a b -> a + b)) n
  let in_a_record x = run { read = (fun x () -> x.v) } x (* ERROR "inside a function" *)
  let in_a_variant x = apply (Arrow (fun x () -> x.v)) x (* ERROR "inside a function" *)
end

(* Data that holds only functions holds no cell, but can make one. *)
module Makers = struct
  let twice makers = match makers with make :: _ -> let x = make () in [ x; x ] | [] -> []
  let each makers = match makers with make :: _ -> [ make (); make () ] | [] -> []

  let two_made () =
    match each [ (fun () -> { v = 0 }) ] with
    | [ a; b ] -> a.v <- 0; b.v <- 1; assert (a.v = 0)
    | _ -> ()

  let one_made () =
    match twice [ (fun () -> { v = 0 }) ] with
    | [ a; b ] -> a.v <- 0; b.v <- 1; assert (a.v = 0) (* REFUTED assertion *)
    | _ -> ()
end

(* The lazy values keep this code from being followed. *)
module Unseen = struct
  let[@trusted] left, right = let x = Lazy.force (lazy { v = 0 }) in (x, x)
  let within_a_constant () = left.v <- 0; right.v <- 1; assert (left.v = 0) (* OPEN assertion *)

  let kept = ref { v = 0 }
  let[@trusted] keep x = kept := Lazy.force (lazy x)

  let kept_in_a_global () =
    let x = { v = 0 } and other = { v = 0 } in
    keep x;
    x.v <- 0;
    !kept.v <- 1;
    assert (other.v = 0);
    assert (x.v = 0) (* OPEN assertion *)

  let hidden = { v = 0 }
  let reveal () = hidden
  let[@trusted] revealed = Lazy.force (lazy (reveal ()))
  let[@trusted] write_revealed () = (Lazy.force (lazy (reveal ()))).v <- 1
  let named_by_a_call () = hidden.v <- 0; revealed.v <- 1; assert (hidden.v = 0) (* OPEN assertion *)
  let written_by_a_call () = hidden.v <- 0; write_revealed (); assert (hidden.v = 0) (* OPEN assertion *)

  let[@trusted] write_plainly () = Lazy.force (lazy (hidden.v <- 1))
  let[@trusted] write_nothing () = Lazy.force (lazy ())
  let written_plainly () = hidden.v <- 0; write_plainly (); assert (hidden.v = 0) (* OPEN assertion *)
  let[@trusted] write_in_a_module () = let module M = struct let () = hidden.v <- 1 end in ()
  let written_in_a_module () = hidden.v <- 0; write_in_a_module (); assert (hidden.v = 0) (* OPEN assertion *)
  let not_written () = hidden.v <- 0; write_nothing (); assert (hidden.v = 0)

  let[@trusted] sort a = Array.fast_sort compare a
  let[@trusted] same x = Lazy.force (lazy x)
  let[@trusted] look a = ignore (Array.to_seq a)
  (*@ look a modifies () *)
  let guessed_argument () = let a = [| 1; 0 |] in sort a; assert (a.(0) = 1) (* OPEN assertion *)
  let guessed_result () = let x = { v = 0 } in (same x).v <- 1; assert (x.v = 0) (* OPEN assertion *)
  let only_read () = let a = [| 1; 0 |] in look a; assert (a.(0) = 1)

  let[@trusted] identities = [ (fun x -> Lazy.force (lazy x)) ]
  let at_a_number () = match identities with f :: _ -> f 1 | [] -> 0
  let at_a_cell (x : cell) = match identities with f :: _ -> f x | [] -> x (* ERROR "inside a function" *)
end
