// The bounds keep a hostile run of quotes from costing quadratic time.
const TAG = /<(\/?)([a-z][a-z\d-]*)(?=[\s/>])(?:[^<>=]*=\s*(?:"[^"]*"|'[^']*'|(?![\s"']))){0,64}[^<>=]*>/iy;
const RAW_TEXT = new Set(['script', 'style', 'textarea']);
const VOID = new Set([
    'area',
    'br',
    'col',
    'embed',
    'hr',
    'img',
    'input',
    'link',
    'meta',
    'source',
    'track',
    'wbr',
]);
/**
 * The comments and tags in a piece of a document, at their true offsets. An HTML parser would
 * repair and reorder the fragments that Markdown leaves, which is what must not happen here.
 */
export function* htmlTokens(text, span) {
    const html = text.slice(span.start, span.end);
    for (let at = html.indexOf('<'); at >= 0; at = html.indexOf('<', at)) {
        const start = span.start + at;
        if (html.startsWith('<!--', at)) {
            // From `at + 2`, since `<!-->` is a whole comment.
            const close = html.indexOf('-->', at + 2);
            if (close < 0)
                return;
            yield {
                type: 'comment',
                inside: html.slice(at + 4, close),
                start,
                end: span.start + close + 3,
            };
            at = close + 3;
            continue;
        }
        TAG.lastIndex = at;
        const [tag, slash, typedName] = TAG.exec(html) ?? [];
        at += tag?.length ?? 1;
        if (typedName === undefined)
            continue;
        const name = typedName.toLowerCase();
        yield { type: slash ? 'close' : 'open', name, start, end: span.start + at };
        if (!slash && RAW_TEXT.has(name))
            at = endOfRawText(html, at, name);
    }
}
/** How a token changes the number of open elements. */
export function depthChange(token) {
    if (token.type === 'comment' || VOID.has(token.name))
        return 0;
    return token.type === 'open' ? 1 : -1;
}
function endOfRawText(html, from, name) {
    const closing = new RegExp(`</${name}`, 'gi');
    closing.lastIndex = from;
    return closing.exec(html)?.index ?? html.length;
}
