/** Typing a character into a form, and going on to the next field when one is full. */
import { E_OK, E_REQUEST_DENIED, E_UNKNOWN_COMMAND, type ResultCode } from "../widget/codes.ts";
import { cellsOf } from "../widget/text.ts";
import { accepts, nextField } from "./_actions.ts";
import type { Caret } from "./_caret.ts";
import type { FormState } from "./_form.ts";
import { isBlank } from "./_line.ts";
import { following } from "./_order.ts";
import { continues, type } from "./_typing.ts";
import { O_ACTIVE, O_AUTOSKIP, O_EDGE_INSERT_STAY, O_EDIT } from "./handle.ts";

function refusal(form: FormState, caret: Caret, text: string): ResultCode {
  if (!caret.field.has(O_EDIT) || !caret.field.has(O_ACTIVE)) return E_REQUEST_DENIED;
  return accepts(form, caret, text) ? E_OK : E_UNKNOWN_COMMAND;
}

/** The cursor of the field that has just been left full, if `text` is more of its last character. */
function caretBeforeSkip({ skippedFrom }: Caret, text: string): Caret | null {
  if (!skippedFrom) return null;
  const { caret, character } = skippedFrom;
  // A check or a hook may have changed the field on the way out.
  return caret.field.selectable && caret.character === character && continues(caret, text) ? caret : null;
}

function skip(form: FormState, caret: Caret): ResultCode {
  const { character } = caret;
  const result = nextField(form, caret);
  if (result === E_OK) form.caret!.skippedFrom = { caret, character };
  return result;
}

/** Takes a wide character that the field's last column cannot hold to the next field. */
function carryOver(form: FormState, caret: Caret, text: string): ResultCode {
  const { field, line, column, sheet } = caret;
  // A character can turn wide with its second part, as a heart does with the emoji selector.
  const begun = caret.onTyped && continues(caret, text) ? caret.character : "";
  const inLastColumn = caret.onFinalRow && column === sheet.columns - 1 && column > 0;
  const isFree = begun !== "" || isBlank(line, column) || form.overlay;
  const hasNext = field.has(O_AUTOSKIP) && following(form.page, field, 1) !== field;
  if (!inLastColumn || !isFree || !hasNext || cellsOf(begun + text).length < 2) return E_REQUEST_DENIED;
  if (begun) caret.line = line.slice(0, column);
  const result = nextField(form, caret);
  if (result === E_OK) return enter(form, form.caret!, begun + text);
  if (begun) caret.line = line;
  return result;
}

/** Types a printable character, or one more part of the last, and moves on. */
export function enter(form: FormState, current: Caret, text: string): ResultCode {
  const caret = caretBeforeSkip(current, text) ?? current;
  const { field } = caret;
  const refused = refusal(form, caret, text);
  if (refused) return refused;
  current.skippedFrom = null;
  // Going back and skipping again lets the field's check and the hooks see the whole character.
  if (caret !== current) form.returnTo(caret);
  if (!type(caret, text, form.overlay)) return carryOver(form, caret, text);
  field.edited = true;
  caret.lingering = field.has(O_EDGE_INSERT_STAY);
  caret.onTyped = !caret.forward();
  return caret.onTyped && field.has(O_AUTOSKIP) ? skip(form, caret) : E_OK;
}
