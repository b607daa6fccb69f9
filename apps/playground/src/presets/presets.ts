import { readFileSync } from 'node:fs';
import { listRecipes, type Recipe } from '../../../cookbook/src/catalog.js';
import type { Preset } from '../preset.js';
import { recipeExamples } from './recipe-examples.js';
import { tour } from './tour.js';

const RECIPES = new URL('../../../cookbook/src/recipes/', import.meta.url);

/** A file's name has lost its capitals. */
const SPELLINGS = ['API', 'CDATA', 'CSV', 'Excel', 'JSON', 'Kubernetes', 'OpenAPI', 'XML', 'YAML'];

function titleOf({ name, number }: Recipe): string {
  const words = name.split('-').slice(1);
  const text = words.map((word) => SPELLINGS.find((spelling) => spelling.toLowerCase() === word) ?? word).join(' ');
  return `${number}. ${text.replace(/^./, (first) => first.toUpperCase())}`;
}

/** The tour, and a preset for each recipe. One whose calls cannot be staged has no examples. */
export async function derivePresets(): Promise<Preset[]> {
  const presets = [tour()];
  for (const recipe of listRecipes()) {
    const file = new URL(`${recipe.name}.ts`, RECIPES);
    const examples = await recipeExamples(readFileSync(file, 'utf8').replaceAll('\r\n', '\n'), file).catch((cause) => {
      throw new Error(`The recipe ${recipe.name} failed`, { cause });
    });
    presets.push({
      id: recipe.name,
      title: titleOf(recipe),
      description: recipe.problem.replace(/\s+/g, ' '),
      examples,
    });
  }
  return presets;
}
