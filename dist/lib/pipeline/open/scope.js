// What the names in a manifest stand for, as seen from one document.
import { readBadge } from '../../model/catalog/badge-ref.js';
import { lockedValue, staleValue } from '../../model/lock/lock.js';
import { branchLockPath } from '../../model/lock/lock-file.js';
import { checkName } from '../../model/manifest/template.js';
import { urlsShownBy } from '../../model/page/document-image.js';
import { pageOf } from '../../model/page/page.js';
import { scalarText, valueAt } from '../../platform/text/data-text.js';
import { directoryOf, nameOf } from '../../platform/text/paths.js';
import { fail, ProblemError, quote, tryOrUndefinedSync } from '../../platform/text/problem.js';
import { suggest } from '../../platform/text/suggest.js';
/** A document at `name`, as far as it bears on a scope. Its images are listed once, if at all. */
export function contextOf(document, name) {
    const images = () => tryOrUndefinedSync(() => pageOf(document))?.images ?? [];
    return { directory: directoryOf(name), images };
}
/** Looks up only what the manifest asks about. */
export async function scopeOf(opened, documentContext) {
    const { manifest, repository, request } = opened;
    const { directory } = documentContext;
    const needs = (prefix) => [...manifest.names].flatMap((name) => name.startsWith(prefix) ? name.slice(prefix.length) : []);
    const scope = {
        root: request.root,
        directory,
        branchFolder: opened.lockFile && directoryOf(branchLockPath(opened.lockFile)),
        names: {},
        facts: {},
        repository: needs('repo.').length > 0 ? await repository.name() : undefined,
        package: needs('package.').length > 0
            ? await repository.ownPackage(directory, manifest.names.has('package.version'))
            : undefined,
    };
    if (valueAt(scope.package?.data, ['private'])) {
        const name = scalarText(valueAt(scope.package?.data, ['name']));
        const urls = documentContext.images?.().flatMap(urlsShownBy) ?? [];
        scope.isUnpublished = !urls.some((url) => readBadge(url).name === name);
    }
    for (const source of needs('preset.'))
        scope.names[source] = await defaultName(source, opened, documentContext);
    for (const fact of needs('fact.')) {
        scope.facts[fact] = await repository.fact(fact, documentContext);
    }
    if (manifest.names.has('least') || manifest.names.has('fact.toolchain'))
        scope.leastVersion = (await import('../../model/manifest/least-version.js')).leastVersion;
    if (manifest.names.has('folder.name'))
        scope.folderName = nameOf(directory);
    if (manifest.names.has('reports'))
        scope.packageFolder = await repository.packageFolder(directory);
    return scope;
}
async function defaultName(source, { repository }, documentContext) {
    if (source === 'workflow')
        return { name: await repository.workflows.presetDefault() };
    if (source === 'license')
        return { name: await repository.licenseFile(documentContext.directory) };
    const choice = await (await repository.packages()).choose(source, documentContext);
    if (!('package' in choice))
        return { name: undefined, ...choice };
    const { name, file, published } = choice.package;
    return { name, file, unpublished: !published, mentioned: choice.mentioned };
}
/** Two documents with the same key show the same images, though perhaps by other relative URLs. */
export function scopeKey(scope) {
    const { package: file, names, facts, packageFolder, folderName } = scope;
    const fields = Object.values(facts).map((fact) => fact && 'field' in fact ? [fact.field, fact.folder] : fact);
    return JSON.stringify([file?.path, names, fields, packageFolder, folderName, scope.isUnpublished]);
}
export function factIn({ facts }, name) {
    const fact = facts[name];
    return fact && 'field' in fact ? fact : undefined;
}
export function requireRepository({ repository }) {
    if (repository)
        return repository;
    fail('template/no-repository', 'Cannot tell which repository this is. Add `repository: OWNER/NAME` to the manifest.');
}
export function lookupIn(scope, manifest, lock) {
    const lookup = (name) => {
        if (manifest.values.has(name)) {
            const value = lockedValue(lock, manifest, name);
            if (value === undefined)
                throw new ProblemError([staleValue(manifest, name)]);
            return value;
        }
        checkName(name, []);
        const [group, ...keys] = name.split('.');
        if (group === 'folder')
            return folderNameIn(scope);
        if (group === 'package')
            return packageField(scope.package, keys);
        return requireRepository(scope)[keys[0]];
    };
    lookup.leastVersion = scope.leastVersion;
    return lookup;
}
function folderNameIn({ folderName }) {
    return (folderName ||
        fail('template/unknown-name', 'A document in the repository’s root has no `${folder.name}`. Use `${repo.name}` there.'));
}
function packageField(file, keys) {
    const name = keys.join('.');
    if (!file) {
        fail('template/no-package', `There is no package file, such as package.json or Cargo.toml, to read ${quote(name)} from. Add one, or write the value out.`);
    }
    const value = valueAt(file.data, keys);
    const remedy = value === undefined ? suggest(name, Object.keys(file.data ?? {})) : 'Name a field inside it.';
    return (scalarText(value) ??
        fail('template/unknown-name', `${quote(file.path)} has no text at ${quote(name)}. ${remedy}`));
}
