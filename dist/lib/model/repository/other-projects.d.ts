import type { FileField } from './ecosystem.js';
interface OtherProject {
    file: RegExp;
    /** Where such a project usually states its version. With no `file`, in the project's own. */
    version?: Partial<FileField> & ({
        path: string;
    } | {
        match: string;
    });
}
export declare const OTHER_PROJECTS: readonly OtherProject[];
export {};
