/** The exports of one source file as Markdown: routines by family, then types, then constants. */
import {
  annotation,
  type Declaration,
  type JsDoc,
  type Members,
  parameterText,
  signature,
  typeText,
} from "./signatures.ts";

/** A function has one declaration for each overload. */
export type Export = { name: string; declarations: Declaration[] };
/** A routine, and the `mv` and `stdscr` forms that add nothing to it. */
export type Family = Export & { forms: string[] };

/** Where most summaries of constants are shorter than this, those under twice the length share a paragraph. */
const BRIEF = 30;

const first = ({ declarations }: Export) => declarations[0]!;
const code = (text: string) => `\`${text}\``;
export const codeList = (names: string[]) => names.map(code).join(", ");

/** A doc comment in one line, without its examples. */
export function summary({ doc = "", tags = [] }: JsDoc = {}): string {
  const told = tags.filter(({ kind }) => kind === "return" || kind === "throws").map(({ kind, doc = "" }) =>
    `${kind === "return" ? "Returns" : "Throws"} ${doc.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase())}`
  );
  return [doc.replace(/```.*?```/gs, ""), ...told].join(" ")
    .replace(/\{@link(?:code)? ([\w.]+)\}/g, "`$1`").replace(/\s+/g, " ").trim();
}

function bullet(name: string, rest: string, text: string): string {
  return `- **${code(name)}**${rest && code(rest)}${text && ` — ${text}`}`;
}

/** Whether `form` takes the parameters of `head`, less the window or with a position, and has nothing more to say. */
function isFormOf(form: Export, head: Export): boolean {
  const prefix = ["", "mv", "mvw"].find((prefix) => form.name === prefix + head.name.slice(1));
  if (prefix === undefined || head.name[0] !== "w" || first(head).kind !== "function") return false;
  const names = (routine: Export) => (first(routine).def.params ?? []).map((p) => parameterText(p).match(/\w+/)![0]);
  const [own, [win, ...rest]] = [names(form), names(head)];
  const expected = [...prefix === "mvw" ? [win] : [], ...prefix ? ["y", "x"] : [], ...rest];
  const isOneSentence = !summary(first(form).jsDoc).includes(". ");
  return win === "win" && isOneSentence && own.join() === expected.join();
}

export function families(exports: Export[]): Family[] {
  const routines = exports.filter((each) => first(each).kind === "function");
  return routines.filter((routine) => !routines.some((head) => isFormOf(routine, head))).map((head) => {
    const forms = routines.filter((routine) => isFormOf(routine, head)).map(({ name }) => name);
    return { ...head, forms: forms.sort((a, b) => a.length - b.length) };
  });
}

function routine({ name, declarations, forms }: Family): string[] {
  // The last declaration of an overloaded function is its body, which callers do not see.
  const overloads = declarations.length > 1 ? declarations.slice(0, -1) : declarations;
  const also = forms.length > 0 ? ` Also ${codeList(forms)}.` : "";
  return overloads.map(({ def, jsDoc }) => bullet(name, signature(def), summary(jsDoc) + also));
}

function members(owner: string, { constructors = [], properties = [], methods = [] }: Members): string[] {
  const isShown = (member: { name: string; accessibility?: string }) =>
    /^\w/.test(member.name) && member.accessibility !== "private";
  const hasSetter = (name: string) => methods.some((method) => method.kind === "setter" && method.name === name);
  return [
    ...constructors.filter(isShown).map((each) => [`new ${owner}${signature(each)}`, each.jsDoc] as const),
    ...properties.filter(isShown).map((each) => [each.name + annotation(each), each.jsDoc] as const),
    ...methods.filter((each) => isShown(each) && each.kind !== "setter").map((method) => {
      const { name, kind, jsDoc, functionDef = method } = method;
      if (kind !== "getter") return [name + signature(functionDef), jsDoc] as const;
      const field = name + annotation({ tsType: functionDef.returnType });
      return [hasSetter(name) ? field : `readonly ${field}`, jsDoc] as const;
    }),
  ].map(([text, jsDoc]) => `  - ${[code(text), summary(jsDoc)].filter(Boolean).join(" — ")}`);
}

function type(each: Export): string[] {
  const { kind, def, jsDoc } = first(each);
  const parents = kind === "interface" && def.extends ? ` extends ${code(def.extends.map(typeText).join(", "))}` : "";
  const definition = def.tsType ? ` = ${code(typeText(def.tsType))}` : parents;
  const head = `- ${kind === "class" ? "class" : "type"} **${code(each.name)}**${definition} — ${summary(jsDoc)}`;
  return [head, ...members(each.name, def)];
}

function constants(exports: Export[]): string[] {
  const all = exports.map((each) => ({ ...each, text: summary(first(each).jsDoc) }));
  const original = (text: string) => text.match(/^Same as (`\w+`)\.$/)?.[1];
  const [aliases, own] = [all.filter(({ text }) => original(text)), all.filter(({ text }) => !original(text))];
  const areBrief = own.filter(({ text }) => text.length < BRIEF).length > Math.max(own.length * 2 / 3, 4);
  const isRunOn = ({ text }: { text: string }) => areBrief && text.length < 2 * BRIEF;
  const typeOf = (each: Export) =>
    /^(number|ResultCode|true|false|-?\d+)$/.test(first(each).def.tsType?.repr ?? "")
      ? ""
      : annotation(first(each).def);
  const list = own.filter((each) => !isRunOn(each)).map((each) => bullet(each.name, typeOf(each), each.text));
  const paragraph = own.filter(isRunOn).map(({ name, text }) =>
    `${code(name)} ${text.endsWith(".") ? `(${text.slice(0, -1)})` : text}`
  );
  const others = aliases.map(({ name, text }) => `${code(name)} = ${original(text)}`).join(", ");
  return [list.join("\n"), paragraph.join(", "), others && `Other names: ${others}.`];
}

export function entries(exports: Export[]): string {
  const ofKind = (...kinds: string[]) => exports.filter((each) => kinds.includes(first(each).kind));
  const types = [...ofKind("class"), ...ofKind("interface", "typeAlias")];
  const list = [...families(exports).flatMap(routine), ...types.flatMap(type)];
  return [list.join("\n"), ...constants(ofKind("variable"))].filter(Boolean).join("\n\n").replace(/\n\n- /g, "\n- ");
}
