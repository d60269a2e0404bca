/** What menus and forms have in common: two windows, four hooks, and being posted. */
import { runAs } from "../base/strict.ts";
import { getmaxyx, stdscr, wcursyncup, werase, type Window, wmove, wsyncup } from "../mod.ts";
import { screenOf, type ScreenState } from "../screen/state.ts";
import { Utf8Gatherer } from "../text/utf8.ts";
import type { Surface } from "../window/surface.ts";
import { isCallback } from "./arguments.ts";
import {
  E_BAD_ARGUMENT,
  E_BAD_STATE,
  E_NO_ROOM,
  E_NOT_CONNECTED,
  E_NOT_POSTED,
  E_OK,
  E_POSTED,
  E_SYSTEM_ERROR,
  type ResultCode,
} from "./codes.ts";
import { onScreen } from "./screens.ts";

/** A member is an item or a field. A view is the rows of a menu that show, or a page of a form. */
type HookName = "memberInit" | "memberTerm" | "viewInit" | "viewTerm";

export abstract class Widget<Handle> {
  win: Window | null = null;
  sub: Window | null = null;
  hooks: Partial<Record<HookName, ((handle: Handle) => void) | null>> = {};
  userData: unknown = null;
  freed = false;
  /** The window it is drawn in, while it is posted. */
  canvas: Window | null = null;
  /** Whether a user's function is running, which must not pull the widget from under its caller. */
  busy = false;
  readonly gatherer: Utf8Gatherer = new Utf8Gatherer();

  /** What users know it as. */
  abstract get handle(): Handle;
  /** The lines and columns that it needs, or null if it has no members. */
  abstract get size(): [lines: number, columns: number] | null;
  /** Gets ready to be shown on `canvas`. */
  protected abstract open(): void;
  /** Draws what may have changed, and places the cursor. */
  abstract show(): void;
  /** Where the cursor belongs on the canvas. If that is outside it, the cursor stays where it was. */
  protected abstract get cursor(): [y: number, x: number] | null;
  /** Whether it may be posted in a subwindow of that size. */
  protected abstract accepts(lines: number, columns: number): boolean;

  /** The screen of its windows. With none, and until it is posted, it goes with whichever is current. */
  get screen(): ScreenState | null {
    const win = this.canvas ?? this.sub ?? this.win;
    return win && screenOf(win as Surface);
  }

  get outerWindow(): Window | null {
    return this.win ?? this.screen?.stdscr ?? stdscr;
  }

  /** Where posting would draw it. */
  get subwindow(): Window | null {
    return this.sub ?? this.screen?.stdscr ?? stdscr;
  }

  get posted(): boolean {
    return this.canvas !== null;
  }

  /** Why it cannot take input now, if it cannot. */
  get driverRefusal(): ResultCode {
    return this.busy ? E_BAD_STATE : this.posted ? E_OK : E_NOT_POSTED;
  }

  protected inherit({ win, sub, hooks, userData }: Widget<Handle>): void {
    Object.assign(this, { win, sub, hooks: { ...hooks }, userData });
  }

  /** Runs a user's function, on the widget's screen. */
  guarded<Result>(action: () => Result): Result {
    const wasBusy = this.busy;
    this.busy = true;
    try {
      return onScreen(this.screen, () => runAs("program", action));
    } finally {
      this.busy = wasBusy;
    }
  }

  /** Calls the hooks around `change`: those of the member, of the view, or both. */
  transition(member: boolean, view: boolean, change: () => void): void {
    if (member) this.#call("memberTerm");
    if (view) this.#call("viewTerm");
    change();
    if (view) this.#call("viewInit");
    if (member) this.#call("memberInit");
  }

  post(): ResultCode {
    if (this.busy) return E_BAD_STATE;
    if (this.posted) return E_POSTED;
    if (!this.size) return E_NOT_CONNECTED;
    const canvas = this.subwindow;
    const [lines, columns] = getmaxyx(canvas);
    if (lines < 0) return E_SYSTEM_ERROR;
    if (!this.accepts(lines, columns)) return E_NO_ROOM;
    this.canvas = canvas;
    this.open();
    this.#call("viewInit");
    this.#call("memberInit");
    this.show();
    return E_OK;
  }

  unpost(): ResultCode {
    if (this.driverRefusal) return this.driverRefusal;
    this.#call("memberTerm");
    this.#call("viewTerm");
    werase(this.canvas);
    wsyncup(this.canvas);
    this.canvas = null;
    return E_OK;
  }

  /** Puts the cursor where it belongs, and lets a refresh of any window around it show the changes. */
  restoreCursor(): ResultCode {
    if (!this.posted) return E_NOT_POSTED;
    const { canvas, cursor } = this;
    if (cursor) wmove(canvas, ...cursor);
    wcursyncup(canvas);
    wsyncup(canvas);
    return E_OK;
  }

  setWindow(which: "win" | "sub", win: Window | null): ResultCode {
    if (this.posted) return E_POSTED;
    if (win !== null && getmaxyx(win)[0] < 0) return E_BAD_ARGUMENT;
    this[which] = win;
    return E_OK;
  }

  setHook(name: HookName, hook: ((handle: Handle) => void) | null): ResultCode {
    if (!isCallback(hook)) return E_BAD_ARGUMENT;
    this.hooks[name] = hook;
    return E_OK;
  }

  #call(name: HookName): void {
    const hook = this.hooks[name];
    if (hook && this.posted) this.guarded(() => hook(this.handle));
  }
}

/** Stores a user's value with an item, field, menu or form. */
export function setUserData(owner: { userData: unknown } | null, value: unknown): ResultCode {
  if (!owner) return E_BAD_ARGUMENT;
  owner.userData = value;
  return E_OK;
}
