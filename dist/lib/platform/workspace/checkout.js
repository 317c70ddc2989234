// Finds the repository around a project, and asks its git.
import fs from 'node:fs';
import path from 'node:path';
import { bytesIn, DOCUMENT_SIZE } from '../text/limits.js';
import { isAbsolutePath } from '../text/paths.js';
import { fail, quote } from '../text/problem.js';
import { relativeTo } from './disk.js';
/**
 * With no `.git` above it, the repository is `fallback` if that holds the project, else the project
 * itself.
 */
export function findCheckout(projectDirectory, fallback) {
    if (!fs.statSync(projectDirectory, { throwIfNoEntry: false })?.isDirectory()) {
        fail('file/missing', `There is no folder ${quote(projectDirectory)}. Check \`--cwd\` or \`working-directory\`.`);
    }
    const project = fs.realpathSync(projectDirectory);
    const outer = fallback && fs.existsSync(fallback) ? fs.realpathSync(fallback) : undefined;
    const bound = outer && isInside(outer, project) ? outer : undefined;
    const directory = repositoryAround(project, bound) ?? bound ?? project;
    return { directory, root: relativeTo(directory, project) };
}
/** The nearest folder that holds a `.git`, looking no higher than `bound`. */
export function repositoryAround(directory, bound) {
    if (fs.existsSync(path.join(directory, '.git')))
        return directory;
    const parent = path.dirname(directory);
    return parent === directory || directory === bound ? undefined : repositoryAround(parent, bound);
}
export function isInside(directory, file) {
    const relative = relativeTo(directory, file);
    return !/^\.\.(?:\/|$)/.test(relative) && !isAbsolutePath(relative);
}
/** What a git command prints, or nothing where there is no git, no repository or no answer. */
export function gitOutput(checkout, ...command) {
    const result = runGit(checkout, command);
    return result?.status === 0 ? result.stdout : undefined;
}
function runGit({ directory }, command) {
    if (!fs.existsSync(path.join(directory, '.git')))
        return undefined;
    // Most runs never ask, and are spared loading it.
    return process.getBuiltinModule('node:child_process').spawnSync('git', command, {
        cwd: directory,
        env: { ...process.env, GIT_NO_LAZY_FETCH: '1', GIT_OPTIONAL_LOCKS: '0' },
        maxBuffer: bytesIn(DOCUMENT_SIZE),
    });
}
export function originOf(checkout) {
    return gitOutput(checkout, 'config', '--get', 'remote.origin.url')?.toString().trim();
}
export function isInHistory(checkout, file) {
    return Boolean(gitOutput(checkout, '--literal-pathspecs', 'rev-list', '-1', 'HEAD', '--', file)?.length);
}
export function isSubmodule(checkout) {
    return (repositoryAround(path.dirname(checkout.directory)) !== undefined &&
        Boolean(gitOutput(checkout, 'rev-parse', '--show-superproject-working-tree')?.length));
}
/** Throws where git cannot tell, since a committed sample would then pass for a result. */
export function committedAmong(checkout, paths) {
    const listed = (...command) => {
        const result = runGit(checkout, ['--literal-pathspecs', ...command]);
        if (result && result.status !== 0) {
            const reason = (result.error?.message ?? String(result.stderr)).trim().replace(/\s+/g, ' ');
            fail('value/unavailable', `git cannot tell which reports are committed samples (git said: ${reason})`);
        }
        return result?.stdout.toString().split('\0').filter(Boolean) ?? [];
    };
    const found = [];
    // Windows allows a command line of 32,000 characters.
    for (let start = 0; start < paths.length; start += 100) {
        const tracked = listed('ls-files', '-z', '--', ...paths.slice(start, start + 100));
        const status = tracked.length > 0
            ? listed('status', '--porcelain', '--no-renames', '-z', '--', ...tracked)
            : [];
        const changed = new Set(status.map((line) => line.slice('XY '.length)));
        found.push(...tracked.filter((each) => !changed.has(each)));
    }
    return found;
}
/** Without starting git. A worktree or a submodule keeps its settings elsewhere, so it may be. */
export function mayBeSparse({ directory }) {
    const has = (name) => fs.existsSync(path.join(directory, '.git', name));
    return has('info/sparse-checkout') || (has('') && !has('HEAD'));
}
