/** Turns what escape sequences ask for into the style of a cell. */
import { DIRECT_COLOR, PLAIN, type Rendition, STRIKETHROUGH, UNDERLINE, UNSET } from "../text/sgr.ts";
import { RGB_FLAG } from "../update/rgb.ts";
import { A_BLINK, A_BOLD, A_DIM, A_INVIS, A_ITALIC, A_REVERSE, A_UNDERLINE } from "../window/attributes.ts";
import type { Codec } from "../window/codec.ts";

/** By SGR code. */
const ATTRIBUTES = [0, A_BOLD, A_DIM, A_ITALIC, A_UNDERLINE, A_BLINK, 0, A_REVERSE, A_INVIS];

function attributesOf(bits: number): number {
  return ATTRIBUTES.reduce((attrs, attribute, code) => bits & 1 << code ? attrs | attribute : attrs, 0);
}

function colorOver(under: number, color: number): number {
  return color === UNSET ? under : color >= DIRECT_COLOR ? RGB_FLAG | color - DIRECT_COLOR : color;
}

/** `style`, changed as far as `rendition` says. */
export function styleOfRendition(codec: Codec, style: number, rendition: Readonly<Rendition>): number {
  if (rendition === PLAIN) return style;
  const { on, off } = rendition;
  const under = codec.decoration(style);
  return codec.style(codec.attrs(style) & ~attributesOf(off) | attributesOf(on), codec.pair(style), {
    foreground: colorOver(under.foreground, rendition.foreground),
    background: colorOver(under.background, rendition.background),
    strikethrough: (on | off) & STRIKETHROUGH ? (on & STRIKETHROUGH) !== 0 : under.strikethrough,
    underlineShape: (on | off) & UNDERLINE ? rendition.underlineShape : under.underlineShape,
    underlineColor: colorOver(under.underlineColor, rendition.underlineColor),
    link: rendition.link || under.link,
  });
}
