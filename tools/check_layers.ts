/**
 * Fails if a module of the library imports from a layer above it, from outside the library, or in a cycle, or if the
 * list in `_preload.ts` is out of date.
 */

/** From the ground up. A folder may import from itself and from those before it. */
const LAYERS = ["window", "tty", "terminfo", "update", "screen", "draw", "input", "kernel", "outopts"];
/** These may use each layer and `mod.ts`, which in turn must not load them. */
const TOOLKITS = ["panel", "toolkit", "menu", "form", "testing"];
const ORDER = [...LAYERS, "_preload.ts", "mod.ts", ...TOOLKITS];

const root = new URL("..", import.meta.url);
const modules = ORDER.flatMap((name) =>
  name.endsWith(".ts") ? [name] : [...Deno.readDirSync(new URL(name, root))].map((file) => `${name}/${file.name}`)
);

/** Imports of types alone count unless `loadedOnly`. */
function importsOf(module: string, loadedOnly = false): string[] {
  const url = new URL(module, root);
  const statements = Deno.readTextFileSync(url).matchAll(/^(?:import|export) (type )?(?:[{*][^;]* from )?"([^"]+)";/gm);
  return [...statements].filter(([, isType]) => !(loadedOnly && isType)).map(([, , target = ""]) =>
    target[0] === "." ? new URL(target, url).href.slice(root.href.length) : target
  );
}

const graph = new Map(modules.map((module) => [module, importsOf(module)]));
const rank = (module: string) => ORDER.indexOf(module.split("/")[0]!);
const problems: string[] = [];
const cleared = new Set<string>();

function visit(module: string, path: string[]): void {
  if (path.includes(module)) problems.push(`a cycle: ${[...path.slice(path.indexOf(module)), module].join(" -> ")}`);
  if (path.includes(module) || cleared.has(module)) return;
  for (const target of graph.get(module)!) {
    if (!graph.has(target)) problems.push(`${module} imports ${target}, which is not part of the library`);
    else if (rank(target) > rank(module)) problems.push(`${module} imports ${target}, which is above it`);
    else visit(target, [...path, module]);
  }
  cleared.add(module);
}

function checkPreloadList(): void {
  const named = new Set(importsOf("mod.ts", true).filter((module) => module !== "_preload.ts"));
  const loaded = new Set(named);
  for (const module of loaded) importsOf(module, true).forEach((target) => loaded.add(target));
  const [wanted, listed] = [loaded.difference(named), new Set(importsOf("_preload.ts"))];
  for (const module of wanted.difference(listed)) problems.push(`_preload.ts should import ${module}`);
  for (const module of listed.difference(wanted)) problems.push(`_preload.ts should not import ${module}`);
}

for (const module of modules) visit(module, []);
if (problems.length === 0) checkPreloadList();
console.log(problems.join("\n") || `${modules.length} modules import only downwards.`);
Deno.exit(problems.length === 0 ? 0 : 1);
