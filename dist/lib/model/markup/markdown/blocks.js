// The blocks of a Markdown document that hold text and images.
import { spanOf } from './offsets.js';
import { walk } from './walk.js';
export function blocksOf(tree, shift) {
    const isBlock = ({ type }) => ['paragraph', 'heading', 'tableCell', 'html'].includes(type);
    return [...walk(tree, (node) => !isBlock(node))]
        .filter(([node]) => isBlock(node))
        .map(([node, inList]) => ({
        ...spanOf(node, shift),
        type: node.type,
        inList,
        content: 'children' in node ? node.children : [node],
    }));
}
