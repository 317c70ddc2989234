// An image in Markdown's own syntax. mdast's serialiser does the escaping.
import { toMarkdown } from 'mdast-util-to-markdown';
/** `special` are the characters that mean more in this dialect than in CommonMark. */
export function imageWriter(special) {
    const unsafe = [
        // These would end a table's cell or the line, wherever they stand.
        ...[...'|\r\n\t'].map((character) => ({ character })),
        ...[...special].map((character) => ({ character, inConstruct: 'label' })),
    ];
    return ({ alt, src, title, href }) => {
        const image = { type: 'image', alt, url: withoutSpaces(src), title: title || null };
        const node = href === undefined
            ? image
            : { type: 'link', url: withoutSpaces(href), children: [image] };
        const text = toMarkdown({ type: 'paragraph', children: [node] }, { unsafe, resourceLink: true });
        return withPortableEscapes(text.trimEnd());
    };
}
export const writeMarkdownImage = imageWriter('~^');
function withoutSpaces(url) {
    return url.replaceAll(' ', '%20');
}
/**
 * A query's `&` and a word's `_` need no backslash, and MkDocs would keep one in a URL. Before a
 * character reference one does no good: cmark-gfm reads the reference first.
 */
function withPortableEscapes(text) {
    return text.replace(/\\&(#|[a-z\d]+;)?|(?<=[a-z\d])\\(_)(?=[a-z\d])|\\./gi, (whole, reference, underscore) => {
        if (whole.startsWith('\\&'))
            return reference ? `&amp;${reference}` : '&';
        return underscore ?? whole;
    });
}
