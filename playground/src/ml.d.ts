// The bundler imports an OCaml file as its text.
declare module "*.ml" {
  const text: string;
  export default text;
}
