/** Where a project lies on the disk. */
export interface Checkout {
    /** The repository's root, as an absolute path. */
    directory: string;
    /** The project's root, relative to `directory`. */
    root: string;
}
/**
 * With no `.git` above it, the repository is `fallback` if that holds the project, else the project
 * itself.
 */
export declare function findCheckout(projectDirectory: string, fallback?: string): Checkout;
/** The nearest folder that holds a `.git`, looking no higher than `bound`. */
export declare function repositoryAround(directory: string, bound?: string): string | undefined;
export declare function isInside(directory: string, file: string): boolean;
/** What a git command prints, or nothing where there is no git, no repository or no answer. */
export declare function gitOutput(checkout: Checkout, ...command: string[]): Buffer | undefined;
export declare function originOf(checkout: Checkout): string | undefined;
export declare function isInHistory(checkout: Checkout, file: string): boolean;
export declare function isSubmodule(checkout: Checkout): boolean;
/** Throws where git cannot tell, since a committed sample would then pass for a result. */
export declare function committedAmong(checkout: Checkout, paths: readonly string[]): string[];
/** Without starting git. A worktree or a submodule keeps its settings elsewhere, so it may be. */
export declare function mayBeSparse({ directory }: Checkout): boolean;
