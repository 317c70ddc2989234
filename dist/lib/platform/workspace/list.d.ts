import { type Workspace } from './workspace.js';
export interface NamedFile {
    /** As it was named. Readers open it here, so relative URLs start from here. */
    name: string;
    /** False for a glob's match. */
    outright: boolean;
}
/** A pattern that starts with `!` takes out what the earlier ones found. */
export declare function listFiles(workspace: Workspace, root: string, patterns: readonly string[]): Promise<NamedFile[]>;
