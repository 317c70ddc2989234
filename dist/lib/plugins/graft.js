// Brings filled zones into a syntax tree that other plugins have worked on.
import { visit } from 'unist-util-visit';
import { spanOf } from '../model/markup/markdown/offsets.js';
/** `edits` has the new text of each zone. */
export function movesOf(zones, edits) {
    let shift = 0;
    return zones.map(({ start, end, outer }, index) => {
        const before = shift;
        shift += (edits[index]?.text.length ?? 0) - (end - start);
        return { old: outer, new: { start: outer.start + before, end: outer.end + shift } };
    });
}
/**
 * Takes from `updated` only the nodes that a zone touches, as deep down as it can, so that
 * whatever earlier plugins did to the rest of the tree stays. Gives the zones that it cannot find.
 */
export function graft(tree, updated, moves, pending = moves) {
    const lost = [];
    let doneUntil = 0;
    for (const move of pending) {
        if (move.old.start < doneUntil)
            continue;
        const region = widen(move.old, tree, updated, moves);
        doneUntil = region.end;
        const inside = pending.filter((each) => overlap(each.old, region));
        const old = touched(tree, region);
        const fresh = touched(updated, translate(region, moves, 'old', 'new'));
        const [outer, inner] = [onlyParent(old), onlyParent(fresh)];
        if (!old[0])
            lost.push(...inside);
        else if (outer && inner && outer.type === inner.type) {
            lost.push(...graft(outer, inner, moves, inside));
        }
        else {
            tree.children.splice(tree.children.indexOf(old[0]), old.length, ...fresh.map(withoutPositions));
        }
    }
    return lost;
}
/** Grows a stretch of the old text until it cuts through no child of either tree. */
function widen(region, tree, updated, moves) {
    const fresh = touched(updated, translate(region, moves, 'old', 'new'));
    const spans = [
        region,
        ...touched(tree, region).flatMap((node) => (node.position ? [spanOf(node)] : [])),
        ...fresh.map((node) => translate(spanOf(node), moves, 'new', 'old')),
    ];
    const start = Math.min(...spans.map((span) => span.start));
    const end = Math.max(...spans.map((span) => span.end));
    return start === region.start && end === region.end
        ? region
        : widen({ start, end }, tree, updated, moves);
}
/** The same stretch in the other text. An edge inside a zone moves out to take in all of it. */
function translate(span, moves, from, to) {
    const edge = (side) => {
        const offset = span[side];
        const move = moves.findLast((each) => each[from].start < offset);
        if (!move)
            return offset;
        return offset < move[from].end ? move[to][side] : offset - move[from].end + move[to].end;
    };
    return { start: edge('start'), end: edge('end') };
}
function overlap(a, b) {
    return a.start < b.end && a.end > b.start;
}
function touched({ children }, region) {
    const touches = (node) => overlap(spanOf(node), region);
    return children.slice(Math.max(0, children.findIndex(touches)), children.findLastIndex(touches) + 1);
}
function onlyParent([node, ...others]) {
    return node && others.length === 0 && 'children' in node ? node : undefined;
}
/** Their positions are in a text that the pipeline has never seen. */
function withoutPositions(tree) {
    visit(tree, (node) => {
        delete node.position;
    });
    return tree;
}
