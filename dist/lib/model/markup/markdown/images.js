// Lists the images of a Markdown text, in its own syntax and in HTML.
import { outside } from '../../../platform/text/splice.js';
import { loadParser, withoutParser } from '../load.js';
import { blocksOf } from './blocks.js';
import { figuresIn } from './figures.js';
import { UNSHIFTED } from './offsets.js';
import { definitionsIn, piecesAround } from './pieces.js';
import { tokensOf } from './tokens.js';
export async function findImages(text, { skip = [], thorough } = {}) {
    const openers = Array.from(text.matchAll(/!\[|<img\b/gi), ({ index }) => ({ start: index }));
    const offsets = outside(skip, openers).map(({ start }) => start);
    const around = ({ parse }) => piecesAround(text, offsets, parse);
    const { pieces, definitions } = thorough
        ? await wholeDocument(text)
        : (withoutParser(around) ?? around(await loadParser({ parser: 'markdown' })));
    const images = pieces.flatMap(({ tree, shift }) => blocksOf(tree, shift).flatMap((block) => {
        const tokens = block.content.flatMap((node) => tokensOf(node, { text, shift, definitions }));
        return figuresIn(tokens).map((figure) => ({ ...figure, block }));
    }));
    return outside(skip, images);
}
async function wholeDocument(text) {
    const { parseGfm } = await import('./full-parser.js');
    const pieces = [{ tree: parseGfm(text), shift: UNSHIFTED }];
    return { pieces, definitions: definitionsIn(pieces).definitions };
}
