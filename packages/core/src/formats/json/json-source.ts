import type { Path } from '@mapwright/annotations';
import type { Source } from '../../contract/format.js';
import type { Position } from '../../errors/issue.js';
import { createScanner, type ParserSettings, parseExactly } from './exact-parser.js';
import { TextIndex } from './text-index.js';

/** `JSON.parse`, but `undefined` for what it refuses: its messages differ from engine to engine, and quote input. */
export function parseNatively(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Whether parsed values nest deeper than `levels`. */
export function isDeeper(node: object, levels: number): boolean {
  if (levels < 1) return true;
  if (Array.isArray(node)) {
    for (const item of node) if (typeof item === 'object' && item !== null && isDeeper(item, levels - 1)) return true;
    return false;
  }
  // A list that has been read holds its values, which may lead anywhere.
  if (Object.getPrototypeOf(node) !== Object.prototype) return false;
  for (const key in node) {
    const item = (node as Record<string, unknown>)[key];
    if (typeof item === 'object' && item !== null && isDeeper(item, levels - 1)) return true;
  }
  return false;
}

/** What parsed values do not show of JSON text. It costs nothing until it is asked. */
export class JsonSource implements Source {
  private built: TextIndex | undefined = undefined;

  deep: boolean;

  /**
   * `base` is the depth of the root, for embedded JSON and records. `rounded` is the root, if it came from
   * `JSON.parse`.
   */
  constructor(
    private readonly text: string,
    private readonly settings: ParserSettings,
    private readonly base: number,
    readonly rounded: unknown,
  ) {
    this.deep = typeof rounded === 'object' && rounded !== null && text.length > 2 * settings.limits.maxDepth;
  }

  checkDepth(): void {
    const tooDeep = this.deep && isDeeper(this.rounded as object, this.settings.limits.maxDepth);
    this.deep = false;
    // The exact parser says where.
    if (tooDeep) parseExactly(this.text, this.settings);
  }

  private get index(): TextIndex {
    this.checkDepth();
    this.built ??= new TextIndex(createScanner(this.text, this.settings));
    return this.built;
  }

  locate(path: Path): Position {
    this.seek(path);
    return this.index.scanner.position();
  }

  numberText(path: Path): string | undefined {
    const text = this.rounded === undefined ? undefined : this.rawText(path);
    return text !== undefined && /^[-\d]/.test(text) ? text : undefined;
  }

  rawText(path: Path): string | undefined {
    if (!this.seek(path)) return undefined;
    const { scanner } = this.index;
    const start = scanner.at;
    this.index.pass();
    const text = this.text.slice(start, scanner.at);
    return this.settings.syntax === 'json5' && parseNatively(text) === undefined ? undefined : text;
  }

  keyOrder(path: Path): string[] | undefined {
    const children = this.seek(path) && this.index.childrenHere();
    return children instanceof Map ? [...children.keys()] : undefined;
  }

  private seek(path: Path): boolean {
    return this.index.seek(path.slice(this.base));
  }
}
