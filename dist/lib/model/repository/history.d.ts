import { type Commit, type FileChange, type Git } from '../../platform/git.js';
export declare class History {
    #private;
    constructor(git: Git);
    /** Where a file has gone within its folder, by the renames in the history. */
    renamedTo(file: string): string | undefined;
    /** The last commit that changed one of these pathspecs, or with a pattern, a matching line of one. */
    lastChange(paths: readonly string[], pattern?: string): Commit | undefined;
    /** The commit that deleted these files or folders, if that is the last thing that happened to them. */
    deletionOf(paths: readonly string[]): Commit | undefined;
    /** The workflows that a commit changed in one of these ways, such as `AM` for added or modified. */
    workflowsIn(commit: Commit, statuses: string): FileChange[];
}
