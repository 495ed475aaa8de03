val id : 'a. 'a -> 'a
val both : ('a. 'a -> 'a) -> int * bool
val show : (module M : Show) -> M.t -> string
val move : by:(x:int * y:int) -> int * y:int -> x:int * int
module Make : (X : Show) (Y : Show) -> () -> sig end
module Inner : S with type t = int and module type T = Show and type u = bool
