// Walks an XML document without building a tree.
import { SaxesParser } from 'saxes';
import { fail, messageOf } from './problem.js';
// Faults in text and in attribute values, which leave the elements as they are.
const HARMLESS = /(?:undefined entity|malformed character entity|disallowed character|is disallowed in char data)\.$/;
// The first alternative steps over CDATA, where an ampersand is plain text.
const BARE_AMPERSAND = /<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|&(?!#?\w{1,32};)/g;
/**
 * Streams through a document whose root is one of `roots`, if any are given. saxes reads no DTD, so it resolves no
 * entity but XML's own five: any other stays as it was written.
 */
export function walkXml(text, roots, visitor) {
    const parser = new SaxesParser();
    const parents = [];
    parser.on('opentag', ({ name, attributes }) => {
        if (parents.length === 0 && roots.length > 0 && !roots.includes(name)) {
            fail('file/invalid-xml', `its root element is not <${roots[0]}>`);
        }
        visitor.open(name, attributes, parents);
        parents.push(name);
    });
    parser.on('closetag', () => parents.pop());
    parser.on('text', (content) => visitor.text?.(content, parents));
    parser.on('cdata', (content) => visitor.text?.(content, parents));
    parser.on('error', (error) => {
        if (!HARMLESS.test(error.message)) {
            fail('file/invalid-xml', `it is not well-formed XML (${messageOf(error).slice(0, 100)})`);
        }
    });
    // Test runners copy terminal escapes into their reports, though XML forbids them.
    const plain = text
        .replace(/[^\P{Cc}\t\n]/gu, '')
        .replace(BARE_AMPERSAND, (match) => (match === '&' ? '&amp;' : match));
    parser.write(plain.trimStart()).close();
}
