/** The build turns an Ohm grammar into its recipe, as JSON text. */
declare module "*.ohm" {
  const recipe: string;
  export default recipe;
}
