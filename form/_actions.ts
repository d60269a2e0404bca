/** What each request does to a form. */
import { E_INVALID_FIELD, E_OK, E_REQUEST_DENIED, E_UNKNOWN_COMMAND, type ResultCode } from "../widget/codes.ts";
import { BLANK } from "../widget/text.ts";
import type { Caret } from "./_caret.ts";
import * as editing from "./_editing.ts";
import type { FieldState } from "./_field.ts";
import type { FormState } from "./_form.ts";
import { textStart } from "./_line.ts";
import { across, beside, following, inReadingOrder, outermost, type Page } from "./_order.ts";
import { put } from "./_typing.ts";
import { O_BS_OVERLOAD, O_EDIT, O_NL_OVERLOAD } from "./handle.ts";
import * as R from "./requests.ts";

type Action = (form: FormState, caret: Caret) => ResultCode;

function turn(pageNumber: (form: FormState) => number): Action {
  return (form) => {
    const page = (pageNumber(form) + form.pages.length) % form.pages.length;
    return form.leaveFor(() => page === form.pageNumber ? null : form.entrance(page), true);
  };
}

function visit(find: (page: Page, from: FieldState) => FieldState | undefined): Action {
  return (form, { field }) => form.leaveFor(() => find(form.page, field) ?? field, false);
}

function attempt(action: (caret: Caret, form: FormState) => boolean): Action {
  return (form, caret) => action(caret, form) ? E_OK : E_REQUEST_DENIED;
}

function edit(change: (caret: Caret, form: FormState) => boolean): Action {
  return attempt((caret, form) => caret.field.has(O_EDIT) && change(caret, form) && (caret.field.edited = true));
}

function scrollDown(rows: (height: number) => number, sign: 1 | -1): Action {
  return attempt((caret) => caret.scrollDown(sign * rows(caret.field.shape.height)));
}

function scrollRight(columns: (width: number) => number, sign: 1 | -1): Action {
  return attempt((caret) => caret.scrollRight(sign * columns(caret.field.shape.width)));
}

function choose(direction: "next" | "previous"): Action {
  return attempt(({ field }, form) => form.guarded(() => field.validator?.choose(field, direction) ?? false));
}

function setOverlay(overlay: boolean): Action {
  return (form) => {
    form.overlay = overlay;
    return E_OK;
  };
}

export function accepts(form: FormState, { field }: Caret, character: string): boolean {
  return form.guarded(() => field.validator?.acceptsCharacter(character) ?? true);
}

const one = (): number => 1;
const all = (size: number): number => size;
const half = (size: number): number => Math.ceil(size / 2);

export const nextField: Action = visit((page, from) => following(page, from, 1));
const previousField = visit((page, from) => following(page, from, -1));
const breakRow = edit((caret, form) => editing.breakRow(caret, form.overlay));
const deletePrevious = edit((caret, form) => editing.deletePrevious(caret, form.overlay));
const clearToEndOfRow = edit(editing.clearToEndOfRow);

function newLine(form: FormState, caret: Caret): ResultCode {
  if (!(form.options & O_NL_OVERLOAD && (caret.atStart || caret.onFinalRow))) return breakRow(form, caret);
  if (form.overlay && !caret.atStart) clearToEndOfRow(form, caret);
  return nextField(form, caret);
}

