// Finds the columns of a table that some images fill from top to bottom.
import { lineEnd } from '../../../platform/text/lines.js';
import { memoized } from '../../../platform/text/memoize.js';
import { lineAbove, wholeLines } from '../edit/cuts.js';
export const ROW_OF_DASHES = /^[\s|:]*-[\s|:-]*$/;
/** Those of the images that are all there is in a column of several rows. */
export function fillingColumns(text, images) {
    return runsOf(text, images).flatMap(({ start, end, cells }) => {
        const above = text.slice(lineAbove(text, start), start);
        const below = text.slice(end, lineEnd(text, end));
        const isWhole = cells.length > 1 && ROW_OF_DASHES.test(above) && !below.includes('|');
        return isWhole ? cells : [];
    });
}
function runsOf(text, images) {
    const columns = new Map();
    for (const image of images.toSorted((a, b) => a.start - b.start)) {
        const { block } = image;
        const rest = text.slice(block.start, image.start) + text.slice(image.end, block.end);
        if (block.type !== 'tableCell' || !/^[\s|]*$/.test(rest))
            continue;
        const row = wholeLines(text, image);
        const column = text.slice(row.start, image.start).split(/(?<!\\)\|/).length;
        const runs = memoized(columns, column, () => []);
        const last = runs.at(-1);
        if (last?.end === row.start) {
            last.end = row.end;
            last.cells.push(image);
        }
        else
            runs.push({ ...row, cells: [image] });
    }
    return [...columns.values()].flat();
}
