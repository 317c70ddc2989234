// Where the nodes of a syntax tree, and their labels and URLs, stand in a document.
export const UNSHIFTED = (offset) => offset;
export function spanOf(node, shift = UNSHIFTED) {
    const { start, end } = node.position ?? {};
    return { start: shift(start?.offset ?? 0), end: shift(end?.offset ?? 0) };
}
// Beside the tree and not in it, since a plugin hands some of these nodes to its caller.
const PARTS = new WeakMap();
export function recordPart(node, part, span) {
    PARTS.set(node, { ...PARTS.get(node), [part]: span });
}
/** Where an image, a link or a definition has its label or its URL, without any brackets. */
export function spanOfPart(node, part, shift) {
    const span = PARTS.get(node)?.[part];
    return span && { start: shift(span.start), end: shift(span.end) };
}
function recorder(part, depth, brackets = 0) {
    return function record({ start, end }) {
        const node = this.stack.at(-depth);
        if (node)
            recordPart(node, part, { start: start.offset + brackets, end: end.offset - brackets });
    };
}
/** Makes remark note those places, which its tree leaves out. A label's node lies under a buffer. */
export const recordParts = {
    enter: {
        labelText: recorder('label', 2),
        resourceDestinationRaw: recorder('url', 1),
        resourceDestinationLiteral: recorder('url', 1, 1),
        definitionDestinationRaw: recorder('url', 1),
        definitionDestinationLiteral: recorder('url', 1, 1),
    },
};
