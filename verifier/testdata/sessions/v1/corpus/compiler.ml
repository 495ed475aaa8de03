(* A compiler from arithmetic to a stack machine, which computes what the source means. *)

type expression = Number of int | Variable of string | Sum of expression * expression | Opposite of expression
type instruction = Push of int | Load of string | Add | Negate

let[@logic] rec meaning env = function
  | Number n -> n
  | Variable name -> env name
  | Sum (a, b) -> meaning env a + meaning env b
  | Opposite a -> -meaning env a

let[@logic] rec run env code stack =
  match code with
  | [] -> Some stack
  | instruction :: rest -> (
      match (instruction, stack) with
      | Push n, _ -> run env rest (n :: stack)
      | Load name, _ -> run env rest (env name :: stack)
      | Add, b :: a :: below -> run env rest ((a + b) :: below)
      | Negate, a :: below -> run env rest (-a :: below)
      | _ -> None)

let rec emit e next =
  match e with
  | Number n -> Push n :: next
  | Variable name -> Load name :: next
  | Sum (a, b) -> emit a (emit b (Add :: next))
  | Opposite a -> emit a (Negate :: next)
(*@ code = emit e next
      ensures forall env stack [run env code stack].
        run env code stack = run env next (meaning env e :: stack) *)

let rec simplify = function
  | Sum (Number 0, e) | Sum (e, Number 0) | Opposite (Opposite e) -> simplify e
  | Sum (a, b) -> Sum (simplify a, simplify b)
  | Opposite a -> Opposite (simplify a)
  | e -> e
(*@ simpler = simplify e
      ensures forall env. meaning env simpler = meaning env e *)

let compile e = emit (simplify e) []
(*@ code = compile e
      ensures forall env. run env code [] = Some (meaning env e :: []) *)
