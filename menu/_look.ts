/** What the lines of a menu look like. */
import { blanks, type Cells, columnsOf, layered, type Run } from "../widget/text.ts";

export interface Look {
  fore: number;
  back: number;
  grey: number;
  pad: string;
  mark: Cells;
  descriptionGap: number;
  /** The lines from one row of items to the next. */
  rowPitch: number;
  columnGap: number;
  nameWidth: number;
  /** 0 if no description shows. */
  descriptionWidth: number;
}

/** What drawing needs to know of an item. */
export interface Entry {
  readonly nameCells: Cells;
  readonly descriptionCells: Cells;
  readonly selectable: boolean;
  readonly selected: boolean;
}

export function itemWidth({ mark, nameWidth, descriptionGap, descriptionWidth }: Look): number {
  return mark.length + nameWidth + (descriptionWidth > 0 ? descriptionGap + descriptionWidth : 0);
}

/** The name and description in their columns, with the pad character between them. */
function label(look: Look, name: Cells, description: Cells): Cells {
  const cells = columnsOf(name, 0, look.nameWidth);
  if (look.descriptionWidth === 0) return cells;
  const gap = blanks(look.descriptionGap);
  gap[gap.length >> 1] = look.pad;
  return cells.concat(gap, columnsOf(description, 0, look.descriptionWidth));
}

function itemRuns(look: Look, entry: Entry, isCurrent: boolean): Run[] {
  const marked = isCurrent || entry.selected;
  // A selected item is highlighted as the current one is, so their marks tell them apart.
  const markStyle = marked && !isCurrent ? layered(look.back, look.fore) : look.back;
  const mark: Run = [marked ? look.mark : blanks(look.mark.length), markStyle];
  const style = !entry.selectable ? look.grey : marked ? look.fore : look.back;
  return [mark, [label(look, entry.nameCells, entry.descriptionCells), style]];
}

/** One line: a row of items, which may have gaps, or a spacer below that row. */
export function menuLine(look: Look, row: readonly (Entry | undefined)[], current: Entry, isSpacer: boolean): Run[] {
  const blank = (width: number): Run => [blanks(width), look.back];
  return row.flatMap((entry, column): Run[] => {
    const gap = blank(column > 0 ? look.columnGap : 0);
    if (!entry) return [gap, blank(itemWidth(look))];
    if (isSpacer) return [gap, blank(look.mark.length), [label(look, [], []), look.back]];
    return [gap, ...itemRuns(look, entry, entry === current)];
  });
}
