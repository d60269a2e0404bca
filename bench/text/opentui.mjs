/** The scenes on OpenTUI. It reads no escape sequences, so it gets coloured text taken apart beforehand, for free. */
import process from "node:process";
import { RGBA, StyledText, TextAttributes, TextRenderable } from "@opentui/core";
import { driver } from "../peers/opentui.ts";
import { COLUMNS, LINES, SHAPES } from "./samples.mjs";

const [INK, PAPER] = [RGBA.defaultForeground(), RGBA.defaultBackground()];

function chunksOf(text) {
  let x = 0;
  return Array.from(text.matchAll(/(?:\x1b\[([\d;]*)m)?([^\x1b]+)/g), ([, sgr = "0", text]) => {
    const [first, ...rest] = sgr.split(";").map(Number);
    const indexed = first === 1 ? rest[2] : first - 30;
    const fg = first === 0 ? INK : first === 38 ? RGBA.fromInts(...rest.slice(1)) : RGBA.fromIndex(indexed);
    const attributes = first === 1 ? TextAttributes.BOLD : 0;
    return { __isChunk: true, text, fg, attributes, x: (x += text.length) - text.length };
  });
}

function steps(renderer, { shape, kind }, texts) {
  const buffer = renderer.nextRenderBuffer;
  const chunks = kind === "colour" ? texts.map(chunksOf) : [];
  if (shape === "chat") {
    const options = { width: COLUMNS, height: 5, wrapMode: "word", fg: INK, selectable: false };
    const nodes = Array.from({ length: LINES / 5 }, () => new TextRenderable(renderer, options));
    for (const node of nodes) renderer.root.add(node);
    return { before: (frame) => SHAPES.chat(frame, (y, _, n) => nodes[y / 5].content = new StyledText(chunks[n])) };
  }
  const cell = (y, x, n) => {
    const spare = x > 60 ? Math.max(19 - texts[n].length, 0) : 0;
    buffer.drawTextFit(texts[n], x + spare, y, 19 - spare, INK, PAPER, true);
  };
  const coloured = (y, _, n) => {
    for (const { text, x, fg, attributes } of chunks[n]) buffer.drawText(text, x, y, fg, PAPER, attributes);
  };
  const plain = (y, x, n) => buffer.drawText(texts[n], x, y, INK, PAPER);
  const put = shape === "table" ? cell : kind === "colour" ? coloured : plain;
  return { after: (frame) => SHAPES[shape](frame, put) };
}

export async function opentui(scene, texts) {
  Object.assign(process.stdout, { rows: LINES, columns: COLUMNS, isTTY: true });
  return (await driver((renderer) => steps(renderer, scene, texts))()).draw;
}
