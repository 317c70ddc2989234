// Takes an image out of an AsciiDoc document.
import { removalOf } from '../edit/removal.js';
const WRAPPERS = [
    // With nothing in its brackets, a conditional on one line would open a block.
    [/ifn?def::[^\s[]+\[$/, /^\]/],
    [/ifn?def::[^\s[]+\[\]$/, /^endif::[^\s[]*\[\]/],
    [/\+{4,}$/, /^\+{4,}/],
    // A role or a title would pass to the next block.
    [/(?<=^|[\r\n])(?:\[[^[\]\r\n]*\]|\.\w[^\r\n]*)$/, /^(?=[ \t]*(?:\r\n?|\n|$))/],
];
export function removeImage(text, image) {
    const isCell = /^\|===/m.test(text) && /\|\s*$/.test(text.slice(0, image.start).slice(-200));
    return removalOf(text, image, { isCell, wrappers: WRAPPERS });
}
