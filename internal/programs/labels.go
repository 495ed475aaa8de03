package programs

// labelled gives a function its arguments by labels, through functions whose result is a type
// variable. There a label belongs to that result, and makes no operand of an operator.
func (a *author) labelled() string {
	if a.chance(25) {
		call := a.oneOf("(|>) 1 ~x:bump", "(|>) ~x:1 (fun n -> bump n)", "1 |> bump", "(@@) bump 1", "Fun.id ~x:1")
		return fill("let c = ref 0 in\nlet bump (n : int) = c := n; n in\nignore ($1);\n!c", call)
	}
	a.emit("let f (n : int) ~(x : int) = n - x\n(*@ r = f n ~x ensures r = n - x *)")
	partial := a.oneOf("f ~x:$1", "(@@) f ~x:$1", "(@@) ~x:$1 f", "Stdlib.( @@ ) f ~x:$1", "(fun n -> (f @@ n) ~x:$1)", "(fun n -> (n |> f) ~x:$1)")
	return fill("let g = $1 in\ng $2", fill(partial, a.below(3)), a.below(3))
}
