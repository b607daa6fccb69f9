import type { Problem } from '../report.js';
import { create, find } from './dom.js';
import type { Editor } from './editor.js';

type Editors = Readonly<Record<Problem['editor'], Editor>>;

const TITLES = { model: 'Model', input: 'Input' };

const counted = (count: number, noun: string): string => (count === 0 ? '' : `${count} ${noun}${count > 1 ? 's' : ''}`);

/** The live region. `more` is only spoken, since the list shows it. */
export function showStatus(tone: Problem['severity'] | 'good', summary: string, more = ''): void {
  const status = find('#status');
  status.className = tone;
  // Setting the same text anew would have it read out after each key.
  if (status.textContent !== summary + more) {
    status.replaceChildren(summary, create('span', { className: 'spoken' }, more));
  }
}

/** Marks problems in their editors, lists them, and announces the first. */
export function showProblems(problems: readonly Problem[], editors: Editors): void {
  for (const [name, editor] of Object.entries(editors)) editor.mark(problems.filter((each) => each.editor === name));

  const placeOf = ({ editor, span }: Problem): string =>
    TITLES[editor] + (span ? ` ${editors[editor].placeOf(span)}` : '');
  const errors = problems.filter(({ severity }) => severity === 'error');
  const warnings = problems.filter(({ severity }) => severity === 'warning');
  const sorted = [...errors, ...warnings];

  const list = find('#problems ol');
  const focused = [...list.children].findIndex((item) => item.contains(document.activeElement));
  list.replaceChildren(
    ...sorted.map((problem) => {
      const { editor, span, severity, kind, message } = problem;
      const heading = [create('b', {}, placeOf(problem)), ' ', create('span', { className: 'note' }, `${kind}:`), ' '];
      const onclick = (): void => editors[editor].reveal(span);
      return create('li', {}, create('button', { type: 'button', className: severity, onclick }, ...heading, message));
    }),
  );
  list.querySelectorAll('button')[focused]?.focus();

  const [first] = sorted;
  const summary = [counted(errors.length, 'error'), counted(warnings.length, 'warning')].filter(Boolean).join(', ');
  if (first) showStatus(first.severity, summary, `. ${placeOf(first)}: ${first.message}`);
  else showStatus('good', 'No problems');
}
