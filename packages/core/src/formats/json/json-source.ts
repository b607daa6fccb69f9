import type { Path } from '@mapwright/annotations';
import type { Source } from '../../contract/format.js';
import type { Position } from '../../errors/issue.js';
import { detached } from '../detached.js';
import { createScanner, type ParserSettings } from './exact-parser.js';
import { TextIndex } from './text-index.js';

function isStrictJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

const decoder = new TextDecoder();

/** What nodes do not show of JSON that has been parsed. It costs nothing until it is asked. */
export class JsonSource implements Source {
  private built: TextIndex | undefined = undefined;

  constructor(
    private readonly input: Uint8Array | string,
    private readonly settings: ParserSettings,
    /** The depth of the root, for embedded JSON and records. */
    private readonly base: number,
    /** Whether numbers' nodes may have fewer digits than their text. */
    readonly rounded: boolean,
  ) {}

  private get index(): TextIndex {
    const { input } = this;
    this.built ??= new TextIndex(
      createScanner(typeof input === 'string' ? input : decoder.decode(input), this.settings),
    );
    return this.built;
  }

  locate(path: Path): Position {
    this.seek(path);
    return this.index.scanner.position();
  }

  numberText(path: Path): string | undefined {
    const text = this.rounded ? this.rawText(path) : undefined;
    return text !== undefined && /^[-\d]/.test(text) ? text : undefined;
  }

  rawText(path: Path): string | undefined {
    if (!this.seek(path)) return undefined;
    const { scanner } = this.index;
    const start = scanner.at;
    this.index.pass();
    const text = detached(scanner.text.slice(start, scanner.at));
    return this.settings.syntax === 'json5' && !isStrictJson(text) ? undefined : text;
  }

  keyOrder(path: Path): string[] | undefined {
    const children = this.seek(path) && this.index.childrenHere();
    return children instanceof Map ? [...children.keys()] : undefined;
  }

  private seek(path: Path): boolean {
    return this.index.seek(path.slice(this.base));
  }
}
