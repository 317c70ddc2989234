import { type FileField, type Files, type Unstated } from '../../ecosystem.js';
export interface PythonProject {
    folder: string;
    name: string;
    /** The file that names it. */
    file: string;
    /** A field of pyproject.toml. */
    field(path: string): unknown;
    texts: Record<'toml' | 'cfg' | 'py', string>;
    files: Files;
}
export declare function versionOf(project: PythonProject): Promise<FileField[] | Unstated>;
export declare function inSetupCall(file: string, keyword: string): FileField;
