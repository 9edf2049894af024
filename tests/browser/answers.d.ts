// The types of the service's answers for the pages' scripts, from the spec. `npm run types` makes schema.d.ts.

/** As `parse` in api.js gives it: each number is the text of its digits. No page tells null from what is absent. */
type Parsed<T> = T extends number ? string : T extends null ? undefined : { [Key in keyof T]: Parsed<T[Key]> };

type Answer<Name extends keyof import("./schema.js").components["schemas"]> = Parsed<
  import("./schema.js").components["schemas"][Name]
>;
