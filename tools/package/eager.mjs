/**
 * Gets the functions that start a screen into Deno's cache of compiled code. That holds only what V8 compiles when it
 * loads the file, and V8 puts off every function but one in parentheses. It saves about 2 ms of each start.
 */
import ts from "typescript";

/**
 * The sources many of whose functions run before the first frame, as `deno run --coverage` shows. Any more would slow
 * Node, which has no such cache and so compiles them all at each start.
 */
const RUN_AT_START = [
  /^base\//,
  /^text\/_runs/,
  /^window\/(characters|copy|interner|surface)/,
  /^tty\/(?!_node\.|_windows|_sinks|errors|signal_keys)/,
  /^terminfo\/(active|bytes|compiled|database|expand|names|padding|video)/,
  /^update\/(characters|controls|display|features|line\.|line_drawing|output|sgr|shift)/,
  /^screen\/(_(?!inline|plain)|detect|initscr|keypad|modes|refresh|ripped|standard|state|variables)/,
  /^draw\/(_write|addstr|border|move)/,
  /^input\/(_eventually|_read|_unawaited|getch)/,
];

/** Stands before the parentheses while the code is minified, which would drop bare ones. */
const MARK = "$$_";

/** Leaves the parentheses alone. Every column stays where it is, for the source map. */
export function withoutMarks(code) {
  return code.replaceAll(`${MARK}(`, `${" ".repeat(MARK.length)}(`);
}

/** Puts each such function in marked parentheses, unless a value above needs it to be hoisted. */
export function withEagerFunctions(code) {
  const file = ts.createSourceFile("chunk.js", code, ts.ScriptTarget.Latest, true);
  const namedAbove = new Set();
  const collect = (node) => {
    if (ts.isIdentifier(node)) namedAbove.add(node.text);
    else if (!ts.isClassLike(node)) ts.forEachChild(node, collect);
  };
  let source = "";
  return file.statements.map((statement) => {
    const [before, text] = [code.slice(statement.pos, statement.getStart()), statement.getText()];
    // esbuild names each source in a comment.
    source = /^\/\/ (\S+\.ts)$(?![^]*^\/\/ \S+\.ts$)/m.exec(before)?.[1] ?? source;
    if (ts.isVariableStatement(statement)) collect(statement);
    const name = ts.isFunctionDeclaration(statement) && statement.name.text;
    if (!name || namedAbove.has(name) || !RUN_AT_START.some((sources) => sources.test(source))) return before + text;
    return `${before}const ${name}=${MARK}(${text});`;
  }).join("");
}
