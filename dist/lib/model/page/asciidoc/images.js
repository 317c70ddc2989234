// Finds the `image:` macros of an AsciiDoc document.
import { memoized } from '../../../platform/text/memoize.js';
import { outside, spansMatching } from '../../../platform/text/splice.js';
import { spanOfGroup } from '../document-image.js';
import { blocksOf } from '../line-markup.js';
// Text that is passed through as it is, and in which a macro is none.
const PASSTHROUGH = /(\+{2,3}|\$\$).+?\1|(?<![\w;:\\])\+\S(?:.*?\S)?\+(?!\w)|pass:[a-z,]*\[.*?(?<!\\)\]/g;
const IMAGE_MACRO = /(?<!\\)image::?([^\s:[][^\s[]*)\[((?:\\\]|[^\]])*)\]/dg;
const MACRO_ATTRIBUTE = /(?:^|,)\s*(?:([\w-]+)\s*=\s*)?(?:"([^"]*)"|([^,]*[^,\s]|))/dg;
const LINK_OPENER = /(?<![^\s|(])(?:link:|(?=https?:\/\/|\{))([^\s[]+)\[$/d;
const ATTRIBUTE_ENTRY = /^:([\w-]+):\s+(.*)/d;
const REFERENCE = /\{([\w-]+)\}/g;
const POSITIONAL = ['alt', 'width', 'height'];
// Attributes that each repeat the one before could double without end.
const LONGEST_VALUE = 4000;
export function findAsciidocImages(lines) {
    const attributes = new Map();
    const blocks = blocksOf(lines);
    const define = (line) => {
        const entry = ATTRIBUTE_ENTRY.exec(line.text);
        if (!entry)
            return;
        const definition = { start: line.start, end: line.end, label: entry[1]?.toLowerCase() ?? '' };
        attributes.set(definition.label, { definition, ...partOf(entry, 2, line.start, attributes) });
    };
    return lines.flatMap((line, index) => {
        if (line.context !== 'prose' || line.text.startsWith('//'))
            return [];
        const block = blocks[index];
        const isTitle = /^=+ /.test(line.text);
        // The document's title is read after the attributes of its header.
        const isHeader = line.text.startsWith('= ');
        for (const each of isHeader ? lines.filter((_, at) => blocks[at] === block) : [line])
            define(each);
        const passed = spansMatching(line.text, { start: 0, end: line.text.length }, PASSTHROUGH);
        const macros = [...line.text.matchAll(IMAGE_MACRO)].map((macro) => ({
            start: macro.index,
            macro,
        }));
        const own = isTitle
            ? { start: line.start, end: line.end, type: 'heading', inList: false }
            : block;
        return outside(passed, macros).map(({ macro }) => imageOf(macro, line, own, attributes));
    });
}
/** Where each attribute is used: in braces, or as a condition. */
export function referencesIn(text) {
    const found = new Map();
    for (const { 1: name, 2: conditions = '', index } of text.matchAll(/\{([\w-]+)\}|def::([^\s[]+)/g)) {
        for (const label of name ? [name] : conditions.split(/[,+]/)) {
            memoized(found, label.toLowerCase(), () => []).push(index);
        }
    }
    return found;
}
function imageOf(macro, line, block, attributes) {
    const listStart = spanOfGroup(macro, 2, line.start)?.start ?? 0;
    const named = Array.from((macro[2] ?? '').matchAll(MACRO_ATTRIBUTE), (match, position) => {
        const part = partOf(match, match[2] === undefined ? 3 : 2, listStart, attributes);
        return [
            match[1] ?? POSITIONAL[position] ?? `${position + 1}`,
            part.value ? part : undefined,
        ];
    });
    const { alt, link, title, width, height, ...extras } = Object.fromEntries(named);
    // `link:URL[image:…[]]` is the older way to link an image.
    const end = macro.index + macro[0].length;
    const opener = line.text[end] === ']' && LINK_OPENER.exec(line.text.slice(0, macro.index));
    const span = opener ? { start: opener.index, end: end + 1 } : { start: macro.index, end };
    return {
        start: line.start + span.start,
        end: line.start + span.end,
        src: partOf(macro, 1, line.start, attributes),
        alt,
        href: opener ? partOf(opener, 1, line.start, attributes) : link,
        title: title?.value,
        width: width?.value,
        height: height?.value,
        sources: [],
        extras: Object.keys(extras),
        block,
        altSlot: macro[2] === '' ? { at: listStart, before: '', after: '' } : undefined,
    };
}
/** A value that is one `{attribute}` and no more is written where that is defined. */
function partOf(match, group, offset, attributes) {
    const typed = match[group] ?? '';
    const value = typed
        .replace(REFERENCE, (whole, name) => attributes.get(name)?.value.slice(0, LONGEST_VALUE) ?? whole)
        .replace(/&#(\d{2,5});/g, (_, code) => String.fromCharCode(Number(code)));
    const definition = attributes.get(/^\{([\w-]+)\}$/.exec(typed)?.[1] ?? '');
    const used = Array.from(typed.matchAll(REFERENCE), ([, name = '']) => [
        name,
        attributes.get(name)?.value,
    ]);
    const known = Object.fromEntries(used.map(([name, text]) => [name, text ?? '']));
    return definition ?? { value, span: spanOfGroup(match, group, offset), attributes: known };
}
