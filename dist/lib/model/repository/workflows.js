// A repository's workflows. They are read once, and only where their file names do not answer.
import { MANIFEST_SIZE } from '../../platform/text/limits.js';
import { tryOrUndefined } from '../../platform/text/problem.js';
import { exactly } from '../../platform/text/suggest.js';
export const WORKFLOWS = '.github/workflows';
export class Workflows {
    #workspace;
    #all;
    constructor(workspace) {
        this.#workspace = workspace;
    }
    /** Their file names, sorted. */
    async files() {
        const names = [...(await this.#workspace.list(WORKFLOWS)).keys()];
        return names.filter((name) => /\.ya?ml$/.test(name)).sort();
    }
    all() {
        this.#all ??= this.#read();
        return this.#all;
    }
    /** The file of the first one whose file name or `name` matches. */
    async find(pattern) {
        return ((await this.files()).find((file) => pattern.test(file)) ??
            (await this.all()).find(({ name = '' }) => pattern.test(name))?.file);
    }
    /** The files of those that a badge finds under this file name, or under this `name`. */
    async named(name) {
        if (name === '')
            return [];
        if ((await this.files()).includes(name))
            return [name];
        const matches = (await this.all()).filter((each) => exactly(name).test(each.name ?? ''));
        return matches.map(({ file }) => file);
    }
    /** The file of the one that is the repository's CI. */
    async ci() {
        const { ciWorkflow } = await import('./ci-workflow.js');
        return ciWorkflow(await this.all())?.file;
    }
    /**
     * The file that `preset: workflow` shows when it names none. A usual name, or an only
     * workflow, is taken whatever it does.
     */
    async presetDefault() {
        const { isOurFile, usualFile } = await import('./ci-workflow.js');
        const files = (await this.files()).filter((file) => !isOurFile(file));
        return usualFile(files) ?? (files.length === 1 ? files[0] : this.ci());
    }
    async #read() {
        const { parseWorkflow } = await import('./workflow.js');
        const workflows = [];
        for (const file of await this.files()) {
            const path = `${WORKFLOWS}/${file}`;
            const text = await tryOrUndefined(() => this.#workspace.readText(path, MANIFEST_SIZE));
            workflows.push(parseWorkflow(path, text ?? ''));
        }
        return workflows;
    }
}
