package syntax

import (
	"math/rand/v2"
	"regexp"
	"strings"
)

// A rule lists the texts that a name may become. Past the depth bound only the
// leaves are drawn.
type rule struct{ leaves, branches []string }

func alternatives(lines ...string) (list []string) {
	for _, line := range lines {
		list = append(list, strings.Split(line, " ¦ ")...)
	}
	return list
}

func leaves(lines ...string) rule { return rule{leaves: alternatives(lines...)} }

func (r rule) or(lines ...string) rule { return rule{r.leaves, alternatives(lines...)} }

// grammar writes no parentheses to protect what it nests, and lets tokens
// touch, so the compiler alone says what a text means and whether it is OCaml.
// «NAME» is one expansion of a rule, and «NAME*» is zero to five.
var grammar = map[string]rule{
	// The code between two comments vanishes if the first is read too far.
	"COMMENTS": leaves(
		"let a = 0 «comment» let b = 1 «comment» let c = 2",
		"let a = 0 «opener»«quoting*»«quoting*» *) let b = 1 (* \" *) (* \" *)",
		"let a = 0 «opener»«quoting*»'\"' *) let b = 1 (* '\"' *)",
		"let a = 0 «opener»«noise*» *) let b = 1 (* |} |x} *)",
	),
	"comment": leaves("«opener»«noise*»*)"),
	"opener":  leaves("(* ¦ (*  ¦ (*@ ¦ (*@  ¦ (**"),
	"quoting": leaves(`' ¦ ' ¦ '' ¦ \ ¦ ; ¦ a ¦ 1 ¦ «char» ¦ «char» ¦ '«escape» ¦ «byte»`),
	"noise": leaves(
		`«quoting» ¦ «quoting» ¦ " ¦ '"' ¦ a' ¦ _ ¦ A ¦ ( ¦ * ¦ ) ¦ (* ¦ *) ¦ «string»`,
		`{ ¦ | ¦ } ¦ {| ¦ |} ¦ {x| ¦ |x} ¦ {X| ¦ {%e| ¦ {%%e.F x| ¦ {%e  ¦ {%| ¦ {%e.| ¦ {%1|`,
	).or("«comment»"),

	"LITERALS": leaves("let a = «literal» ¦ let a = «literal»\n ¦ let a = f «literal»«literal» ¦ let f «sign»«literal» = 0"),
	"literal":  leaves("«number» ¦ «number» ¦ «char» ¦ «string» ¦ «string»"),
	"char":     leaves("'«escape»' ¦ '«byte»'"),
	"string":   leaves(`"«text*»" ¦ "«text*»" ¦ {|«text*»|} ¦ {x_|«text*»|}|x_} ¦ {%e|«text*»|} ¦ {%e.f x|«text*»|x}`),
	"text":     leaves("«escape» ¦ «byte»"),
	"byte":     leaves("a ¦ n ¦ 0 ¦   ¦ \t ¦ \n ¦ \r ¦ \r\n ¦ \r\r\n ¦ ' ¦ \" ¦ | ¦ * ¦ é ¦ \xe9"),
	"escape": leaves(
		`\\ ¦ \' ¦ \" ¦ \n ¦ \t ¦ \b ¦ \r ¦ \  ¦ \«byte» ¦ \«digit»«digit»«digit» ¦ \0«digit»«digit» ¦ \«digit» ¦ \1_1`,
		`\x«hex»«hex» ¦ \x«hex» ¦ \o«digit»«digit»«digit» ¦ \o101 ¦ \u{«hex*»} ¦ \u{0000«hex*»} ¦ \u{d800} ¦ \u{110000}`,
	),
	"digit": leaves("0 ¦ 1 ¦ 2 ¦ 3 ¦ 7 ¦ 9"),
	"hex":   leaves("«digit» ¦ a ¦ e ¦ F"),
	"number": leaves(
		"«integer» ¦ «integer» ¦ «integer»«suffix» ¦ «digit».«digit*»«exponent» ¦ «integer». ¦ «integer»«exponent»",
	),
	"integer": leaves(
		"«digit»«digit*» ¦ «digit»_«digit*» ¦ 0x«hex*» ¦ 0X«hex»_ ¦ 0o«digit*» ¦ 0b«digit*» ¦ 0B1_0",
		"461168601842738790«digit» ¦ 4611686018427387904 ¦ 214748364«digit» ¦ 922337203685477580«digit»",
		"0x«hex»FFFFFFFFFFFFFF«hex» ¦ 0x4000000000000000 ¦ 0x«hex»000000«hex» ¦ 0o«digit»7777777777777777777«digit»",
		"0b«digit*»"+strings.Repeat("1", 62),
	),
	"suffix":   leaves("l ¦ L ¦ n ¦ g ¦ _ ¦ '"),
	"exponent": leaves("e1 ¦ E-1 ¦ e+ ¦ e_1 ¦ e1_ ¦ p1 ¦ P+2 ¦ pa ¦ e ¦ "),

	"DIRECTIVES": leaves("let a = b«newline»#«blank*»«digit*»«blank*»«filename»«rest»«newline» + c ¦ #«blank*»1«filename»«rest»\nlet a = 0"),
	"newline":    leaves("\n ¦ \n ¦ \r\n ¦ \n "),
	"blank":      leaves("  ¦ \t ¦ "),
	"filename":   leaves(`"f" ¦ "f" ¦ "" ¦ "f\" ¦ " ¦ f ¦ `),
	"rest":       leaves(" ¦  + d ¦  (* ¦  \" ¦ \r + d"),

	"SIGNS": leaves("let a = «signed» ¦ let a = f «signed» ¦ let a = «signed» ** «signed»"),
	"signed": leaves("«number» ¦ 0 ¦ 1 ¦ 1. ¦ 'c' ¦ \"s\" ¦ x").or(
		"«sign»«signed» ¦ «sign» «signed» ¦ «sign»(«signed») ¦ («signed») ¦ («signed» «attribute») ¦ «signed» «attribute»",
		"begin «signed» end ¦ begin«attribute» «signed» end ¦ («signed» : t) ¦ («signed»;) ¦ M.(«signed»)",
	),
	"sign":      leaves("- ¦ - ¦ + ¦ -. ¦ +. ¦ ~- ¦ "),
	"attribute": leaves(`[@a] ¦ [@a] ¦ [@b.c "s"] ¦ [@d 1]`),

	"TOKENS": leaves("let a = x«token*» y ¦ let a = x «symbol»«symbol*» y ¦ let a = [x«token*»] ¦ let («symbol*») = 0 ¦ let a = ( «symbol»«symbol*» )"),
	"token":  leaves("«symbol» ¦ «symbol» ¦ x ¦ x' ¦ M ¦ 1 ¦ 'c' ¦ _ ¦   ¦   ¦ (y) ¦ [y] ¦ {y} ¦ , ¦ ; ¦ ` ¦ mod ¦ ~l: ¦ ?l:"),
	"symbol": leaves("! ¦ $ ¦ % ¦ & ¦ * ¦ + ¦ - ¦ . ¦ / ¦ : ¦ < ¦ = ¦ > ¦ ? ¦ @ ¦ ^ ¦ | ¦ ~ ¦ #"),

	"EXPRESSIONS": leaves("let a = «expr» ¦ «expr»"),
	"expr": leaves("«simple»").or(
		"«expr» «infix» «expr» ¦ «expr» «infix» «expr» ¦ «expr» «infix» «expr» «infix» «expr» ¦ «sign» «expr»",
		"«expr»; «expr» ¦ «expr»;«decoration» «expr» ¦ «expr», «expr» ¦ «expr» :: «expr» ¦ «expr» := «expr» ¦ «place» <- «expr» ¦ «expr» «attribute»",
		"«simple» «argument» ¦ «simple» «argument» «argument» ¦ «constructor» «simple» ¦ «control» ¦ «control» ¦ «control» ¦ «control»",
	),
	"control": leaves(
		"if «expr» then «expr» ¦ if a then «expr» else «expr» ¦ if a then «expr» else «expr» ¦ match«decoration» «expr» with «cases»",
		"try «expr» with «cases» ¦ function «cases» ¦ fun«decoration» «param» -> «expr» ¦ fun «param» «param» : t -> «expr»",
		"let«decoration» «binding» in «expr» ¦ let rec «binding» and «binding» in «expr» ¦ let* x = «expr» and+ y = b in «expr»",
		"let open M in «expr» ¦ let open! M in «expr» ¦ let exception E in «expr» ¦ let module M = N in «expr» ¦ let* x in «expr»",
		"assert «simple» ¦ lazy «simple» ¦ while «expr» do «expr» done ¦ for i = «expr» to b do «expr» done ¦ for _ = a downto «expr» do b; done",
	),
	"decoration": leaves(" ¦  ¦  ¦  ¦  ¦ «attribute» ¦ %e"),
	"infix": leaves(
		"|| ¦ or ¦ && ¦ & ¦ = ¦ < ¦ > ¦ != ¦ == ¦ <> ¦ |> ¦ &> ¦ $ ¦ >>= ¦ ||| ¦ <-- ¦ @ ¦ @@ ¦ ^ ¦ + ¦ - ¦ -. ¦ += ¦ --> ¦ ++",
		"* ¦ / ¦ % ¦ *. ¦ mod ¦ land ¦ lor ¦ lxor ¦ ** ¦ **. ¦ lsl ¦ lsr ¦ asr",
	),
	"simple": leaves("a ¦ b ¦ c' ¦ 1 ¦ 2. ¦ M.x ¦ «constructor» ¦ r.f ¦ ( + ) ¦ M.( * )").or(
		"a ¦ b ¦ («expr») ¦ («expr») ¦ begin «expr» end ¦ («expr» : «type») ¦ («expr» :> t) ¦ [«expr»] ¦ [|«expr»; «expr»;|] ¦ «place»",
		"! «simple» ¦ ~- «simple» ¦ ?! «simple» ¦ «simple» ## «simple» ¦ «simple» #m ¦ M.(«expr») ¦ M.[«expr»] ¦ M.{ f } ¦ begin end",
		"{ f = «expr»; M.g } ¦ { «simple» with f : t = «expr» } ¦ { f :> t = a } ¦ new c ¦ object end ¦ (module M : S) ¦ [%e a]",
	),
	"place":       leaves("«simple» .f ¦ «simple» .M.f ¦ «simple» .(«expr») ¦ «simple» .[«expr»] ¦ a.{b} ¦ a.%(b) ¦ a.M.%[b]"),
	"constructor": leaves("C ¦ C ¦ M.C ¦ () ¦ [] ¦ true ¦ (::) ¦ M.(::) ¦ `V"),
	"argument":    leaves("«simple» ¦ «simple» ¦ «simple» ¦ ~l ¦ ?l ¦ ~l:«simple» ¦ ?l: «simple»"),
	"cases":       leaves("«pattern» -> «expr» ¦ | A -> «expr» | B when «expr» -> «expr» ¦ _ -> ."),
	"binding": leaves(
		"x = «expr» ¦ x = «expr» ¦ «pattern» = «expr» ¦ f «param» = «expr» ¦ f «param» : «type» = «expr» ¦ x : «type» = «expr»",
		"(x, y) : t = a ¦ f : 'a. «type» = a ¦ f : type t. «type» = a ¦ x :> t = a ¦ f x :> t = a ¦ ( + ) x = a [@@a]",
	),
	"param": leaves("x ¦ x ¦ («pattern») ¦ «constructor» ¦ -1 ¦ ~l ¦ ?l ¦ ~l:x ¦ ?l:_ ¦ ~(l : t) ¦ ?(l = «expr») ¦ ?l:(«pattern» : t = a) ¦ (type t u)"),

	"PATTERNS": leaves("let f = function «pattern» -> 0 ¦ let «pattern» = 0"),
	"pattern": leaves("x ¦ y ¦ _ ¦ 1 ¦ -1 ¦ +1. ¦ 'a' .. 'z' ¦ «constructor» ¦ #t ¦ (module M) ¦ (module M : S)").or(
		"«pattern» | «pattern» ¦ «pattern», «pattern» ¦ «pattern» :: «pattern» ¦ «pattern» as z ¦ «constructor» «pattern» ¦ C «pattern»",
		"(«pattern») ¦ («pattern» : «type») ¦ [«pattern»; «pattern»] ¦ [|«pattern»|] ¦ { f = «pattern»; M.g; _ } ¦ { f : t }",
		"lazy «pattern» ¦ exception «pattern» ¦ M.(«pattern») ¦ M.[«pattern»] ¦ «pattern» «attribute»",
	),
	"type": leaves("t ¦ u ¦ M.t ¦ 'a ¦ _").or(
		"«type» -> «type» ¦ l:«type» -> «type» ¦ ?l:«type» -> «type» ¦ «type» * «type» ¦ «type» list ¦ («type», «type») M.t",
		"(«type») ¦ «type» as 'b ¦ («type» «attribute») ¦ [ `A | `B of t ] ¦ < m : t; .. > ¦ (module S) ¦ F(M).t ¦ #c",
	),

	"STRUCTURE": leaves("«definition» ¦ «definition» «definition» ¦ «definition» ;; «expr» ;; «definition»"),
	"definition": leaves(
		"«declaration» ¦ «declaration» ¦ let «binding» ¦ module M = «module» ¦ module F (X : «moduletype») () : «moduletype» = «module»",
		"open «module» ¦ include «module» ¦ exception E = M.F ¦ module rec A : S = M and B : S = N ¦ class c = object end",
	),
	"SIGNATURE": leaves("«specification» ¦ «specification» «specification»"),
	"specification": leaves(
		"«declaration» ¦ «declaration» ¦ val x : «type» ¦ val ( + ) : «type» [@@a] ¦ module M : «moduletype» ¦ module M = N ¦ module M := N",
		"module F (X : S) : «moduletype» ¦ open M ¦ include «moduletype» ¦ type t := «type» ¦ class c : object end",
	),
	"declaration": leaves(
		"type «typedecl» ¦ type nonrec «typedecl» and «typedecl» ¦ type t += «variant» ¦ exception «variant» ¦ [@@@a] ¦ [%%e]",
		`external f : «type» = "p" "q" [@@a] ¦ module type S = «moduletype» ¦ module type S`,
	),
	"typedecl": leaves(
		"t ¦ 'a t = «type» ¦ (+'a, _) t = private «type» [@@a] ¦ t = «variant» | «variant» ¦ t = M.t = private | «variant» ¦ t = ..",
		"t = | ¦ t = { f : «type»; mutable g : 'a. «type» «attribute»; } ¦ 'a t = «type» constraint 'a = «type»",
	),
	"variant": leaves("A ¦ B of «type» ¦ C of { f : t } ¦ D : «type» ¦ E of t «attribute» ¦ () ¦ (::) of t * t"),
	"module": leaves("M ¦ M.N ¦ (val x)").or(
		"struct «definition» end ¦ «module» («module») ¦ «module» () ¦ functor (X : «moduletype») -> «module» ¦ («module» : «moduletype»)",
	),
	"moduletype": leaves("S ¦ S ¦ M.S ¦ F(M).S").or(
		"sig «specification» end ¦ «moduletype» -> «moduletype» ¦ functor (X : S) -> «moduletype» ¦ («moduletype») ¦ module type of «module»",
		"«moduletype» with type 'a t = «type» ¦ «moduletype» with type t := u and module M = N ¦ (S with module type T = U)",
	),
}

var reference = regexp.MustCompile(`«\w+\*?»`)

func generate(random *rand.Rand, name string, depth int) string {
	choices := grammar[name].leaves
	if branches := grammar[name].branches; branches != nil && depth > 0 && random.IntN(4) > 0 {
		choices = branches
	}
	return reference.ReplaceAllStringFunc(choices[random.IntN(len(choices))], func(written string) string {
		name, repeated := strings.CutSuffix(strings.Trim(written, "«»"), "*")
		count := 1
		if repeated {
			count = random.IntN(6)
		}
		var text strings.Builder
		for range count {
			text.WriteString(generate(random, name, depth-1))
		}
		return text.String()
	})
}
