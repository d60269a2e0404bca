/**
 * Fails if a module of the library imports from a layer above it, from outside the library, in a cycle, or from a
 * private file of another folder; or if it does anything when it is imported, which the package promises bundlers; or
 * if importing `mod.ts` would make a regular expression with a Unicode property, each of which takes up to 0.4 ms.
 */
import ts from "typescript";

/** From the ground up. A folder may import from itself and from those before it. */
const LAYERS = `base text window tty terminfo update screen draw dump decode query input kernel outopts strict`.split(
  " ",
);
/** These may use each layer and `mod.ts`, which in turn must not load them. */
const LIBRARIES = ["panel", "widget", "menu", "form", "textpad", "image", "vterm", "testing"];
const ORDER = [...LAYERS, "mod.ts", ...LIBRARIES];

const root = new URL("..", import.meta.url);
const modules = ORDER.flatMap((name) =>
  name.endsWith(".ts") ? [name] : [...Deno.readDirSync(new URL(name, root))].map((file) => `${name}/${file.name}`)
);

function importsOf(module: string): string[] {
  const url = new URL(module, root);
  const statements = Deno.readTextFileSync(url).matchAll(
    /^(?:import|export) (?:type )?(?:[{*][^;]* from )?"([^"]+)";/gm,
  );
  return [...statements].map(([, target = ""]) =>
    target[0] === "." ? new URL(target, url).href.slice(root.href.length) : target
  );
}

const graph = new Map(modules.map((module) => [module, importsOf(module)]));
const folderOf = (module: string) => module.split("/")[0]!;
const rank = (module: string) => ORDER.indexOf(ORDER.includes(module) ? module : folderOf(module));
const problems: string[] = [];
const cleared = new Set<string>();

function visit(module: string, path: string[]): void {
  if (path.includes(module)) problems.push(`a cycle: ${[...path.slice(path.indexOf(module)), module].join(" -> ")}`);
  if (path.includes(module) || cleared.has(module)) return;
  for (const target of graph.get(module)!) {
    if (!graph.has(target)) problems.push(`${module} imports ${target}, which is not part of the library`);
    else if (rank(target) > rank(module)) problems.push(`${module} imports ${target}, which is above it`);
    else if (target.includes("/_") && folderOf(target) !== folderOf(module)) {
      problems.push(`${module} imports ${target}, which is private to its folder`);
    } else visit(target, [...path, module]);
  }
  cleared.add(module);
}

function makesPropertyPattern(node: ts.Node): boolean {
  if (ts.isRegularExpressionLiteral(node)) return /\\p\{/i.test(node.text);
  return !ts.isFunctionLike(node) && !ts.isClassLike(node) && ts.forEachChild(node, makesPropertyPattern) === true;
}

function reviewEffects(module: string): void {
  const { statements } = ts.createSourceFile(
    module,
    Deno.readTextFileSync(new URL(module, root)),
    ts.ScriptTarget.Latest,
    true,
  );
  for (const statement of statements) {
    if (rank(module) < LAYERS.length && makesPropertyPattern(statement)) {
      problems.push(`${module} should make this inside a function: ${statement.getText().split("\n", 1)}`);
    }
    if (
      ts.isVariableStatement(statement) || ts.isImportDeclaration(statement) || ts.isDeclarationStatement(statement)
    ) continue;
    problems.push(`${module} runs this when it is imported: ${statement.getText().split("\n", 1)}`);
  }
}

for (const module of modules) {
  visit(module, []);
  reviewEffects(module);
}
console.log(problems.join("\n") || `${graph.size} modules import only downwards.`);
Deno.exit(problems.length === 0 ? 0 : 1);
