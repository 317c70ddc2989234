class RemarkNeeded extends Error {
}
let loaded;
/**
 * remark skips a leading byte-order mark and counts from behind it. By now one can only be content.
 */
export function forRemark(source) {
    return source.replace(/^\ufeff/, '\u200b');
}
/** For callers that cannot wait. */
export function provideRemark(parse) {
    loaded = parse;
}
export function parseWithRemark(source) {
    if (!loaded)
        throw new RemarkNeeded('Call this inside withRemark, or after provideRemark.');
    return loaded(source);
}
/**
 * Runs `work`, which must be pure, and runs it again with remark loaded if it turns out to need
 * that.
 */
export async function withRemark(work) {
    try {
        return work();
    }
    catch (thrown) {
        if (!(thrown instanceof RemarkNeeded))
            throw thrown;
        provideRemark((await import('./parse-piece.js')).parsePiece);
        return work();
    }
}
