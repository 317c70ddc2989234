// What a clone's commits say became of a file or a setting. A shallow clone only has fewer answers.
import { literal } from '../../platform/git.js';
import { directoryOf, isWithin } from '../../platform/text/paths.js';
import { WORKFLOWS } from './workflows.js';
export class History {
    #git;
    constructor(git) {
        this.#git = git;
    }
    /** Where a file has gone within its folder, by the renames in the history. */
    renamedTo(file) {
        let present;
        for (const { path, to } of this.#git.renamesIn(directoryOf(file))) {
            if (path === file || path === present)
                present = to;
        }
        return present;
    }
    /** The last commit that changed one of these pathspecs, or with a pattern, a matching line of one. */
    lastChange(paths, pattern) {
        return this.#git.log({ paths, pattern, limit: 1 })[0];
    }
    /** The commit that deleted these files or folders, if that is the last thing that happened to them. */
    deletionOf(paths) {
        const last = this.lastChange(paths.map(literal));
        const changes = last ? this.#git.changesIn(last) : [];
        const own = changes.filter(({ path }) => paths.some((each) => isWithin(each, path)));
        return own.length > 0 && own.every(({ status }) => status === 'D') ? last : undefined;
    }
    /** The workflows that a commit changed in one of these ways, such as `AM` for added or modified. */
    workflowsIn(commit, statuses) {
        return this.#git
            .changesIn(commit)
            .filter(({ status, path }) => statuses.includes(status) && directoryOf(path) === WORKFLOWS);
    }
}
