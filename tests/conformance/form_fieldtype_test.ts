import { assertEquals } from "@std/assert";
import * as f from "../../form/mod.ts";
import { Rig } from "../support/screen.ts";
import { fieldOf, posted, send, textOf } from "../ncurses/widgets/forms.ts";

/** Expects what each text becomes when it is checked, or null if it is rejected and left alone. */
function assertChecks(
  width: number,
  type: f.FieldType | null,
  args: unknown[],
  cases: Record<string, string | null>,
): void {
  using _rig = new Rig({ columns: 40 });
  const field = fieldOf(1, width, f.O_PASSOK | f.O_NULLOK);
  assertEquals(f.set_field_type(field, type, ...args), f.E_OK);
  const form = posted(field);
  for (const [text, expected] of Object.entries(cases)) {
    f.set_field_buffer(field, 0, text);
    const wanted = [expected === null ? f.E_INVALID_FIELD : f.E_OK, expected ?? text];
    assertEquals([send(form, f.REQ_VALIDATION), textOf(field)], wanted, text);
  }
}

Deno.test("words may be in any script, and must have the least number of characters", () => {
  assertChecks(8, f.TYPE_ALPHA, [3], {
    ab: null,
    abc: "abc",
    日本: null,
    日本語: "日本語",
    "ae\u0301": null,
    ab1: null,
  });
  assertChecks(8, f.TYPE_ALNUM, [3], { a1: null, ж12: "ж12", "a 12": null, "": null });
});

Deno.test("a number needs a digit, and is never rewritten as another", () => {
  assertChecks(4, f.TYPE_INTEGER, [0, 0, 0], { "-": null, "0": "0", "007": "7", "1-": null });
  assertChecks(3, f.TYPE_INTEGER, [4, 0, 0], { "5": "5" });
  assertChecks(20, f.TYPE_INTEGER, [0, 0n, 2n ** 53n + 1n], {
    "9007199254740993": "9007199254740993",
    "9007199254740994": null,
  });
  assertChecks(4, f.TYPE_NUMERIC, [3, 0, 0], { ".": null, "+": null, ".999": ".999", "1.5": "1.50", "1200": "1200" });
});

Deno.test("decimals are rounded as printf rounds them", () => {
  assertChecks(30, f.TYPE_NUMERIC, [0, 0, 0], {
    "2.5": "2",
    "3.5": "4",
    "-0.2": "-0",
    [`1${"0".repeat(22)}`]: `1${"0".repeat(22)}`,
  });
  assertChecks(9, f.TYPE_NUMERIC, [2, -1, 3], { "0.125": "0.12", "0.375": "0.38", "2.675": "2.67", "3.001": null });
});

Deno.test("a whole word of an enumeration beats a longer one that starts with it", () => {
  assertChecks(8, f.TYPE_ENUM, [["Mars", "Mar", "Été"], false, false], { mar: "Mar", m: "Mars", é: "Été", x: null });
});

Deno.test("a pattern is a RegExp or POSIX text", () => {
  assertChecks(4, f.TYPE_REGEXP, [/^\d+ *$/g], { "1": "1", "12": "12", a: null });
  assertChecks(6, f.TYPE_REGEXP, ["^[]\\[:upper:]]+\\-x{2} *$"], { "]É\\-xx": "]É\\-xx", "a-xx": null });
});

Deno.test("an address has four numbers up to 255", () => {
  assertChecks(16, f.TYPE_IPV4, [], {
    "10.0.0.255": "10.0.0.255",
    "10.0.0.256": null,
    "10.0.0": null,
    "1.2.3.4.5": null,
  });
});

Deno.test("a type refuses characters as they are typed", () => {
  using _rig = new Rig();
  const field = fieldOf(1, 6);
  f.set_field_type(field, f.TYPE_INTEGER, 0, 0, 0);
  assertEquals([send(posted(field), "1a2 "), textOf(field)], [f.E_UNKNOWN_COMMAND, "12"]);
});

