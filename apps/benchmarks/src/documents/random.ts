const WORDS =
  `the of and to in that is for with on as by at from harbour lantern window garden market journey river morning
  quiet bright narrow early distant paper copper orchard signal bridge letter winter measure carry follow gather`.split(
    /\s+/,
  );

/** What text has besides ASCII words: characters that JSON or XML escapes, and ones that take several bytes. */
const SEASONING = ['"quoted"', 'R&D', 'a<b', 'line\nbreak', 'café', 'Größe', '東京の朝', 'привет', '🙂'];

/** A seeded source of sample values, so that every run measures the same documents. */
export class Random {
  constructor(private state: number) {}

  /** In [0, 1), from a linear congruential generator. */
  fraction(): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return this.state / 2 ** 32;
  }

  int(min: number, max: number): number {
    return min + Math.floor(this.fraction() * (max - min + 1));
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.int(0, choices.length - 1)] as T;
  }

  list<T>(min: number, max: number, item: (index: number) => T): T[] {
    return Array.from({ length: this.int(min, max) }, (_, index) => item(index));
  }

  words(min: number, max = min): string {
    return this.list(min, max, () => this.pick(WORDS)).join(' ');
  }

  prose(min: number, max: number): string {
    return this.list(min, max, () => this.pick(this.chance(0.04) ? SEASONING : WORDS)).join(' ');
  }

  timestamp(): string {
    return new Date(this.int(1_600_000_000, 1_700_000_000) * 1000).toISOString();
  }

  /** An integer of 19 digits, which a double cannot hold. */
  id64(): bigint {
    return BigInt(this.int(1e9, 9e9)) * 10n ** 9n + BigInt(this.int(0, 1e9 - 1));
  }
}
