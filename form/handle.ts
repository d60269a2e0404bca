/** The opaque types that users hold, and their options. */

/** C's `FORM *`. */
export interface Form {
  /** Tells forms from other objects. */
  readonly [Symbol.toStringTag]: "Form";
}

/** C's `FIELD *`: a rectangle of text, to fill in or to read. */
export interface Field {
  /** Tells fields from other objects. */
  readonly [Symbol.toStringTag]: "Field";
}

/** C's `FIELDTYPE *`: a rule for what a field may hold. */
export interface FieldType {
  /** Tells field types from other objects. */
  readonly [Symbol.toStringTag]: "FieldType";
}

/** C's `Form_Hook`. While one runs, routines that would move the cursor or unpost the form give `E_BAD_STATE`. */
export type FormHook = (form: Form) => void;

/** Text stays where it is in the field. */
export const NO_JUSTIFICATION = 0;
/** Text shows at the left edge. */
export const JUSTIFY_LEFT = 1;
/** Text shows in the middle. */
export const JUSTIFY_CENTER = 2;
/** Text shows at the right edge. */
export const JUSTIFY_RIGHT = 3;

/** Field option: it is drawn. The cursor skips a field that is not. */
export const O_VISIBLE = 0x0001;
/** Field option: the cursor visits it. Turn it off for a label. */
export const O_ACTIVE = 0x0002;
/** Field option: its text shows. Turn it off for a password. */
export const O_PUBLIC = 0x0004;
/** Field option: people can change its text. */
export const O_EDIT = 0x0008;
/** Field option: a word that reaches the end of a row moves to the next. */
export const O_WRAP = 0x0010;
/** Field option: typing at the very start, before any other change, replaces all the text. */
export const O_BLANK = 0x0020;
/** Field option: typing goes on in the next field once this one is full. */
export const O_AUTOSKIP = 0x0040;
/** Field option: a blank field is valid, whatever its type says. */
export const O_NULLOK = 0x0080;
/** Field option: it is checked only if it has been edited. */
export const O_PASSOK = 0x0100;
/** Field option: it keeps its size. Turn it off to let one row get longer, or several get more. */
export const O_STATIC = 0x0200;
/** Field option, off at first: it is justified even without `O_STATIC`. */
export const O_DYNAMIC_JUSTIFY = 0x0400;
/** Field option, off at first: justifying keeps the blanks before the text. */
export const O_NO_LEFT_STRIP = 0x0800;
/** Field option, off at first: typing at the right edge scrolls only as far as shows the character typed. */
export const O_EDGE_INSERT_STAY = 0x1000;
/** Field option, off at first: `set_max_field` may make it smaller. */
export const O_INPUT_LIMIT = 0x2000;

/** Form option: `REQ_NEW_LINE` at the start of a field, or on its last row, goes to the next field. */
export const O_NL_OVERLOAD = 0x0001;
/** Form option: `REQ_DEL_PREV` at the start of a field goes to the previous field. */
export const O_BS_OVERLOAD = 0x0002;
