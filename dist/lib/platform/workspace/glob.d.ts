import { type Workspace } from './workspace.js';
/** Tests a path in the repository against a glob that is relative to `root`. */
export declare function globMatcher(root: string, pattern: string): (path: string) => boolean;
/**
 * The files that a glob matches, sorted. It walks the workspace and not the disk, so that a commit
 * gives the same answer as its checkout. Wildcards enter no symlinked folder, no `node_modules`
 * and no other repository.
 */
export declare function expandGlob(workspace: Workspace, root: string, pattern: string): Promise<string[]>;
