import type { Manifest } from '../manifest/manifest.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Lock } from './lock.js';
import { type Repository } from './repository.js';
import type { PackageFile, Scope } from './scope.js';
/** What only the machine knows about the repository. */
export interface Surroundings {
    /** GITHUB_SERVER_URL */
    server?: string | undefined;
    /** GITHUB_REPOSITORY, or the Action's target. */
    slug?: string | undefined;
    origin?: () => string | undefined;
}
interface Situation {
    root: string;
    surroundings: Surroundings;
}
/** Reads what the repository's own files say, once, and only what the manifest asks about. */
export declare class Facts {
    #private;
    constructor(workspace: Workspace, situation: Situation, manifest?: Pick<Manifest, 'repository' | 'names'>);
    scopeFor(document: string, lock: Lock): Promise<Scope>;
    repository(): Promise<Repository | undefined>;
    nearestPackage(directory: string): Promise<PackageFile | undefined>;
}
export {};
