import { Git } from '../../platform/git.js';
import type { Workspace } from '../../platform/workspace/workspace.js';
import { Branches } from './branches.js';
import type { Fact, Unstated } from './ecosystem.js';
import type { KnownFact } from './facts.js';
import type { GitHubAnswers } from './github-answers.js';
import { History } from './history.js';
import { type RepositoryName } from './name.js';
import type { DocumentContext, Packages } from './packages.js';
import { Workflows } from './workflows.js';
/** What is known of the repository beyond its files. */
export interface Environment {
    /** GITHUB_SERVER_URL */
    server?: string | undefined;
    /** GITHUB_REPOSITORY, or the Action's target. */
    slug?: string | undefined;
    /** That of a clone of this repository. */
    git?: Git | undefined;
    /** Absent when no request may be made. */
    github?: GitHubAnswers | undefined;
    /** The files do not come from the clone, so it does not matter if that is sparse. */
    hasAllFiles?: boolean | undefined;
    /** As the run's event says. */
    isPrivate?: boolean | undefined;
    /** The workflow that the user has named as the CI. */
    ci?: string | undefined;
}
export interface PackageFile {
    path: string;
    data: unknown;
}
export declare function isLicenseFile(name: string): boolean;
/** Reads each answer once, and only when it is asked for. */
export declare class Repository {
    #private;
    readonly environment: Environment;
    readonly git: Git;
    readonly history: History;
    readonly workflows: Workflows;
    /** `named` is the manifest's `repository`. */
    constructor(workspace: Workspace, { root, environment }: {
        root: string;
        environment: Environment;
    }, named?: string);
    /** What its files state comes first, so that every clone gives the same answer. */
    readonly name: () => Promise<RepositoryName | undefined>;
    /** As the manifest or package.json has it. */
    readonly statedName: () => Promise<RepositoryName | undefined>;
    /** Where it is kept, by the runner and by the clone's remotes. */
    readonly locations: () => RepositoryName[];
    /** Its name, unless that is from a package.json that a template or a rename has left behind. */
    checkedName(): Promise<RepositoryName | undefined>;
    /** Whether the manifest, package.json, the runner or a remote gives it this name. */
    isCalled(name: RepositoryName): Promise<boolean>;
    /** Its present name, once GitHub confirms that this is a former one. */
    renamedFrom(former: RepositoryName): Promise<RepositoryName | undefined>;
    /** The branches of the repository that has this name, which by default is the project's own. */
    branches(name?: RepositoryName | undefined): Branches;
    /** In a sparse checkout, a file that is not there may still be in the repository. */
    mayLackFiles(): boolean;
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
    /** Whether `OWNER/NAME` alone would mean this repository. */
    isOnOwnServer(name: RepositoryName): boolean;
    /** Reads a git URL, or `OWNER/NAME` on this repository's server. */
    parseName(text: string | undefined): RepositoryName | undefined;
    /** The nearest package of any ecosystem, in the shape of a package.json. Its other fields are npm's. */
    ownPackage(directory: string, needsVersion: boolean): Promise<PackageFile | undefined>;
    nearestPackage(directory: string): Promise<PackageFile | undefined>;
}
