// What the repository says of itself.
import { DATA_FILE_SIZE } from '../../platform/text/limits.js';
import { ancestry, joinPath, relativePath } from '../../platform/text/paths.js';
import { fail, messageOf } from '../../platform/text/problem.js';
import { isAmongSamples, packageFolderOf } from './package-folders.js';
import { enterpriseServerOf, parseRepository, repositoryField, slugOf, } from './repository.js';
import { Workflows } from './workflows.js';
export function isLicenseFile(name) {
    return /^(?:(?:un)?licen[cs]e|copying)(?:$|[.-])/i.test(name);
}
/** Reads each answer once, and only when it is asked for. */
export class RepositoryFiles {
    workflows;
    #workspace;
    #root;
    #environment;
    #named;
    #packages = new Map();
    #packageList;
    #repository;
    /** `named` is the manifest's `repository`. */
    constructor(workspace, { root, environment }, named) {
        this.workflows = new Workflows(workspace);
        this.#workspace = workspace;
        this.#root = root;
        this.#environment = environment;
        this.#named = named;
    }
    repository() {
        this.#repository ??= this.#findRepository();
        return this.#repository;
    }
    /** Loaded when it is first needed, since it brings a parser for each kind of file. */
    packages() {
        this.#packageList ??= import('./packages.js').then((module) => new module.Packages(this.#workspace, async () => (await this.repository())?.name));
        return this.#packageList;
    }
    /** A fact of the package that a document is about. */
    async fact(fact, context, among) {
        const { lookUpFact } = await import('./facts.js');
        return lookUpFact(fact, await this.packages(), context, among);
    }
    /** Nothing where the files do not say. `among` are the ecosystems to look in. */
    async knownFact(fact, context, among) {
        const found = await this.fact(fact, context, among);
        return 'field' in found ? found : undefined;
    }
    /** The package below the project's root that a folder belongs to. A site or a sample is none. */
    async packageFolder(directory) {
        const folder = await packageFolderOf(this.#workspace, this.#root, directory);
        const path = relativePath(this.#root, folder);
        return path === '' || (isAmongSamples(path) && !path.includes('/')) ? undefined : folder;
    }
    /** The nearest one, as a path from the project root. */
    async licenseFile(directory) {
        for (const folder of ancestry(directory)) {
            const names = [...(await this.#workspace.list(folder)).keys()].sort();
            const file = names.find(isLicenseFile);
            if (file)
                return relativePath(this.#root, joinPath(folder, file));
        }
        return undefined;
    }
    /** As the manifest or package.json names it, which is the same in every clone. */
    async statedRepository() {
        return (this.#parse(this.#named) ??
            this.#parse(repositoryField((await this.nearestPackage(this.#root))?.data)));
    }
    /** The one that a workflow runs in, or that the Action is told to work on. */
    runnersRepository() {
        return this.#parse(this.#environment.slug);
    }
    async #findRepository() {
        return (await this.statedRepository()) ?? this.runnersRepository() ?? this.originRepository();
    }
    originRepository() {
        return this.#parse(this.#environment.origin?.());
    }
    /** Whether `OWNER/NAME` alone would mean this repository. */
    isOnOwnServer(repository) {
        return this.#parse(slugOf(repository))?.url === repository.url;
    }
    #parse(text) {
        const { server, origin } = this.#environment;
        // Outside a workflow, only the remote knows which server `OWNER/NAME` is on.
        return text ? parseRepository(text, server ?? enterpriseServerOf(origin?.())) : undefined;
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
            fail('file/invalid-json', `This is not JSON: ${messageOf(thrown)}. Fix it.`, { file: path });
        }
    }
}
