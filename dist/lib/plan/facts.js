import { DATA_FILE_SIZE } from '../text/limits.js';
import { ancestry, directoryOf, joinPath } from '../text/paths.js';
import { fail, messageOf } from '../text/problem.js';
import { parseRepository, repositoryField } from './repository.js';
/** Reads what the repository's own files say, once, and only what the manifest asks about. */
export class Facts {
    #workspace;
    #situation;
    #manifest;
    #packages = new Map();
    #repository;
    constructor(workspace, situation, manifest = { repository: undefined, names: new Set() }) {
        this.#workspace = workspace;
        this.#situation = situation;
        this.#manifest = manifest;
    }
    async scopeFor(document, lock) {
        const directory = directoryOf(document);
        return {
            root: this.#situation.root,
            directory,
            lock,
            names: await this.#presetNames(directory),
            repository: this.#uses('repo.') ? await this.repository() : undefined,
            package: this.#uses('package.') ? await this.nearestPackage(directory) : undefined,
        };
    }
    repository() {
        this.#repository ??= this.#findRepository();
        return this.#repository;
    }
    async #presetNames(directory) {
        const names = {};
        for (const need of this.#manifest.names) {
            if (!need.startsWith('preset.'))
                continue;
            const kind = need.slice('preset.'.length);
            const { findName } = await import('./package-names.js');
            names[kind] = await findName(kind, this.#workspace, directory, this.#situation.root);
        }
        return names;
    }
    #uses(prefix) {
        return [...this.#manifest.names].some((name) => name.startsWith(prefix));
    }
    async #findRepository() {
        const { root, surroundings } = this.#situation;
        const parse = (text) => parseRepository(text, surroundings.server);
        return (parse(this.#manifest.repository) ??
            parse(repositoryField((await this.nearestPackage(root))?.data)) ??
            parse(surroundings.slug) ??
            parse(surroundings.origin?.()));
    }
    async nearestPackage(directory) {
        for (const folder of ancestry(directory)) {
            if (!(await this.#workspace.list(folder)).has('package.json'))
                continue;
            const file = this.#packages.get(folder) ?? this.#readPackage(joinPath(folder, 'package.json'));
            this.#packages.set(folder, file);
            return file;
        }
        return undefined;
    }
    async #readPackage(path) {
        const text = await this.#workspace.readText(path, DATA_FILE_SIZE);
        try {
            return { path, data: JSON.parse(text ?? '') };
        }
        catch (thrown) {
            fail('file/invalid-json', `This is not JSON: ${messageOf(thrown)}. Mend it.`, { file: path });
        }
    }
}
