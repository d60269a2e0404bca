/** Keeps constants constant in the bundle, so that optimised code has them built in. */
import ts from "typescript";

/** `const { a } = space` becomes `const a = space.a`, which the bundler resolves without making the namespace object. */
export function withoutNamespaces(source) {
  const spaces = new Set(source.match(/(?<=^import \* as )\w+/gm));
  return source.replace(/^const \{([\w\s,]+)\} =\s+(\w+);/gm, (statement, names, space) => {
    const copies = names.match(/\w+/g).map((name) => `const ${name} = ${space}.${name};`);
    // Every line keeps its number, for the source map.
    return spaces.has(space) ? copies.join("") + statement.replace(/./g, "") : statement;
  });
}

/** esbuild declares every top-level name with `var`. This gives `const` to those that are never assigned again. */
export function withConstants(code) {
  const file = ts.createSourceFile("chunk.js", code, ts.ScriptTarget.Latest, true);
  const assigned = new Set();
  const visit = (node) => {
    if (ts.isIdentifier(node) && isAssigned(node)) assigned.add(node.text);
    ts.forEachChild(node, visit);
  };
  visit(file);
  const isFixed = ({ name }) => ts.isIdentifier(name) ? !assigned.has(name.text) : name.elements.every(isFixedPart);
  const isFixedPart = (element) => ts.isOmittedExpression(element) || isFixed(element);
  return file.statements.map((statement) => {
    const declarations = statement.declarationList?.declarations;
    const isConstant = declarations?.every((declaration) => declaration.initializer && isFixed(declaration));
    const text = statement.getText();
    return code.slice(statement.pos, statement.getStart()) + (isConstant ? text.replace(/^var /, "const ") : text);
  }).join("") + file.endOfFileToken.getFullText();
}

/** Whether `node` is the target of an assignment, alone or within a pattern. */
function isAssigned(node) {
  const { parent } = node;
  const { FirstAssignment, LastAssignment, MinusMinusToken, PlusPlusToken } = ts.SyntaxKind;
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    return parent.left === node && kind >= FirstAssignment && kind <= LastAssignment;
  }
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return parent.initializer === node;
  if (parent.operator === PlusPlusToken || parent.operator === MinusMinusToken) return true;
  const isPattern = ts.isArrayLiteralExpression(parent) || ts.isObjectLiteralExpression(parent) ||
    ts.isObjectLiteralElement(parent) || ts.isSpreadElement(parent) || ts.isParenthesizedExpression(parent);
  return isPattern && isAssigned(parent);
}
