import type { Files } from '../../ecosystem.js';
export interface Definition {
    name: string;
    text: string;
    file: string;
    isConditional: boolean;
}
export interface MsBuildProject {
    /** A later one replaces an earlier one. */
    definitions: Definition[];
    /** Of the project's file, and of each that it imports. */
    texts: string[];
}
export declare function readProject(project: string, files: Files): Promise<MsBuildProject>;
