import type { Draft } from '../preset.js';
import type { FormatName, Report } from '../report.js';
import { startCompiler } from './compiler-client.js';
import { find } from './dom.js';
import { Editor } from './editor.js';
import { showProblems } from './problem-list.js';
import { results } from './results.js';
import { run } from './runner-client.js';

const TYPING_PAUSE_MS = 300;

/** The two editors, and all that follows from their texts. */
export class Workbench {
  private readonly compiler = startCompiler();
  private readonly showResults = results();
  private readonly editors = {
    model: new Editor(find('#model .editor'), 'Model', 'model', () => this.edited()),
    input: new Editor(find('#input .editor'), 'Input', 'json', () => this.edited()),
  };
  private format: FormatName = 'json';
  /** What the input was in each format since the last edit. Converting back could lose a write-only property. */
  private inputs: Partial<Record<FormatName, string>> = {};
  /** The results of the last edit, from which the input is converted. */
  private panes: Report['panes'] = {};
  private work = new AbortController();

  constructor(private readonly onChange: (draft: Draft) => void) {
    find('#format').addEventListener('change', ({ target }) =>
      this.convert((target as HTMLInputElement).value as FormatName),
    );
  }

  load({ model, format, input }: Draft): void {
    this.inputs = {};
    this.panes = {};
    this.editors.model.load(model);
    this.setInput(format, input);
  }

  private edited(): void {
    this.inputs = {};
    this.panes = {};
    this.refreshAfter(TYPING_PAUSE_MS);
  }

  /** Input that does not bind is left as it is: it may have been pasted in before its format was picked. */
  private convert(format: FormatName): void {
    const { text } = this.editors.input;
    const written = this.panes[format];
    if (this.panes.instance) this.inputs[this.format] = text;
    this.setInput(format, this.inputs[format] ?? (written && 'text' in written ? written.text : text));
  }

  private setInput(format: FormatName, input: string): void {
    this.format = format;
    find<HTMLInputElement>(`#format [value="${format}"]`).checked = true;
    this.editors.input.setLanguage(format);
    this.editors.input.load(input);
    this.refreshAfter(0);
  }

  private refreshAfter(delay: number): void {
    this.work.abort();
    this.work = new AbortController();
    const { signal } = this.work;
    const draft = { model: this.editors.model.text, format: this.format, input: this.editors.input.text };
    const { dataset } = find('main');
    dataset.state = 'working';
    this.onChange(draft);
    setTimeout(async () => {
      try {
        await this.refresh(draft, signal);
      } catch (error) {
        if (signal.aborted) return;
        this.showResults({});
        showProblems(
          [{ editor: 'model', severity: 'error', kind: 'Compiler', message: (error as Error).message }],
          this.editors,
        );
      }
      dataset.state = 'done';
    }, delay);
  }

  private async refresh(draft: Draft, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    const model = await this.compiler.compile(draft.model);
    const { problems, panes } = await run({ ...draft, model }, signal);
    signal.throwIfAborted();
    if (!this.panes.instance) this.panes = panes;
    this.showResults(panes);
    if (model.syntaxErrors.length > 0) return showProblems(problems, this.editors);

    // The first check of types takes seconds, which errors should not wait for. Later ones would make the list flicker.
    const early = setTimeout(() => signal.aborted || showProblems(problems, this.editors), TYPING_PAUSE_MS);
    const warnings = await this.compiler.check(draft.model).finally(() => clearTimeout(early));
    signal.throwIfAborted();
    showProblems([...problems, ...warnings], this.editors);
  }
}
