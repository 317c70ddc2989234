export interface Commit {
    id: string;
    subject: string;
}
export interface FileChange {
    /** Git's letter for it: added, deleted, modified, renamed and so on. */
    status: string;
    path: string;
    /** The new path of a renamed file. */
    to: string | undefined;
}
/** Its paths are git's pathspecs, and its pattern is a POSIX extended one that ignores letter case. */
export interface LogQuery {
    paths: readonly string[];
    /** Only the commits that add or remove a matching line. */
    pattern?: string | undefined;
    after?: Commit;
    limit?: number;
}
export interface IgnoredFile {
    path: string;
    pattern: string;
    /** Where the pattern stands. */
    place: {
        file: string;
        line: number;
    };
}
/** A pathspec for exactly this path. */
export declare function literal(path: string): string;
/** With no git or no repository, every answer is empty. */
export declare class Git {
    #private;
    /** `directory` is the root of a working tree. */
    constructor(directory?: string);
    get isRepository(): boolean;
    remoteUrl(remote: string): string | undefined;
    /** Whether the clone has all of the remote's branches, and their whole history. */
    hasAllOf(remote: string): boolean;
    isShallow(): boolean;
    isSparse(): boolean;
    isSubmodule(): boolean;
    /** The local branches, or those that were fetched from a remote. */
    branches(remote?: string): string[];
    /** The branch that was the remote's default one when the clone last asked. */
    remoteHead(remote: string): string | undefined;
    hasTag(name: string): boolean;
    head(): string | undefined;
    currentBranch(): string | undefined;
    isAncestor(older: string, newer: string): boolean;
    /** Whether any remote branch has the commit that is checked out. */
    isHeadPushed(): boolean;
    /** When a commit was made, in seconds. */
    timeOf(revision: string): number;
    /** A blob, by its id or as `COMMIT:PATH`. */
    blob(name: string): Buffer | undefined;
    /** The mode of each entry in a folder of a commit. */
    entriesAt(commit: string, folder: string): Map<string, string>;
    /** The files of a commit that have a line which matches. */
    filesWith(pattern: string, paths: readonly string[], commit?: string): string[];
    /** The newest comes first. */
    log({ paths, pattern, after, limit }: LogQuery): Commit[];
    isInHistory(file: string): boolean;
    changesIn({ id }: Commit): FileChange[];
    /** Every renaming and deletion in a folder, the oldest first. */
    renamesIn(folder: string): FileChange[];
    /** The tracked files, or those that the pathspecs match. */
    trackedFiles(...paths: string[]): string[];
    /** The same, with the new files that git does not ignore. */
    projectFiles(...paths: string[]): string[];
    /** The tracked files that a sparse checkout leaves out. */
    skippedFiles(paths: readonly string[]): string[];
    /** Those of the files that differ from the last commit, or are not in it. */
    changedAmong(files: readonly string[]): string[];
    /** Those that are just as the last commit has them. Throws where git cannot tell. */
    committedAmong(files: readonly string[]): string[];
    ignoredAmong(files: readonly string[]): IgnoredFile[];
}
