// Finds the `image:` macros of an AsciiDoc document.
import { spanOfGroup } from '../document-image.js';
const IMAGE_MACRO = /image::?([^\s:[][^\s[]*)\[((?:\\\]|[^\]])*)\]/dg;
const MACRO_ATTRIBUTE = /(?:^|,)\s*(?:([\w-]+)\s*=\s*)?(?:"([^"]*)"|([^,]*[^,\s]|))/dg;
const LINK_OPENER = /(?<!\S)(?:link:|(?=https?:\/\/|\{))([^\s[]+)\[$/d;
const ATTRIBUTE_ENTRY = /^:([\w-]+):\s+(.*)/d;
const REFERENCE = /\{([\w-]+)\}/g;
const POSITIONAL = ['alt', 'width', 'height'];
// Attributes that each repeat the one before could double without end.
const LONGEST_VALUE = 4000;
export function findAsciidocImages(lines) {
    const attributes = new Map();
    return lines
        .filter(({ context, text }) => context === 'prose' && !text.startsWith('//'))
        .flatMap((line) => {
        const entry = ATTRIBUTE_ENTRY.exec(line.text);
        if (entry) {
            const definition = { start: line.start, end: line.end, label: entry[1] ?? '' };
            const part = partOf(entry, 2, line.start, attributes);
            attributes.set(definition.label, { definition, ...part });
        }
        return Array.from(line.text.matchAll(IMAGE_MACRO), (macro) => imageOf(macro, line, attributes));
    });
}
function imageOf(macro, line, attributes) {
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
        references: Array.from(line.text.slice(span.start, span.end).matchAll(REFERENCE), ([, name = '']) => name),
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
    const known = Object.fromEntries(used.filter(([, text]) => text));
    return definition ?? { value, span: spanOfGroup(match, group, offset), attributes: known };
}
