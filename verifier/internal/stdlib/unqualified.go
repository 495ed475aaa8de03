package stdlib

// Unqualified says where to look for a value, logic symbol, constructor or
// exception that is written without a module (or as Stdlib.name) and that
// neither the program nor [Opened] defines. The member may not exist.
func Unqualified(name string) (module, member string) {
	switch name {
	case "@":
		return "List", "append"
	case "++":
		return "Sequence", "append"
	case "^":
		return "String", "cat"
	case "int_of_char":
		return "Char", "code"
	case "char_of_int":
		return "Char", "chr"
	case "is_pre_order":
		return "Order", name
	case "shift_right_trunc":
		return Rare, name
	case "pow":
		return "Power", name
	case "logand", "logor", "logxor", "lognot", "shift_left", "shift_right":
		return "Int", name
	case "land":
		return "Int", "logand"
	case "lor":
		return "Int", "logor"
	case "lxor":
		return "Int", "logxor"
	case "lnot":
		return "Int", "lognot"
	case "lsl":
		return "Int", "shift_left"
	case "asr":
		return "Int", "shift_right"
	case "lsr":
		return "Int", "shift_right_logical"
	}
	return OldOpened, name
}

// UnqualifiedType is [Unqualified] for the name of a type.
func UnqualifiedType(name string) (module, member string) {
	switch name {
	case "set", "fset":
		return "Set", "t"
	case "bytes":
		return "Bytes", name
	case "bag":
		return "Bag", "t"
	case "map":
		return "Map", "t"
	}
	return OldOpened, name
}

// LastResort returns the module of a logic symbol that is written without one,
// and that only means the library's where none of the program's modules has it.
func LastResort(name string) (module string, ok bool) {
	return "Sequence", name == "of_list"
}
