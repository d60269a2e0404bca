/** Lets a user's bundler drop whatever their program does not use. */
import ts from "typescript";

const Kind = ts.SyntaxKind;

/** Whether any bundler can see for itself that working out `node` changes nothing. */
function isPlainlyPure(node) {
  if (ts.isFunctionLike(node) || ts.isLiteralExpression(node) || ts.isIdentifier(node)) return true;
  if (ts.isPrefixUnaryExpression(node)) return ts.isLiteralExpression(node.operand);
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isPlainlyPure);
  if (ts.isObjectLiteralExpression(node)) return node.properties.every(isPlainlyPure);
  if (ts.isPropertyAssignment(node)) return !ts.isComputedPropertyName(node.name) && isPlainlyPure(node.initializer);
  if (ts.isClassExpression(node)) return node.members.every(isInertMember);
  return [Kind.TrueKeyword, Kind.FalseKeyword, Kind.NullKeyword, Kind.ShorthandPropertyAssignment].includes(node.kind);
}

function isInertMember(member) {
  const isStatic = member.modifiers?.some(({ kind }) => kind === Kind.StaticKeyword);
  return !ts.isClassStaticBlockDeclaration(member) && !(isStatic && member.initializer) &&
    !(member.name && ts.isComputedPropertyName(member.name));
}

const OPERATORS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "**": (a, b) => a ** b,
  "|": (a, b) => a | b,
  "&": (a, b) => a & b,
  "<<": (a, b) => a << b,
};

/** The value of arithmetic on literals and on the constants in `numbers`, or undefined. */
function numberOf(node, numbers) {
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isIdentifier(node)) return numbers.get(node.text);
  if (ts.isParenthesizedExpression(node)) return numberOf(node.expression, numbers);
  if (!ts.isBinaryExpression(node)) return undefined;
  const operands = [node.left, node.right].map((side) => numberOf(side, numbers));
  return operands.includes(undefined) ? undefined : OPERATORS[node.operatorToken.getText()]?.(...operands);
}

function marked(node) {
  if (isPlainlyPure(node)) return node.getText();
  const isCall = ts.isCallExpression(node) || ts.isNewExpression(node);
  if (isCall && ts.isIdentifier(node.expression) && node.arguments?.every(isPlainlyPure)) {
    return `/*@__PURE__*/${node.getText()}`;
  }
  return `/*@__PURE__*/(()=>(${node.getText()}))()`;
}

function assignment(name, value, numbers) {
  const number = numberOf(value, numbers);
  if (number !== undefined) {
    if (ts.getCombinedNodeFlags(name.parent) & ts.NodeFlags.Const) numbers.set(name.text, number);
    return `${name.text}=${number}`;
  }
  // Inside a function, a class would lose the name that its variable gives it.
  const isNameless = ts.isClassExpression(value) && !value.name;
  return `${name.text}=${isNameless ? marked(value).replace("class", `class ${name.text}`) : marked(value)}`;
}

/** A bundler drops names one by one, so `[a, b] = [1, 2]` becomes `a = 1, b = 2`. */
function declaration({ name, initializer }, numbers) {
  if (!initializer) return name.getText();
  if (ts.isIdentifier(name)) return assignment(name, initializer, numbers);
  if (ts.isArrayBindingPattern(name) && ts.isArrayLiteralExpression(initializer)) {
    return name.elements.map((part, i) => assignment(part.name, initializer.elements[i], numbers)).join(",");
  }
  const names = name.elements.filter((part) => !ts.isOmittedExpression(part)).map((part) => part.name.getText());
  const whole = `${names.join("_")}_parts`;
  const taken = `/*@__PURE__*/(()=>{const ${name.getText()}=${initializer.getText()};return[${names}]})()`;
  return [`${whole}=${taken}`, ...names.map((part, i) => `${part}=/*@__PURE__*/(()=>${whole}[${i}])()`)].join(",");
}

const lineBreaks = (text) => text.split("\n").length - 1;

/**
 * Marks the value of each top-level name as free of side effects. Every line keeps its number, for the source map.
 * tools/check_layers.ts sees to it that the source has no other statements there.
 */
export function withPureStatements(code) {
  const file = ts.createSourceFile("chunk.js", code, ts.ScriptTarget.Latest, true);
  const numbers = new Map();
  return file.statements.map((statement) => {
    const text = statement.getText();
    if (!ts.isVariableStatement(statement)) return statement.getFullText();
    const pure = `${text.split(" ", 1)} ${
      statement.declarationList.declarations.map((each) => declaration(each, numbers))
    };`;
    return code.slice(statement.pos, statement.getStart()) + pure + "\n".repeat(lineBreaks(text) - lineBreaks(pure));
  }).join("");
}
