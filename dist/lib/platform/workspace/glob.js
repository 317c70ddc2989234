// Globs over a workspace.
import picomatch from 'picomatch';
import { joinPath, segmentsOf } from '../text/paths.js';
import { compareText } from '../text/problem.js';
import { isGitDirectory } from './workspace.js';
/** Tests a path in the repository against a glob that is relative to `root`. */
export function globMatcher(root, pattern) {
    const { base, glob } = splitGlob(root, pattern);
    if (glob === '')
        return (path) => path === base || path.startsWith(`${base}/`);
    const matches = picomatch(glob);
    const prefix = base === '' ? '' : `${base}/`;
    return (path) => path.startsWith(prefix) && matches(path.slice(prefix.length));
}
/**
 * The files that a glob matches, sorted. It walks the workspace and not the disk, so that a commit
 * gives the same answer as its checkout. Wildcards enter no symlinked folder, no `node_modules`
 * and no other repository.
 */
export async function expandGlob(workspace, root, pattern) {
    const { base, glob } = splitGlob(root, pattern);
    const matches = globMatcher(root, pattern);
    const found = [];
    async function walk(directory, depth) {
        const entries = await workspace.list(directory);
        if (directory !== base && entries.has('.git'))
            return;
        for (const [name, kind] of entries) {
            const path = joinPath(directory, name);
            if (isGitDirectory(name) || name === 'node_modules')
                continue;
            if (kind !== 'directory' && matches(path))
                found.push(path);
            if (kind === 'directory' && depth > 1)
                await walk(path, depth - 1);
        }
    }
    await walk(base, glob.includes('**') ? Number.POSITIVE_INFINITY : segmentsOf(glob).length);
    return found.sort(compareText);
}
function splitGlob(root, pattern) {
    const { base, glob } = picomatch.scan(pattern);
    return { base: joinPath(root, base), glob };
}
