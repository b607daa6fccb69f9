import { readdirSync, readFileSync } from 'node:fs';

export interface Recipe {
  readonly number: number;
  /** The file's name without its extension, such as `09-accept-but-never-write`. */
  readonly name: string;
  /** The comment that the file opens with. */
  readonly problem: string;
  /** A recipe is a script, so it runs once in a process. */
  run(): Promise<unknown>;
}

const FOLDER = new URL('recipes/', import.meta.url);

function readRecipe(file: string): Recipe {
  const url = new URL(file, FOLDER);
  const [comment = ''] = /^(\/\/.*\r?\n)+/.exec(readFileSync(url, 'utf8')) ?? [];
  return {
    number: Number.parseInt(file, 10),
    name: file.replace(/\.ts$/, ''),
    problem: comment.replace(/^\/\/ ?/gm, '').trim(),
    run: () => import(url.href),
  };
}

/** Every recipe in the folder, by number. */
export function listRecipes(): Recipe[] {
  return readdirSync(FOLDER)
    .filter((file) => file.endsWith('.ts'))
    .map(readRecipe)
    .sort((a, b) => a.number - b.number);
}

/** The recipe with this number, or those that have this text in their names. */
export function findRecipes(wanted: string): Recipe[] {
  return listRecipes().filter(({ number, name }) =>
    /^\d+$/.test(wanted) ? number === Number(wanted) : `${name}.ts`.includes(wanted),
  );
}
