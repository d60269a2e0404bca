/** Turns what escape sequences ask for into the style of a cell. */
import { DIRECT_COLOR, PLAIN, type Rendition, STRIKETHROUGH, UNDERLINE, UNSET } from "../text/sgr.ts";
import { RGB_FLAG } from "../update/rgb.ts";
import { A_BLINK, A_BOLD, A_DIM, A_INVIS, A_ITALIC, A_REVERSE, A_UNDERLINE } from "../window/attributes.ts";
import type { Codec } from "../window/codec.ts";

/** Takes the bits of a rendition, which are numbered by SGR code. */
function attributesOf(bits: number): number {
  return (bits & 1 << 1 && A_BOLD) | (bits & 1 << 2 && A_DIM) | (bits & 1 << 3 && A_ITALIC) |
    (bits & 1 << 4 && A_UNDERLINE) | (bits & 1 << 5 && A_BLINK) | (bits & 1 << 7 && A_REVERSE) |
    (bits & 1 << 8 && A_INVIS);
}

function colorOver(under: number, color: number): number {
  return color === UNSET ? under : color >= DIRECT_COLOR ? RGB_FLAG | color - DIRECT_COLOR : color;
}

/** `style`, changed as far as `rendition` says. */
export function styleOfRendition(codec: Codec, style: number, rendition: Rendition): number {
  if (rendition === PLAIN) return style;
  const { on, off } = rendition;
  const attrs = codec.attrs(style) & ~attributesOf(off) | attributesOf(on);
  const foreground = colorOver(codec.foreground(style), rendition.foreground);
  const background = colorOver(codec.background(style), rendition.background);
  const hasLinesOrLink = on & STRIKETHROUGH || rendition.underlineShape !== 0 || rendition.underlineColor !== UNSET ||
    rendition.link !== "" || codec.hasLinesOrLink(style);
  if (!hasLinesOrLink) return codec.colored(codec.style(attrs, codec.pair(style)), foreground, background);
  const under = codec.decoration(style);
  return codec.style(attrs, codec.pair(style), {
    foreground,
    background,
    strikethrough: (on | off) & STRIKETHROUGH ? (on & STRIKETHROUGH) !== 0 : under.strikethrough,
    underlineShape: (on | off) & UNDERLINE ? rendition.underlineShape : under.underlineShape,
    underlineColor: colorOver(under.underlineColor, rendition.underlineColor),
    link: rendition.link || under.link,
  });
}
