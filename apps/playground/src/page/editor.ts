import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { lintGutter, nextDiagnostic, previousDiagnostic, setDiagnostics } from '@codemirror/lint';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import type { Problem, Span } from '../report.js';
import { HIGHLIGHTING, LANGUAGES, type Language } from './languages.js';
import { HANGING_INDENT } from './wrapping.js';

function editing(onEdit: () => void): Extension {
  return [
    lintGutter(),
    lineNumbers(),
    history(),
    indentOnInput(),
    bracketMatching(),
    closeBrackets(),
    // Tab is left unbound, so that it moves the focus on.
    keymap.of([
      ...closeBracketsKeymap,
      ...defaultKeymap,
      ...historyKeymap,
      { key: 'F8', run: nextDiagnostic, shift: previousDiagnostic },
    ]),
    EditorView.updateListener.of(({ transactions }) => {
      if (transactions.some((each) => each.docChanged && !each.isUserEvent('load'))) onEdit();
    }),
  ];
}

/** A code editor. Without `onEdit` it is read-only, but can still be focused, scrolled and copied from. */
export class Editor {
  private readonly view: EditorView;
  private readonly language = new Compartment();

  constructor(parent: Element, label: string, language: Language, onEdit?: () => void) {
    this.view = new EditorView({
      parent,
      extensions: [
        this.language.of(LANGUAGES[language]),
        HIGHLIGHTING,
        highlightSpecialChars(),
        EditorView.lineWrapping,
        HANGING_INDENT,
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0', ...(!onEdit && { inputmode: 'none' }) }),
        onEdit ? editing(onEdit) : EditorState.readOnly.of(true),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Replaces the text in one step that can be undone. It does not count as an edit. */
  load(text: string): void {
    if (text === this.text) return;
    const changes = { from: 0, to: this.view.state.doc.length, insert: text };
    this.view.dispatch(
      { changes, userEvent: 'load', annotations: isolateHistory.of('full') },
      setDiagnostics(this.view.state, []),
    );
  }

  setLanguage(language: Language): void {
    this.view.dispatch({ effects: this.language.reconfigure(LANGUAGES[language]) });
  }

  mark(problems: readonly Problem[]): void {
    const marks = problems.flatMap(({ span, severity, message }) => (span ? [{ ...span, severity, message }] : []));
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }

  /** Such as `3:16`. */
  placeOf({ from }: Span): string {
    const line = this.view.state.doc.lineAt(from);
    return `${line.number}:${from - line.from + 1}`;
  }

  reveal(span: Span | undefined): void {
    // The text may have become shorter since the problem was listed.
    if (span) this.view.dispatch({ selection: { anchor: Math.min(span.from, this.view.state.doc.length) } });
    this.view.focus();
    this.view.dispatch({ scrollIntoView: true });
  }
}
