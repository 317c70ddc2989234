// Runs git, with a method for each question. Nothing here writes, and nothing fetches.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { bytesIn, REPORT_SIZE } from './text/limits.js';
import { memoized } from './text/memoize.js';
import { fail } from './text/problem.js';
// The user's own settings must not change what is printed.
const LOG = ['log', '--no-follow', '--no-show-signature', '--no-textconv', '--no-color'];
const CHANGES = ['--find-renames', '--name-status', '-z'];
const LISTED_CHANGE = /(?:(R)\d*\0([^\0]+)\0([^\0]+)|([A-Z])\0([^\0]+))\0/g;
// Windows allows a command line of 32,000 characters.
const PATHS_AT_ONCE = 100;
/** A pathspec for exactly this path. */
export function literal(path) {
    return `:(literal)${path}`;
}
/** With no git or no repository, every answer is empty. */
export class Git {
    #directory;
    #answers = new Map();
    /** `directory` is the root of a working tree. */
    constructor(directory) {
        this.#directory =
            directory && fs.existsSync(path.join(directory, '.git')) ? directory : undefined;
    }
    get isRepository() {
        return this.#directory !== undefined;
    }
    remoteUrl(remote) {
        return this.#remoteSettings(`remote.${remote}.url`)[0];
    }
    /** Whether the clone has all of the remote's branches, and their whole history. */
    hasAllOf(remote) {
        const refspecs = this.#remoteSettings(`remote.${remote}.fetch`);
        return refspecs.some((refspec) => /^\+?refs\/heads\/\*:/.test(refspec)) && !this.isShallow();
    }
    isShallow() {
        return this.#line('rev-parse', '--is-shallow-repository') === 'true';
    }
    isSparse() {
        // A worktree or a submodule keeps its settings elsewhere. For any other clone, git need not start.
        const has = (name) => fs.existsSync(`${this.#directory}/.git/${name}`);
        const mayBe = this.isRepository && (has('info/sparse-checkout') || !has('HEAD'));
        return mayBe && this.#line('config', '--bool', 'core.sparseCheckout') === 'true';
    }
    isSubmodule() {
        return this.#line('rev-parse', '--show-superproject-working-tree') !== undefined;
    }
    /** The local branches, or those that were fetched from a remote. */
    branches(remote) {
        const names = this.#refsIn(remote ? `refs/remotes/${remote}/` : 'refs/heads/').keys();
        return [...names].filter((name) => name !== 'HEAD');
    }
    /** The branch that was the remote's default one when the clone last asked. */
    remoteHead(remote) {
        const folder = `refs/remotes/${remote}/`;
        return this.#refsIn(folder).get('HEAD')?.slice(folder.length) || undefined;
    }
    hasTag(name) {
        return this.#line('for-each-ref', '--count=1', `refs/tags/${name}`) !== undefined;
    }
    head() {
        return this.#line('rev-parse', 'HEAD');
    }
    currentBranch() {
        return this.#line('symbolic-ref', '--short', 'HEAD');
    }
    isAncestor(older, newer) {
        return this.#line('rev-list', '--count', `${newer}..${older}`) === '0';
    }
    /** Whether any remote branch has the commit that is checked out. */
    isHeadPushed() {
        return this.#line('for-each-ref', '--contains', 'HEAD', 'refs/remotes') !== undefined;
    }
    /** When a commit was made, in seconds. */
    timeOf(revision) {
        return Number(this.#line(...LOG, '-1', '--format=%ct', revision, '--'));
    }
    /** A blob, by its id or as `COMMIT:PATH`. */
    blob(name) {
        return this.#run('cat-file', 'blob', name);
    }
    /** The mode of each entry in a folder of a commit. */
    entriesAt(commit, folder) {
        const rows = this.#ask('ls-tree', '-z', `${commit}:${folder}`).matchAll(/(\d+) .*?\t([^\0]*)\0/g);
        return new Map(Array.from(rows, ([, mode = '', name = '']) => [name, mode]));
    }
    /** The files of a commit that have a line which matches. */
    filesWith(pattern, paths, commit = 'HEAD') {
        const search = ['grep', '--no-color', '-I', '-i', '-E', '-l', '-z', '-e', pattern];
        const hits = this.#names(...search, commit, '--', ...paths);
        return hits.map((hit) => hit.slice(`${commit}:`.length));
    }
    /** The newest comes first. */
    log({ paths, pattern, after, limit }) {
        const filters = [
            ...(limit ? [`-${limit}`] : []),
            ...(pattern ? ['--regexp-ignore-case', `-G${pattern}`] : []),
            ...(after ? [`${after.id}..HEAD`] : []),
        ];
        const lines = this.#ask(...LOG, '--format=%h %s', ...filters, '--', ...paths);
        return Array.from(lines.matchAll(/^(\w+) (.*)/gm), ([, id = '', subject = '']) => ({
            id,
            subject,
        }));
    }
    isInHistory(file) {
        return this.log({ paths: [literal(file)], limit: 1 }).length > 0;
    }
    changesIn({ id }) {
        return parseChanges(this.#ask('diff-tree', '-r', '--root', '--no-commit-id', ...CHANGES, id));
    }
    /** Every renaming and deletion in a folder, the oldest first. */
    renamesIn(folder) {
        const filter = ['--reverse', '--diff-filter=RD', '--format=', '--', literal(folder)];
        return parseChanges(this.#ask(...LOG, ...CHANGES, ...filter));
    }
    /** The tracked files, or those that the pathspecs match. */
    trackedFiles(...paths) {
        return this.#names('ls-files', '-z', '--', ...paths);
    }
    /** The same, with the new files that git does not ignore. */
    projectFiles(...paths) {
        return [
            ...new Set(this.#names('ls-files', '-z', '--cached', '--others', '--exclude-standard', '--', ...paths)),
        ];
    }
    /** The tracked files that a sparse checkout leaves out. */
    skippedFiles(paths) {
        const lines = this.#names('ls-files', '-t', '-z', '--', ...paths);
        return lines.flatMap((line) => (line.startsWith('S ') ? line.slice('S '.length) : []));
    }
    /** Those of the files that differ from the last commit, or are not in it. */
    changedAmong(files) {
        const lines = this.#run('status', '--porcelain', '--no-renames', '-z', '--', ...files.map(literal));
        return namesIn(lines).map((line) => line.slice('XY '.length));
    }
    /** Those that are just as the last commit has them. Throws where git cannot tell. */
    committedAmong(files) {
        const found = [];
        for (let start = 0; start < files.length && this.isRepository; start += PATHS_AT_ONCE) {
            const batch = files.slice(start, start + PATHS_AT_ONCE).map(literal);
            const { status, error, stderr, stdout } = this.#spawn(['ls-files', '-z', '--', ...batch]);
            if (status !== 0) {
                const reason = (error?.message ?? String(stderr)).trim().replace(/\s+/g, ' ');
                fail('value/unavailable', `git cannot tell which reports are committed samples (git said: ${reason})`);
            }
            const tracked = namesIn(stdout);
            const changed = new Set(tracked.length > 0 ? this.changedAmong(tracked) : []);
            found.push(...tracked.filter((file) => !changed.has(file)));
        }
        return found;
    }
    ignoredAmong(files) {
        const command = ['-c', 'core.quotePath=false', 'check-ignore', '--verbose', '--', ...files];
        const rows = String(this.#run(...command) ?? '').matchAll(/^(.+?):(\d+):([^!].*)\t(.*)/gm);
        return Array.from(rows, ([, file = '', line, pattern = '', path = '']) => ({
            path,
            pattern,
            place: { file, line: Number(line) },
        }));
    }
    /** Each ref in a folder, with its target if it is a symbolic one. */
    #refsIn(folder) {
        const format = '--format=%(refname) %(symref)';
        const rows = this.#ask('for-each-ref', format, 'refs/heads', 'refs/remotes').matchAll(/(\S+) (.*)/g);
        return new Map([...rows].flatMap(([, ref = '', target = '']) => ref.startsWith(folder) ? [[ref.slice(folder.length), target]] : []));
    }
    #remoteSettings(key) {
        return this.#ask('config', '--get-regexp', '^remote\\.')
            .split(/\r?\n/)
            .flatMap((line) => (line.startsWith(`${key} `) ? line.slice(key.length + 1) : []));
    }
    #line(...command) {
        return this.#ask(...command).trim() || undefined;
    }
    #names(...command) {
        return namesIn(this.#ask(...command));
    }
    /** For what no run changes, so that the doctor's rules can ask again for every badge. */
    #ask(...command) {
        return memoized(this.#answers, command.join('\0'), () => String(this.#run(...command) ?? ''));
    }
    #run(...command) {
        const result = this.isRepository ? this.#spawn(command) : undefined;
        return result?.status === 0 ? result.stdout : undefined;
    }
    #spawn(command) {
        return spawnSync('git', command, {
            cwd: this.#directory,
            env: { ...process.env, GIT_NO_LAZY_FETCH: '1', GIT_OPTIONAL_LOCKS: '0' },
            maxBuffer: bytesIn(REPORT_SIZE),
        });
    }
}
function namesIn(listing = '') {
    return String(listing).split('\0').filter(Boolean);
}
function parseChanges(listing) {
    return Array.from(listing.matchAll(LISTED_CHANGE), ([, renamed, from, to, status, path]) => ({
        status: renamed ?? status ?? '',
        path: from ?? path ?? '',
        to,
    }));
}
