// A small XML file as a tree, for reading its fields.
import { walkXml } from './xml.js';
/** The document, whose one child is the root element. */
export function parseXml(text) {
    const open = [{ name: '', attributes: {}, text: '', children: [] }];
    walkXml(text, [], {
        open(name, attributes, { length: depth }) {
            const element = { name, attributes, text: '', children: [] };
            open[depth]?.children.push(element);
            open[depth + 1] = element;
        },
        text(content, { length: depth }) {
            const element = open[depth];
            if (element)
                element.text += content;
        },
    });
    return open[0];
}
/** Every element at a path. A number picks one of those found so far. */
export function elementsAt(from, keys) {
    return keys.reduce((elements, key) => /^\d+$/.test(key)
        ? elements.slice(Number(key), Number(key) + 1)
        : elements.flatMap(({ children }) => children.filter(({ name }) => name === key)), [from]);
}
/**
 * The text with the properties of a Maven or MSBuild project filled in, where the file itself
 * defines them once. Nothing when it needs one that only the build knows.
 */
export function withProperties(text, document) {
    let result = text.trim();
    for (let round = 0; round < 5; round++) {
        result = result.replace(/\$[({]([\w.-]+)[)}]/g, (reference, name) => {
            const paths = [
                ['project', 'properties', name],
                ['Project', 'PropertyGroup', name],
                name.split('.'),
            ];
            const [only, another] = paths.flatMap((path) => elementsAt(document, path));
            return only && !another && result.length < 1000 ? only.text.trim() : reference;
        });
    }
    return /\$[({]/.test(result) ? undefined : result;
}
