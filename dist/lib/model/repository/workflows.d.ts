import type { Workspace } from '../../platform/workspace/workspace.js';
import type { Workflow } from './workflow.js';
export declare const WORKFLOWS = ".github/workflows";
export declare class Workflows {
    #private;
    constructor(workspace: Workspace);
    /** Their file names, sorted. */
    files(): Promise<string[]>;
    all(): Promise<Workflow[]>;
    /** The file of the first one whose file name or `name` matches. */
    find(pattern: RegExp): Promise<string | undefined>;
    /** The files of those that a badge finds under this file name, or under this `name`. */
    named(name: string): Promise<string[]>;
    /** The file of the one that is the repository's CI. */
    ci(): Promise<string | undefined>;
    /**
     * The file that `preset: workflow` shows when it names none. Released manifests rely on the usual
     * names and on an only workflow, whatever those do.
     */
    presetDefault(): Promise<string | undefined>;
}