const ACTIONS: Record<number, Action> = {
  [R.REQ_NEXT_PAGE]: turn((form) => form.pageNumber + 1),
  [R.REQ_PREV_PAGE]: turn((form) => form.pageNumber - 1),
  [R.REQ_FIRST_PAGE]: turn(() => 0),
  [R.REQ_LAST_PAGE]: turn(() => -1),

  [R.REQ_NEXT_FIELD]: nextField,
  [R.REQ_PREV_FIELD]: previousField,
  [R.REQ_FIRST_FIELD]: visit((page) => outermost(page, 1)),
  [R.REQ_LAST_FIELD]: visit((page) => outermost(page, -1)),
  [R.REQ_SNEXT_FIELD]: visit((page, from) => following(inReadingOrder(page), from, 1)),
  [R.REQ_SPREV_FIELD]: visit((page, from) => following(inReadingOrder(page), from, -1)),
  [R.REQ_SFIRST_FIELD]: visit((page) => outermost(inReadingOrder(page), 1)),
  [R.REQ_SLAST_FIELD]: visit((page) => outermost(inReadingOrder(page), -1)),
  [R.REQ_LEFT_FIELD]: visit((page, from) => beside(page, from, -1)),
  [R.REQ_RIGHT_FIELD]: visit((page, from) => beside(page, from, 1)),
  [R.REQ_UP_FIELD]: visit((page, from) => across(page, from, -1)),
  [R.REQ_DOWN_FIELD]: visit((page, from) => across(page, from, 1)),

  [R.REQ_NEXT_CHAR]: attempt((caret) => caret.forward()),
  [R.REQ_PREV_CHAR]: attempt((caret) => caret.back()),
  [R.REQ_NEXT_LINE]: attempt((caret) => caret.down(0)),
  [R.REQ_PREV_LINE]: attempt((caret) => caret.up(0)),
  [R.REQ_NEXT_WORD]: attempt((caret) => caret.nextWord()),
  [R.REQ_PREV_WORD]: attempt((caret) => caret.previousWord()),
  [R.REQ_BEG_FIELD]: attempt((caret) => caret.toTextStart()),
  [R.REQ_END_FIELD]: attempt((caret) => caret.toTextEnd()),
  [R.REQ_BEG_LINE]: attempt((caret) => caret.place(caret.row, textStart(caret.line))),
  [R.REQ_END_LINE]: attempt((caret) => caret.place(caret.row, caret.line.length)),
  [R.REQ_LEFT_CHAR]: attempt((caret) => caret.left()),
  [R.REQ_RIGHT_CHAR]: attempt((caret) => caret.right()),
  [R.REQ_UP_CHAR]: attempt((caret) => caret.up()),
  [R.REQ_DOWN_CHAR]: attempt((caret) => caret.down()),

  [R.REQ_NEW_LINE]: newLine,
  [R.REQ_INS_CHAR]: edit((caret, form) => accepts(form, caret, BLANK) && put(caret, [BLANK], false)),
  [R.REQ_INS_LINE]: edit((caret, form) => accepts(form, caret, BLANK) && editing.insertRow(caret)),
  [R.REQ_DEL_CHAR]: edit(editing.deleteCharacter),
  [R.REQ_DEL_PREV]: (form, caret) =>
    (form.options & O_BS_OVERLOAD && caret.atStart ? previousField : deletePrevious)(form, caret),
  [R.REQ_DEL_LINE]: edit(editing.deleteRow),
  [R.REQ_DEL_WORD]: edit(editing.deleteWord),
  [R.REQ_CLR_EOL]: clearToEndOfRow,
  [R.REQ_CLR_EOF]: edit(editing.clearToEnd),
  [R.REQ_CLR_FIELD]: edit(editing.clearAll),
  [R.REQ_OVL_MODE]: setOverlay(true),
  [R.REQ_INS_MODE]: setOverlay(false),

  [R.REQ_SCR_FLINE]: scrollDown(one, 1),
  [R.REQ_SCR_BLINE]: scrollDown(one, -1),
  [R.REQ_SCR_FPAGE]: scrollDown(all, 1),
  [R.REQ_SCR_BPAGE]: scrollDown(all, -1),
  [R.REQ_SCR_FHPAGE]: scrollDown(half, 1),
  [R.REQ_SCR_BHPAGE]: scrollDown(half, -1),
  [R.REQ_SCR_FCHAR]: scrollRight(one, 1),
  [R.REQ_SCR_BCHAR]: scrollRight(one, -1),
  [R.REQ_SCR_HFLINE]: scrollRight(all, 1),
  [R.REQ_SCR_HBLINE]: scrollRight(all, -1),
  [R.REQ_SCR_HFHALF]: scrollRight(half, 1),
  [R.REQ_SCR_HBHALF]: scrollRight(half, -1),

  [R.REQ_VALIDATION]: (form) => form.validate() ? E_OK : E_INVALID_FIELD,
  [R.REQ_NEXT_CHOICE]: choose("next"),
  [R.REQ_PREV_CHOICE]: choose("previous"),
};

export function perform(form: FormState, caret: Caret, request: number): ResultCode {
  const action = ACTIONS[request];
  if (!action) return E_UNKNOWN_COMMAND;
  caret.onTyped = caret.lingering = false;
  caret.skippedFrom = null;
  return action(form, caret);
}
