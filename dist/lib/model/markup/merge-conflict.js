// The marks that git leaves where it could not merge.
export function hasMergeConflict(text) {
    return (text.includes('<<<<<<<') && /^<{7}(?: .*)?\r?$/m.test(text) && /^>{7}(?: .*)?\r?$/m.test(text));
}
