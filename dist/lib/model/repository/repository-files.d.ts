import type { Workspace } from '../../platform/workspace/workspace.js';
import type { Fact, Unstated } from './ecosystem.js';
import type { KnownFact } from './facts.js';
import type { DocumentContext, Packages } from './packages.js';
import { type Repository } from './repository.js';
import { Workflows } from './workflows.js';
/** What only the machine knows about the repository. */
export interface Environment {
    /** GITHUB_SERVER_URL */
    server?: string | undefined;
    /** GITHUB_REPOSITORY, or the Action's target. */
    slug?: string | undefined;
    origin?: () => string | undefined;
}
export interface PackageFile {
    path: string;
    data: unknown;
}
export declare function isLicenseFile(name: string): boolean;
/** Reads each answer once, and only when it is asked for. */
export declare class RepositoryFiles {
    #private;
    readonly workflows: Workflows;
    /** `named` is the manifest's `repository`. */
    constructor(workspace: Workspace, { root, environment }: {
        root: string;
        environment: Environment;
    }, named?: string);
    repository(): Promise<Repository | undefined>;
    /** Loaded when it is first needed, since it brings a parser for each kind of file. */
    packages(): Promise<Packages>;
    /** A fact of the package that a document is about. */
    fact(fact: Fact, context: DocumentContext, among?: string[]): Promise<KnownFact | Unstated>;
    /** Nothing where the files do not say. `among` are the ecosystems to look in. */
    knownFact(fact: Fact, context: DocumentContext, among?: string[]): Promise<KnownFact | undefined>;
    /** The package below the project's root that a folder belongs to. A site or a sample is none. */
    packageFolder(directory: string): Promise<string | undefined>;
    /** The nearest one, as a path from the project root. */
    licenseFile(directory: string): Promise<string | undefined>;
    /** As the manifest or package.json names it, which is the same in every clone. */
    statedRepository(): Promise<Repository | undefined>;
    /** The one that a workflow runs in, or that the Action is told to work on. */
    runnersRepository(): Repository | undefined;
    originRepository(): Repository | undefined;
    /** Whether `OWNER/NAME` alone would mean this repository. */
    isOnOwnServer(repository: Repository): boolean;
    nearestPackage(directory: string): Promise<PackageFile | undefined>;
}
