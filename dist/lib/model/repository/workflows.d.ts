import type { Workspace } from '../../platform/workspace/workspace.js';
import { type Workflow } from './workflow.js';
export declare const WORKFLOWS = ".github/workflows";
export declare class Workflows {
    #private;
    /** `ci` is the file of the CI, where the user has named it. */
    constructor(workspace: Workspace, ci?: string);
    /** Their file names, sorted. */
    files(): Promise<string[]>;
    all(): Promise<Workflow[]>;
    /** The file of the first one whose file name or `name` matches. */
    find(pattern: RegExp): Promise<string | undefined>;
    /** The files of those that a badge finds under this file name, or under this `name`. */
    named(name: string): Promise<string[]>;
    /** The one that is the repository's CI. */
    ci(): Promise<Workflow | undefined>;
    /** The one that a user means by this path or file name, with or without its ending. */
    get(typed: string): Promise<Workflow>;
    /**
     * The file that `preset: workflow` shows when it names none. A usual name, or an only
     * workflow, is taken whatever it does.
     */
    presetDefault(): Promise<string | undefined>;
}
