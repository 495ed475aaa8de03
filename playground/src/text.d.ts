// The bundler imports an OCaml or Markdown file as its text.
declare module "*.ml" {
  const text: string;
  export default text;
}
declare module "*.md" {
  const text: string;
  export default text;
}
