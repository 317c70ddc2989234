// Loading remark takes longer than a whole update of a README whose markers stand on lines of their
// own, and such a README needs no parser. So it is loaded here, and only for a text that does.
import { findZones } from './find.js';
const PARSERS = {
    markdown: async () => (await import('./markdown/parser.js')).markdownParser,
    mdx: async () => (await import('./mdx/parser.js')).mdxParser,
};
export function loadParser({ parser }) {
    return PARSERS[parser]();
}
/** What `read` gives, if it never asks the parser. It must be pure. */
export function withoutParser(read) {
    let asked = false;
    const answer = (nothing) => {
        asked = true;
        return nothing;
    };
    const result = read({
        parse: () => answer({ type: 'root', children: [] }),
        writeImage: () => answer(''),
    });
    return asked ? undefined : result;
}
export async function loadZones(text, markup, file) {
    const plain = withoutParser((parser) => findZones(text, markup, parser, file));
    // Any other zone is read again once it is filled, or may hold images in Markdown's syntax.
    const isPlain = ({ placement, start, end }) => placement.isolated === true && !text.slice(start, end).includes('[');
    if (plain?.zones.every(isPlain))
        return plain;
    return findZones(text, markup, await loadParser(markup), file);
}
