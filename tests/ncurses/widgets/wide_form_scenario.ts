/**
 * A random form of wide text, typed at the ends of its rows. ncurses miscounts such text when it edits the
 * middle, justifies, or meets a field's right edge, so tests/conformance/form_unicode_test.ts judges
 * those.
 */
import * as c from "../../../mod.ts";
import * as f from "../../../form/mod.ts";
import { type Dice, Recorder } from "./recorder.ts";

const STEPS = 60;
const LETTERS = "日本語한éa";
const BACKGROUNDS = [c.A_NORMAL, c.A_UNDERLINE, c.A_REVERSE | c.COLOR_PAIR(1)];
const MOVES = [f.REQ_NEXT_FIELD, f.REQ_PREV_FIELD, f.REQ_UP_FIELD, f.REQ_DOWN_FIELD, f.REQ_CLR_FIELD];

/** The buffer less its padding, of which ncurses gives more when text is wide. */
function field_text(field: f.Field | null): string {
  return f.field_buffer(field, 0)!.trimEnd();
}

export function wideFormScenario(dice: Dice): Recorder {
  const recorder = new Recorder();
  const call = recorder.call.bind(recorder);
  const widthOf = (field: f.Field | null): number => f.field_info(field)![1];
  const fill = (field: f.Field | null) =>
    call(f.set_field_buffer, field, 0, c.truncateText(dice.text(LETTERS, 0, 6), widthOf(field) - 1));
  const fields = Array.from({ length: dice.int(2, 6) }, (_, top) => {
    const field = call(f.new_field, 1, dice.int(3, 14), top, dice.int(0, 9), 0, 0);
    call(f.set_field_back, field, dice.pick(BACKGROUNDS));
    if (dice.chance(30)) call(f.field_opts_off, field, f.O_BLANK);
    if (dice.chance(60)) fill(field);
    return field;
  });
  const form = call(f.new_form, fields);
  const win = recorder.frame(dice, (win) => call(f.set_form_win, form, win), (sub) => call(f.set_form_sub, form, sub));
  call(f.post_form, form);

  for (let step = 0; step < STEPS; step++) {
    const [field, other, letter] = [f.current_field(form), dice.pick(fields), dice.pick(LETTERS)];
    const room = widthOf(field) - c.textWidth(field_text(field));
    if (dice.chance(65) && (room > c.textWidth(letter) || room === 1 && c.textWidth(letter) === 1)) {
      // In ncurses REQ_END_LINE stops short in a row with a wide character.
      const atEnd = c.getcurx(f.form_sub(form)) - f.field_info(field)![3] === widthOf(field) - room;
      if (!atEnd) call(f.form_driver, form, /^[éa]*$/.test(field_text(field)) ? f.REQ_END_LINE : f.REQ_CLR_FIELD);
      call(f.form_driver_w, form, c.OK, letter.codePointAt(0)!);
    } else if (other !== field && dice.chance(20)) fill(other);
    else call(f.form_driver, form, dice.pick(MOVES));
    call(f.current_field, form);
    if (other !== f.current_field(form)) call(field_text, other);
    call(c.touchwin, win);
    recorder.screen(win);
  }
  return recorder;
}
