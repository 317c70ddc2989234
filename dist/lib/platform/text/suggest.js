// Matches words loosely, and suggests the one that was meant.
import { distance } from 'fastest-levenshtein';
import { quote } from './problem.js';
/** What `srcLight`, `src-light` and `SRC_LIGHT` have in common. */
export function foldKey(key) {
    return key.toLowerCase().replace(/[-_\s]/g, '');
}
/** The key that is `wanted` in another spelling. */
export function likeKey(keys, wanted) {
    const folded = foldKey(wanted);
    for (const key of keys)
        if (foldKey(key) === folded)
            return key;
    return undefined;
}
/** The known word that `typed` is probably a slip for. */
export function nearest(typed, known) {
    const folded = foldKey(typed.slice(0, 100));
    let best;
    let fewestEdits = Math.max(2, Math.floor(folded.length / 3)) + 1;
    for (const word of known) {
        const edits = editsBetween(folded, foldKey(word));
        if (edits < fewestEdits && edits < word.length) {
            best = word;
            fewestEdits = edits;
        }
    }
    return best;
}
/** Two letters that changed places are one slip, not two. */
function editsBetween(a, b) {
    const edits = distance(a, b);
    return edits === 2 && [...a].sort().join() === [...b].sort().join() ? 1 : edits;
}
/** The remedy for an unknown word: its nearest neighbour, or else the choices. */
export function suggest(typed, known) {
    const word = nearest(typed, known);
    if (word !== undefined)
        return `Did you mean ${quote(word)}?`;
    if (known.length === 0)
        return 'None is defined.';
    const rest = known.length > 30 ? ', …' : '.';
    return `Use one of ${known.slice(0, 30).map(quote).join(', ')}${rest}`;
}
export function escapeRegExp(text) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
/** Matches this text and no other, by default in any letter case. */
export function exactly(text, flags = 'i') {
    return new RegExp(`^${escapeRegExp(text)}$`, flags);
}
/** A pattern for these words, with any white space between them. */
export function wordsPattern(text) {
    return text.split(/\s+/).map(escapeRegExp).join('\\s+');
}