Deno.test("wrong arguments leave a field with the type that it had", () => {
  const field = fieldOf(1, 6);
  f.set_field_type(field, f.TYPE_ALPHA, 2);
  const wrong: [f.FieldType, ...unknown[]][] = [
    [f.TYPE_ALNUM],
    [f.TYPE_ALNUM, 1, 2],
    [f.TYPE_INTEGER, 1e9, 0, 0],
    [f.TYPE_NUMERIC, 1, NaN, 0],
    [f.TYPE_ENUM, ["a\x1b"], true, true],
    [f.TYPE_REGEXP, "("],
    [f.TYPE_REGEXP, "[[:nothing:]]"],
  ];
  for (const args of wrong) assertEquals(f.set_field_type(field, ...args), f.E_BAD_ARGUMENT);
  assertEquals([f.field_type(field) === f.TYPE_ALPHA, f.field_arg(field)], [true, 2]);
  assertEquals([f.set_field_type(field, null), f.field_type(field)], [f.E_OK, null]);
});

Deno.test("a type of one's own checks, steps through choices, and manages its argument", () => {
  using _rig = new Rig();
  const log: string[] = [];
  const add = (sign: number) => (field: f.Field, step: number): boolean =>
    f.set_field_buffer(field, 0, String(Number(textOf(field)) + sign * step)) === f.E_OK;
  const multiple = f.new_fieldtype<number>(
    (field, step) => Number(textOf(field)) % step === 0,
    (key) => /\d/.test(key),
  );
  const copy = (step: number): number => (log.push(`copy ${step}`), step);
  f.set_fieldtype_arg(multiple, (args) => Number(args.shift()), copy, (step) => log.push(`free ${step}`));
  f.set_fieldtype_choice(multiple, add(1), add(-1));
  const either = f.link_fieldtype(multiple, f.TYPE_ALPHA);
  const field = fieldOf(1, 6);
  assertEquals([f.set_field_type(field, either, 5, 2), f.field_arg(field)], [f.E_OK, [5, 2]]);

  const form = posted(field);
  assertEquals(send(form, "12", f.REQ_VALIDATION), f.E_INVALID_FIELD);
  assertEquals(send(form, f.REQ_CLR_FIELD, "a-b", f.REQ_VALIDATION), f.E_OK);
  send(form, f.REQ_CLR_FIELD, "10", f.REQ_NEXT_CHOICE, f.REQ_NEXT_CHOICE, f.REQ_PREV_CHOICE);
  assertEquals(textOf(field), "15");

  f.free_field(f.dup_field(field, 1, 0));
  assertEquals([either, multiple, f.TYPE_IPV4].map(f.free_fieldtype), [f.E_CONNECTED, f.E_CONNECTED, f.E_CONNECTED]);
  f.set_field_type(field, null);
  assertEquals([either, multiple, multiple].map(f.free_fieldtype), [f.E_OK, f.E_OK, f.E_BAD_ARGUMENT]);
  assertEquals(log, ["copy 5", "free 5", "free 5"]);
});

Deno.test("a check cannot pull the form from under the driver", () => {
  using _rig = new Rig();
  const field = fieldOf(1, 6);
  const form = posted(field);
  let results: number[] = [];
  const meddle = (): boolean => {
    results = [f.unpost_form(form), f.form_driver(form, "a"), f.unfocus_current_field(form)];
    return true;
  };
  f.set_field_type(field, f.new_fieldtype(meddle));
  assertEquals([send(form, "x", f.REQ_NEXT_FIELD), results], [f.E_OK, [f.E_BAD_STATE, f.E_BAD_STATE, f.E_BAD_STATE]]);
  assertEquals([f.new_fieldtype(null, null), f.set_fieldtype_choice(f.TYPE_ALPHA, meddle, meddle)], [
    null,
    f.E_BAD_ARGUMENT,
  ]);
});
