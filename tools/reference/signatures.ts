/** The part of `deno doc --json` in use, and its types and signatures as TypeScript. */

export type JsDoc = { doc?: string; tags?: { kind: string; doc?: string }[] };

export type Type =
  & { repr?: string }
  & (
    | { kind: "keyword" | "typeQuery"; value: string }
    | { kind: "literal"; value: { kind: string } }
    | { kind: "union" | "intersection" | "tuple"; value: Type[] }
    | { kind: "array" | "parenthesized"; value: Type }
    | { kind: "typeRef"; value: { typeName: string; typeParams?: Type[] } }
    | { kind: "typeOperator"; value: { operator: string; tsType: Type } }
    | { kind: "fnOrConstructor"; value: Callable & { tsType: Type } }
    | { kind: "typeLiteral"; value: Members }
  );

export type Parameter =
  | { kind: "identifier"; name: string; optional: boolean; tsType?: Type }
  | { kind: "assign"; left: Parameter; right: string }
  | { kind: "rest"; arg: Parameter; tsType: Type }
  | { kind: "object" | "array"; optional: boolean; tsType?: Type };

export type Callable = { params?: Parameter[]; returnType?: Type; typeParams?: { name: string }[] };
type Member = { name: string; jsDoc?: JsDoc; accessibility?: string };
export type Property = Member & { optional?: boolean; readonly?: boolean; tsType?: Type };
export type Method = Member & Callable & { kind: string; functionDef?: Callable };
export type Members = { constructors?: (Member & Callable)[]; properties?: Property[]; methods?: Method[] };

export interface Declaration {
  kind: "function" | "variable" | "interface" | "typeAlias" | "class" | "reference";
  location: { filename: string; line: number };
  jsDoc?: JsDoc;
  def: Callable & Members & { kind?: string; tsType?: Type; extends?: Type[]; target?: { filename: string } };
}

export function typeText(type: Type): string {
  switch (type.kind) {
    case "keyword":
      return type.value;
    case "typeQuery":
      return `typeof ${type.value}`;
    case "literal":
      return type.value.kind === "string" ? JSON.stringify(type.repr) : type.repr!;
    case "union":
      return type.value.map(typeText).join(" | ");
    case "intersection":
      // A part that depends on the user's own types is for the compiler. The doc comment says what it is for.
      return type.value.filter((part: Type) => part.value?.kind !== "conditional").map(typeText).join(" & ");
    case "tuple":
      return `[${type.value.map(typeText).join(", ")}]`;
    case "array":
      return `${typeText(type.value)}[]`;
    case "parenthesized":
      return `(${typeText(type.value)})`;
    case "typeRef":
      return type.value.typeName + angled(type.value.typeParams?.map(typeText));
    case "typeOperator":
      return `${type.value.operator} ${typeText(type.value.tsType)}`;
    case "fnOrConstructor":
      return `${signature(type.value)} => ${typeText(type.value.tsType)}`;
    case "typeLiteral": {
      const { properties = [], methods = [] } = type.value;
      const members = [...properties.map((p) => p.name + annotation(p)), ...methods.map((m) => m.name + signature(m))];
      return `{ ${members.join("; ")} }`;
    }
    default:
      throw new Error(`typeText cannot write ${JSON.stringify(type)}`);
  }
}

function angled(items: string[] = []): string {
  return items.length > 0 ? `<${items.join(", ")}>` : "";
}

/** What follows the name of a field, a parameter or a variable. */
export function annotation({ optional, tsType }: { optional?: boolean; tsType?: Type }): string {
  return (optional ? "?" : "") + (tsType ? `: ${typeText(tsType)}` : "");
}

/** Types that so many parameters have that the reference leaves them out. Its index says so. */
const IMPLIED = /^(\w+)(\??): (?:number|(\w+) \| null)$/;
const HANDLE_NAMES: Record<string, string> = { win: "Window" };

export function parameterText(parameter: Parameter): string {
  if (parameter.kind === "rest") return `...${parameterText(parameter.arg)}${annotation(parameter)}`;
  if (parameter.kind === "assign") {
    const isPlain = parameter.right !== "[UNSUPPORTED]" && /^[\w-]+$/.test(parameter.right);
    const text = parameterText(parameter.left);
    return isPlain ? `${text} = ${parameter.right}` : text.replace(/^\w+/, "$&?");
  }
  const text = (parameter.kind === "identifier" ? parameter.name : "options") + annotation(parameter);
  const [, name = "", optional, handle] = text.match(IMPLIED) ?? [];
  const isImplied = name && (!handle || handle === HANDLE_NAMES[name] || handle.toLowerCase() === name);
  return isImplied ? name + optional : text;
}

/** What follows the name of a function. */
export function signature({ typeParams = [], params = [], returnType }: Callable): string {
  const list = params.map(parameterText).join(", ");
  return `${angled(typeParams.map(({ name }) => name))}(${list})${annotation({ tsType: returnType })}`;
}
