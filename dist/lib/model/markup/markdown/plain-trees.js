// Trees for the two kinds of chunk whose reading is beyond doubt, and that need no parser.
import { recordPart } from './offsets.js';
// Nothing in these could be markup, an escape or a character reference.
const ALT = '[a-z\\d ,.:+/%#?!()-]*';
const URL = '(?:[\\w:/.?=%#@+~,-]|&(?![\\w#]*;))+';
const IMAGE = `!\\[(${ALT})\\]\\((${URL})\\)`;
const ITEM = new RegExp(`(?:\\[${IMAGE}\\]\\((${URL})\\)|${IMAGE})( ?(?:\\r\\n?|\\n)| |)`, 'iy');
function at(start, end) {
    const point = (offset) => ({ line: 1, column: 1, offset });
    return { position: { start: point(start), end: point(end) } };
}
export function htmlBlock(text, { start, end }) {
    const value = text.slice(start, end).replace(/\r?\n$|\r$/, '');
    return { type: 'root', children: [{ type: 'html', value, ...at(start, start + value.length) }] };
}
/** A paragraph of nothing but plain images, linked or not: the usual row of badges. */
export function imageRow(text, { start, end }) {
    const source = text.slice(start, end);
    const children = [];
    let [offset, last] = [0, start];
    for (;;) {
        ITEM.lastIndex = offset;
        const [whole, linkedAlt, linkedUrl, href, alt = linkedAlt, url = linkedUrl ?? '', gap = ''] = ITEM.exec(source) ?? [];
        if (!whole)
            break;
        const from = start + offset;
        if (from > last)
            children.push({ type: 'text', value: ' ', ...at(last, from) });
        last = from + whole.length - gap.length;
        const image = {
            type: 'image',
            alt,
            url,
            ...(href ? at(from + 1, last - href.length - 3) : at(from, last)),
        };
        const label = from + (href ? '[![' : '![').length;
        const target = label + (alt ?? '').length + ']('.length;
        recordPart(image, 'label', { start: label, end: target - ']('.length });
        recordPart(image, 'url', { start: target, end: target + url.length });
        children.push(href ? linkAround(image, href, { start: from, end: last }) : image);
        offset += whole.length;
    }
    const isWhole = children.length > 0 && /^[ \t\r\n]*$/.test(source.slice(offset));
    return isWhole
        ? { type: 'root', children: [{ type: 'paragraph', children, ...at(start, last) }] }
        : undefined;
}
function linkAround(image, url, { start, end }) {
    const link = { type: 'link', url, children: [image], ...at(start, end) };
    recordPart(link, 'url', { start: end - 1 - url.length, end: end - 1 });
    return link;
}
