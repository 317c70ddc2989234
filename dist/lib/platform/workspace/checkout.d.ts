import { Git } from '../git.js';
/** Where a project lies on the disk. */
export interface Checkout {
    /** The repository's root, as an absolute path. */
    directory: string;
    /** The project's root, relative to `directory`. */
    root: string;
    git: Git;
}
/**
 * With no `.git` above it, the repository is `fallback` if that holds the project, else the project
 * itself.
 */
export declare function findCheckout(projectDirectory: string, fallback?: string): Checkout;
/** The nearest folder that holds a `.git`, looking no higher than `bound`. */
export declare function repositoryAround(directory: string, bound?: string): string | undefined;
export declare function isInside(directory: string, file: string): boolean;
