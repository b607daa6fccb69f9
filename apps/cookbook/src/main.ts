import { findRecipes, listRecipes } from './catalog.js';

const wanted = process.argv.slice(2).join('-');
const recipes = findRecipes(wanted);

if (recipes.length === 0) {
  console.error(`There is no recipe "${wanted}". Give a number or a part of a name:\n`);
  for (const { name } of listRecipes()) console.error(`  ${name}`);
  process.exitCode = 2;
}

for (const { name, problem, run } of recipes) {
  console.log(`── ${name} ──\n${problem}\n`);
  await run();
  console.log();
}
