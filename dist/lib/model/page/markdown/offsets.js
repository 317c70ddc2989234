// Where the nodes of a syntax tree, and their labels and URLs, stand in a document.
export function spanOf({ position }) {
    return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 };
}
/** Only offsets are read, so lines and columns are not counted. */
export function positionOf({ start, end }) {
    return { start: { line: 1, column: 1, offset: start }, end: { line: 1, column: 1, offset: end } };
}
export function detailsOf(node) {
    node.data ??= {};
    return node.data;
}
function recorder(part, depth, brackets = 0) {
    return function record({ start, end }) {
        const node = this.stack.at(-depth);
        if (node)
            detailsOf(node)[part] = { start: start.offset + brackets, end: end.offset - brackets };
    };
}
/** Makes remark note those places. A label's node lies under a buffer. */
export const recordParts = {
    enter: {
        labelText: recorder('label', 2),
        resourceDestinationRaw: recorder('url', 1),
        resourceDestinationLiteral: recorder('url', 1, 1),
        definitionDestinationRaw: recorder('url', 1),
        definitionDestinationLiteral: recorder('url', 1, 1),
    },
};
