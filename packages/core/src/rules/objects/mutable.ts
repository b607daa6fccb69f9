/** A rule or a wire while its planning is under way. */
export type Mutable<T> = { -readonly [K in keyof T]: T[K] };
