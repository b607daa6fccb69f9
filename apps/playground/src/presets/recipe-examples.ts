import { t } from '@mapwright/annotations';
import { compile } from '../compiler/compile.js';
import type { Example } from '../preset.js';
import { FORMAT_NAMES } from '../report.js';
import { inspect } from '../runner/inspect.js';
import { loadModel } from '../runner/model.js';
import { excerpt } from './excerpt.js';
import { recordRecipe } from './record-recipe.js';
import { type Scene, scenesOf } from './scenes.js';
import { Spellings } from './spellings.js';

const LABEL_LENGTH = 80;

/** Whether the model does with the input what the recipe did. */
async function reproduces(model: string, { format, input, read, write }: Scene): Promise<boolean> {
  const { type, mapper } = await loadModel(compile(model).code);
  const result = mapper(format, 'read').tryReadValue(input, type);
  if (read && read.outcome !== (result.ok ? inspect(result.value) : result.error.name)) return false;
  return (
    !write || (result.ok && mapper(write.format, 'write').writeValueAsString(result.value, { type }) === write.output)
  );
}

function toExample(recipe: string, scene: Scene, spellings: Spellings): Example {
  const { format, input, read, write } = scene;
  const type = scene.type === t.any ? 't.any' : spellings.of(scene.type);
  const given = Object.entries(scene.options).filter(([, options]) => Object.keys(options).length > 0);
  const exports = given.map(([name, options]) => `export const ${name} = ${spellings.of(options)};`);
  const model = excerpt(recipe, [`export default ${type};`, ...exports].join('\n'));

  const settings = new Set(given.map(([, options]) => spellings.of(options).slice(2, -2)));
  const manner = settings.size > 0 ? ` (${[...settings].join('; ')})` : '';
  const label = read
    ? `${read.refused ? 'Refuse' : 'Read'} ${type}${manner} from ${input.replace(/\s+/g, ' ')}`
    : `Write ${type} as ${FORMAT_NAMES[write?.format ?? format]}${manner}`;
  return { label: label.length > LABEL_LENGTH ? `${label.slice(0, LABEL_LENGTH)}…` : label, model, format, input };
}

/**
 * Runs a recipe, and makes an example of each of its reads and writes that the playground gives the same result for.
 */
export async function recipeExamples(recipe: string, file: URL): Promise<Example[]> {
  const spellings = new Spellings();
  const examples = new Map<string, Example>();

  async function stage(way: () => Scene): Promise<boolean> {
    const scene = way();
    const example = toExample(recipe, scene, spellings);
    const key = example.label + example.input;
    if (!examples.has(key) && (await reproduces(example.model, scene))) examples.set(key, example);
    return examples.has(key);
  }

  for (const ways of scenesOf(await recordRecipe(recipe, file, spellings))) {
    // A model that throws, say for a name that was local to a loop, does not reproduce the recipe either.
    for (const way of ways) if (await stage(way).catch(() => false)) break;
  }
  return [...examples.values()];
}
