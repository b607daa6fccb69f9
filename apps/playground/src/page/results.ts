import type { Pane, Report } from '../report.js';
import { create, find } from './dom.js';
import { Editor } from './editor.js';
import type { Language } from './languages.js';

function resultPane(id: string, label: string, language: Language): (pane: Pane | undefined) => void {
  const host = find(`#${id} .editor`);
  const editor = new Editor(host, label, language);
  const absence = create('p', { className: 'absence' }, '…');
  host.before(absence);
  return (pane) => {
    const text = pane && 'text' in pane ? pane.text : '';
    const failure = pane && 'failure' in pane ? pane.failure : undefined;
    editor.load(text);
    absence.hidden = text !== '';
    absence.textContent = failure ?? (pane ? 'The text is empty.' : 'Nothing to show until the errors are fixed.');
    absence.classList.toggle('warning', failure !== undefined);
  };
}

/** Sets up the result panes, and returns what fills them. */
export function results(): (panes: Report['panes']) => void {
  const instance = resultPane('instance', 'Bound instance', 'instance');
  const json = resultPane('json', 'JSON output', 'json');
  const xml = resultPane('xml', 'XML output', 'xml');
  const yaml = resultPane('yaml', 'YAML output', 'yaml');
  const csv = resultPane('csv', 'CSV output', 'csv');
  const query = resultPane('query', 'Query string output', 'query');
  const schema = resultPane('schema', 'JSON Schema', 'json');

  let shown: Report['panes'] = {};
  const showSchema = (): void =>
    schema(shown[`${find<HTMLInputElement>('#direction :checked').value as 'read' | 'write'}Schema`]);
  find('#direction').addEventListener('change', showSchema);

  return (panes) => {
    shown = panes;
    instance(panes.instance);
    json(panes.json);
    xml(panes.xml);
    yaml(panes.yaml);
    csv(panes.csv);
    query(panes.query);
    showSchema();
  };
}
