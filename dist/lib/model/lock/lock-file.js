// Where a project's lock lies, and what it holds there.
import { dataText } from '../../platform/text/data-text.js';
import { DATA_FILE_SIZE } from '../../platform/text/limits.js';
import { directoryOf, joinPath, nameOf } from '../../platform/text/paths.js';
import { fail } from '../../platform/text/problem.js';
import { EMPTY_LOCK, LOCK_NAME, parseLock } from './lock.js';
const DEFAULT_NAMES = ['assets.yml', 'assets.yaml'];
/**
 * The lock is beside the manifest. That of a shared manifest is in `sharedRoot`, the project's
 * root.
 */
export async function readLockFile(workspace, manifestPath, sharedRoot) {
    const directory = sharedRoot ?? directoryOf(manifestPath);
    const name = nameOf(manifestPath);
    const manifest = sharedRoot !== undefined || DEFAULT_NAMES.includes(name) ? undefined : name;
    const siblings = await workspace.list(directory);
    const named = joinPath(directory, LOCK_NAME);
    if (siblings.has(LOCK_NAME) && siblings.get(LOCK_NAME) !== 'file') {
        fail('lock/invalid', 'The lock must be a regular file. Remove what is there.', { file: named });
    }
    const { path } = await workspace.resolve(named);
    const bytes = (await workspace.read(path, DATA_FILE_SIZE))?.bytes;
    const lock = bytes ? parseLock(dataText(bytes, path), path) : { ...EMPTY_LOCK, manifest };
    const writers = lock.manifest ? [lock.manifest] : DEFAULT_NAMES;
    const owner = lock.manifest === manifest ? undefined : writers.find((writer) => siblings.has(writer));
    return owner
        ? { path, bytes: undefined, lock: EMPTY_LOCK, owner }
        : { path, bytes, lock: { ...lock, manifest } };
}
/** Each project has a folder of its own on a badges branch, which lets several share one. */
export function branchLockPath({ path }) {
    return path.replace(/(?<=^|\/)\.github\/(?=[^/]+$)/, '');
}
