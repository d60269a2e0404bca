/**
 * OpenTUI. Which way into it is fastest depends on the load, so there are four. Each calls the native renderer itself,
 * and so skips the frame loop, its timers, and the turns of the event loop that a write would wait for.
 */
import {
  type CliRenderer,
  createCliRenderer,
  FrameBufferRenderable,
  type OptimizedBuffer,
  RGBA,
  TextRenderable,
} from "@opentui/core";
import type { Driver, Film, Frame, Put } from "./frames.ts";

const [INK, PAPER] = [RGBA.defaultForeground(), RGBA.defaultBackground()];
const PAINT_OPTIONS = { background: PAPER, useMouse: false, excludedHitNum: 0 };

/** What a way does with each frame: to the scene before that is painted, or to the painted cells. */
type Steps = { before?(frame: Frame): void; after?(frame: Frame): void };

export function driver(prepare: (renderer: CliRenderer, film: Film) => Steps): Driver {
  return async (film) => {
    const renderer = await createCliRenderer({ useMouse: false, consoleMode: "disabled", backgroundColor: PAPER });
    await renderer.idle();
    renderer.requestRender = () => {};
    const { before, after } = prepare(renderer, film);
    const scene = renderer.nativeScene;
    const { renderLib, context, session } = scene.driver;
    await scene.driver.idle();
    return {
      draw(frame) {
        before?.(frame);
        scene.paint(0, () => PAINT_OPTIONS);
        after?.(frame);
        scene.commit();
        while (renderLib.sessionDrainStdout(context, session) > 0);
      },
      close: () => (renderer.destroy(), renderer.closed),
    };
  };
}

/** Gives a function that stores text straight into a buffer's memory, where a colour is two 32-bit words. */
function cellWriter({ columns, pairs }: Film): (buffer: OptimizedBuffer, puts: Put[]) => void {
  const words = (plane: Uint16Array) => new Uint32Array(plane.buffer, plane.byteOffset, plane.length / 2);
  const pack = (colors: RGBA[]) => Uint32Array.from(colors.flatMap((color) => [...words(color.buffer)]));
  const packed = [pack([INK, PAPER])];
  for (const [pair, colors] of Object.entries(pairs)) packed[Number(pair)] = pack(colors.map((n) => RGBA.fromIndex(n)));
  return (buffer, puts) =>
    buffer.withBuffers((planes: { char: Uint32Array; fg: Uint16Array; bg: Uint16Array }) => {
      const [char, fg, bg] = [planes.char, words(planes.fg), words(planes.bg)];
      for (const { y, x, text, pair } of puts) {
        const colors = packed[pair]!;
        for (let i = 0, at = y * columns + x; i < text.length; i++, at++) {
          char[at] = text.charCodeAt(i);
          fg[2 * at] = colors[0]!, fg[2 * at + 1] = colors[1]!;
          bg[2 * at] = colors[2]!, bg[2 * at + 1] = colors[3]!;
        }
      }
    });
}

/** `drawText` on the frame, which starts blank. For plain text. */
export const drawText: Driver = driver(({ nextRenderBuffer }) => ({
  after({ puts }) {
    for (const { y, x, text } of puts) nextRenderBuffer.drawText(text, x, y, INK, PAPER);
  },
}));

/** Stores into the frame, which starts blank. */
export const cells: Driver = driver(({ nextRenderBuffer }, film) => {
  const write = cellWriter(film);
  return { after: ({ puts }) => write(nextRenderBuffer, puts) };
});

/** Stores into a buffer that is kept from frame to frame. */
export const keptCells: Driver = driver((renderer, film) => {
  const write = cellWriter(film);
  const surface = new FrameBufferRenderable(renderer, { width: film.columns, height: film.lines });
  renderer.root.add(surface);
  surface.frameBuffer.clear(PAPER);
  return {
    before({ erase, puts }) {
      if (erase) surface.frameBuffer.clear(PAPER);
      write(surface.frameBuffer, puts);
    },
  };
});

/** A node for each line, told only of changes, so that the renderer skips the rest. For whole lines of plain text. */
export const rows: Driver = driver((renderer, { lines, columns }) => {
  const options = { width: columns, height: 1, wrapMode: "none", fg: INK, selectable: false };
  const nodes = Array.from({ length: lines }, () => new TextRenderable(renderer, options));
  for (const node of nodes) renderer.root.add(node);
  const shown: string[] = [];
  return {
    before({ puts }) {
      for (const { y, text } of puts) if (shown[y] !== text) nodes[y].content = shown[y] = text;
    },
  };
});
