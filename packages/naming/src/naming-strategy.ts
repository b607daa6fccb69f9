/** Turns a member's name into its name on the wire. `owner` is the class that has the member. */
export type NamingStrategy = (name: string, context?: { readonly owner: object }) => string;
