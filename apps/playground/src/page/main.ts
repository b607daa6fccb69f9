import type { Example, Preset } from '../preset.js';
import { find } from './dom.js';
import { showStatus } from './problem-list.js';
import { saveDraft, savedDraft } from './saved-draft.js';
import { Workbench } from './workbench.js';

async function start(): Promise<void> {
  if (location.protocol === 'file:') throw new Error('Serve this folder over HTTP: a file cannot start workers');
  let address = '';
  const workbench = new Workbench((draft) => saveDraft(address, draft));
  const presets: Preset[] = await (await fetch('presets.json')).json();
  const presetMenu = find<HTMLSelectElement>('#preset');
  const exampleMenu = find<HTMLSelectElement>('#example');
  presetMenu.append(...presets.map(({ id, title }) => new Option(title, id)));

  /** Sets the menus and the page's address to an example, such as `11-ignore-extra-refuse-missing/2`. */
  function choose(wanted: string): Example {
    const [id, number] = wanted.split('/');
    const preset = presets.find((each) => each.id === id) ?? (presets[0] as Preset);
    const index = preset.examples[Number(number) - 1] ? Number(number) - 1 : 0;
    presetMenu.value = preset.id;
    exampleMenu.replaceChildren(
      ...preset.examples.map(({ label }, each) => new Option(`${each + 1}. ${label}`, `${preset.id}/${each + 1}`)),
    );
    exampleMenu.selectedIndex = index;
    find('#description').textContent = preset.description;
    address = exampleMenu.value;
    history.replaceState(null, '', `#${address}`);
    return preset.examples[index] as Example;
  }

  for (const menu of [presetMenu, exampleMenu]) {
    menu.addEventListener('change', () => workbench.load(choose(menu.value)));
  }
  find('#reset').addEventListener('click', () => workbench.load(choose(address)));
  addEventListener('hashchange', () => workbench.load(choose(location.hash.slice(1))));

  const example = choose(location.hash.slice(1));
  workbench.load(savedDraft(address) ?? example);
}

start().catch((error) => showStatus('error', error.message));
