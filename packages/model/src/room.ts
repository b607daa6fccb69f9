import type { Anything } from '@mapwright/annotations';

// V8 sizes an instance by the `this.x = …` that it finds in the source of the class and of the functions that the class
// inherits its statics from. A model's constructor has none, so a wide instance would keep its members in a second store
// that grows as it is read. These functions are never called, and only promise room; V8 gives back what the first few
// instances leave unused. Generating a constructor would do as well, but would trip a content security policy.

const SPACERS = 4;

/** Like `Function.prototype`, it has no name and no `prototype`, so code that walks a class's parents stops at it. */
function spacer(): object {
  // biome-ignore format: only the number of assignments matters
  return {
    ''(this: Anything) {
      this.a = this.b = this.c = this.d = this.e = this.f = this.g = this.h = 0;
      this.i = this.j = this.k = this.l = this.m = this.n = this.o = this.p = 0;
      this.A = this.B = this.C = this.D = this.E = this.F = this.G = this.H = 0;
      this.I = this.J = this.K = this.L = this.M = this.N = this.O = this.P = 0;
    },
  }[''];
}

let room: object | undefined;

/** Lets instances of a class that extends no other, and of its subclasses, hold 128 members in place. */
export function reserveRoom(base: object): void {
  room ??= Array.from({ length: SPACERS }, spacer).reduce((parent, each) => Object.setPrototypeOf(each, parent));
  Object.setPrototypeOf(base, room);
}
