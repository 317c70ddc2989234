// Paths as git and URLs write them: with `/` on every system, and '' for the root.
// They do not come from node:path, so that the library bundles for a browser.
/** Joins and resolves `.` and `..`. A path that climbs out of the root starts with `..`. */
export function joinPath(...parts) {
    const segments = [];
    for (const segment of parts.join('/').split('/')) {
        if (segment === '' || segment === '.')
            continue;
        if (segment === '..' && segments.length > 0 && segments.at(-1) !== '..')
            segments.pop();
        else
            segments.push(segment);
    }
    return segments.join('/');
}
export function directoryOf(path) {
    return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
export function nameOf(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
export function segmentsOf(path) {
    return path === '' ? [] : path.split('/');
}
export function relativePath(directory, path) {
    const from = segmentsOf(directory);
    const to = segmentsOf(path);
    let shared = 0;
    while (shared < from.length && from[shared] === to[shared])
        shared++;
    return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/');
}
/** The folder, then each of its parents up to the root. */
export function ancestry(directory) {
    return directory === '' ? [''] : [directory, ...ancestry(directoryOf(directory))];
}
/** Whether the path is the folder itself, or lies below it. */
export function isWithin(folder, path) {
    return folder === '' || path === folder || path.startsWith(`${folder}/`);
}
export function withSlashes(path) {
    return path.replaceAll('\\', '/');
}
export function isAbsolutePath(path) {
    return /^(?:[a-z]:)?[\\/]/i.test(path);
}
export function encodePath(path) {
    return path.split('/').map(encodeURIComponent).join('/');
}
/** A repository, as `OWNER/NAME`. */
export const SLUG = /^[\w.-]+\/[\w.-]+$/;
/** What `git check-ref-format` takes, and no full name of a ref. */
export function isBranchName(name) {
    return !/[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|^[/.-]|\/\.|[/.]$|\.lock(?:\/|$)|^refs\//u.test(name);
}
