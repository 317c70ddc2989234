/** Joins and resolves `.` and `..`. A path that climbs out of the root starts with `..`. */
export declare function joinPath(...parts: string[]): string;
export declare function directoryOf(path: string): string;
export declare function nameOf(path: string): string;
export declare function segmentsOf(path: string): string[];
export declare function relativePath(directory: string, path: string): string;
/** The folder, then each of its parents up to the root. */
export declare function ancestry(directory: string): string[];
/** Whether the path is the folder itself, or lies below it. */
export declare function isWithin(folder: string, path: string): boolean;
export declare function withSlashes(path: string): string;
export declare function isAbsolutePath(path: string): boolean;
export declare function encodePath(path: string): string;
/** A repository, as `OWNER/NAME`. */
export declare const SLUG: RegExp;
/** What `git check-ref-format` takes, and no full name of a ref. */
export declare function isBranchName(name: string): boolean;
