// A repository's owner, name and page, however they are written.
import { valueAt } from '../../platform/text/data-text.js';
const GITHUB = 'https://github.com';
const SHORT = /^(?:github:)?([\w.-]+)\/([\w.-]+?)(?:\.git)?(?:#.*)?$/;
const REMOTE = /^(?:(?:git\+)?(?<scheme>[a-z]+):\/\/)?(?:[^/]*@)?(?<host>[\w.-]+)(?<port>:\d+(?=\/[^/]+\/))?[:/](?<owner>[\w.-]+)\/(?<name>[\w.-]+?)(?:\.git)?(?:[/#].*)?$/i;
/** Reads `owner/name` or any spelling of a git URL. Credentials in it are dropped. */
export function parseRepository(text, server = GITHUB) {
    // A remote may be a folder on this machine.
    if (/^[./]/.test(text ?? ''))
        return undefined;
    const [, owner, name] = SHORT.exec(text ?? '') ?? [];
    if (owner && name)
        return { owner, name, url: `${server}/${owner}/${name}` };
    const remote = REMOTE.exec(text ?? '')?.groups;
    if (!remote?.host || !remote.owner || !remote.name)
        return undefined;
    const isWeb = /^https?$/i.test(remote.scheme ?? '');
    // Over SSH a host such as `github-work` or `github.com-work` is an alias in someone's config.
    const isAlias = !isWeb && !/\.[a-z]+$/i.test(remote.host);
    const origin = isAlias ? server : `https://${remote.host}${isWeb ? (remote.port ?? '') : ''}`;
    return { owner: remote.owner, name: remote.name, url: `${origin}/${remote.owner}/${remote.name}` };
}
/** The `repository` field of a package.json, in either of its forms. */
export function repositoryField(packageData) {
    const field = valueAt(packageData, ['repository', 'url']) ?? valueAt(packageData, ['repository']);
    return typeof field === 'string' ? field : undefined;
}
export function slugOf({ owner, name }) {
    return `${owner}/${name}`;
}
/** GitHub ignores letter case. */
export function isSameRepository(a, b) {
    return a !== undefined && b !== undefined && slugOf(a).toLowerCase() === slugOf(b).toLowerCase();
}
/** The address of the server that it is on. */
export function serverOf(repository) {
    return repository.url.slice(0, -`/${slugOf(repository)}`.length);
}
