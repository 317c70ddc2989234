// An image as a document shows it, in whichever markup, and where each of its parts is written.
/** Every URL that it may show. Relative ones start at the document's folder. */
export function urlsShownBy({ src, sources }) {
    const candidates = sources.flatMap(({ srcset }) => srcset.value.trim().split(/\s+[\d.]+[xw]\s*,?\s*|,\s+/));
    return [...new Set([src.value.trim(), ...candidates])].filter(Boolean);
}
/** Its URLs, its link and its alt text. */
export function partsOf({ src, sources, href, alt }) {
    return [src, ...sources.map(({ srcset }) => srcset), href, alt].filter((part) => part !== undefined);
}
/** The places where an image is written or shown. */
export function spansOf(image) {
    return [image, ...(image.substitution?.uses ?? [])];
}
/** Whether text outside `users` would change too, if this part did. `usesOf` is the markup's. */
export function isShared(text, usesOf, { definition }, users) {
    if (!definition)
        return false;
    const uses = Array.from(text.matchAll(usesOf(definition.label)), ({ index }) => index);
    return uses.some((at) => ![definition, ...users].some(({ start, end }) => start <= at && at < end));
}
/** The span of a group that a pattern with the `d` flag matched, in a text that starts at `offset`. */
export function spanOfGroup(match, group, offset) {
    const [start, end] = match.indices?.[group] ?? [];
    return start === undefined || end === undefined
        ? undefined
        : { start: start + offset, end: end + offset };
}
