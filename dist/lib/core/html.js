// hast as HTML, on one line or indented.
import { toHtml } from 'hast-util-to-html';
function characterReference(character) {
    return `&#x${character.codePointAt(0)?.toString(16).toUpperCase()};`;
}
/**
 * HTML that is also safe inside Markdown. An attribute may legally hold characters that would end
 * a table cell or an HTML block, or look like a marker, so those are escaped as well.
 */
export function serialize(nodes) {
    const html = toHtml(nodes, {
        closeSelfClosing: true,
        characterReferences: { useNamedReferences: true },
    });
    return html.replace(/="[^"]*"/g, (value) => value
        .replaceAll('<', '&lt;')
        .replaceAll('>', '&gt;')
        .replace(/[|\t\r\n\f\u2028\u2029]/g, characterReference));
}
/** A tag on each line, two spaces a level. */
export function serializeIndented(element, indent) {
    return serialize([text(indent), withLineBreaks(element, indent)]);
}
/** The start and end tags of an empty element. */
export function tagsOf(element) {
    const close = `</${element.tagName}>`;
    return [serialize(element).replace(close, ''), close];
}
export function text(value) {
    return { type: 'text', value };
}
function withLineBreaks(node, indent) {
    if (node.type !== 'element' || node.children.length === 0)
        return node;
    const inner = `${indent}  `;
    const lines = node.children.flatMap((child) => [text(`\n${inner}`), withLineBreaks(child, inner)]);
    return { ...node, children: [...lines, text(`\n${indent}`)] };
}
