import ts from 'typescript';

const parse = (source: string): ts.SourceFile => ts.createSourceFile('recipe.ts', source, ts.ScriptTarget.Latest, true);

function namesIn(node: ts.Node, counts: (name: ts.Identifier) => boolean, found: string[] = []): string[] {
  if (ts.isIdentifier(node) && counts(node)) found.push(node.text);
  ts.forEachChild(node, (child) => void namesIn(child, counts, found));
  return found;
}

const isName = (node: ts.Identifier): boolean => (node.parent as ts.NamedDeclaration).name === node;

/** The names that a top-level statement declares or imports. */
export function declaredNames(statement: ts.Statement): string[] {
  if (ts.isImportDeclaration(statement)) return namesIn(statement, isName);
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap(({ name }) => namesIn(name, isName));
  }
  const { name } = statement as ts.DeclarationStatement;
  return name && ts.isIdentifier(name) ? [name.text] : [];
}

/** The names in a node that refer to something outside of it. */
function usedNames(node: ts.Node): string[] {
  const locals = namesIn(
    node,
    (name) =>
      isName(name) && [ts.isParameter, ts.isVariableDeclaration, ts.isBindingElement].some((is) => is(name.parent)),
  );
  return namesIn(node, (name) => !isName(name) || ts.isShorthandPropertyAssignment(name.parent)).filter(
    (name) => !locals.includes(name),
  );
}

/** What a statement adds to though nothing refers to it: a subclass to its base, `annotate` to its class. */
function extendedBy(statement: ts.Statement): string[] {
  if (ts.isClassDeclaration(statement) && ts.getDecorators(statement)) {
    return statement.heritageClauses?.flatMap(usedNames) ?? [];
  }
  if (!ts.isExpressionStatement(statement) || !ts.isCallExpression(statement.expression)) return [];
  const { expression, arguments: args } = statement.expression;
  return expression.getText() === 'annotate' ? args.slice(0, 1).flatMap(usedNames) : [];
}

function narrowImport(statement: ts.ImportDeclaration, used: ReadonlySet<string>): string {
  const bindings = statement.importClause?.namedBindings;
  if (!bindings || !ts.isNamedImports(bindings)) return statement.getText();
  const kept = bindings.elements.filter(({ name }) => used.has(name.text)).map((element) => element.getText());
  return `import { ${kept.join(', ')} } from ${statement.moduleSpecifier.getText()};`;
}

/** A module of `ending`, after those of the recipe's imports and declarations that it needs. */
export function excerpt(recipe: string, ending: string): string {
  const { statements } = parse(recipe);
  const used = new Set(parse(ending).statements.flatMap(usedNames));
  const kept = new Set<ts.Statement>();
  // A set's iterator also visits what is added on the way.
  for (const name of used) {
    for (const statement of statements) {
      if (![...declaredNames(statement), ...extendedBy(statement)].includes(name)) continue;
      kept.add(statement);
      if (!ts.isImportDeclaration(statement)) {
        for (const each of [...usedNames(statement), ...declaredNames(statement)]) used.add(each);
      }
    }
  }

  const inOrder = statements.filter((statement) => kept.has(statement));
  const imports = inOrder.filter(ts.isImportDeclaration).map((statement) => narrowImport(statement, used));
  // Values of no class are read as `t.any`, which the recipe had no need to import.
  if (used.has('t') && !statements.flatMap(declaredNames).includes('t')) {
    imports.unshift("import { t } from '@mapwright/annotations';");
  }
  const declarations = inOrder
    .filter((statement) => !ts.isImportDeclaration(statement))
    .map((statement) => statement.getFullText().trim());
  return `${[imports.join('\n'), ...declarations, ending].filter(Boolean).join('\n\n')}\n`;
}
