import { type Manifest } from '../manifest/manifest.js';
import { type Problem } from '../text/problem.js';
import type { Workspace } from '../workspace/workspace.js';
import { type Document } from './documents.js';
import { Facts, type Surroundings } from './facts.js';
import { type LockFile } from './lock-file.js';
/** A manifest that the user named. Paths are relative to the repository. */
export type ManifestChoice = {
    path: string;
}
/** One that is not among the repository's files, and that many repositories may share. */
 | {
    path: string;
    bytes: Uint8Array;
};
export interface Request {
    /** The project's root, relative to the repository. */
    root: string;
    manifest?: ManifestChoice | undefined;
    /** Paths or globs that stand in for the manifest's `files`. */
    files?: string[] | undefined;
    surroundings: Surroundings;
}
/** A manifest, and the repository around it. */
export interface Setup {
    workspace: Workspace;
    request: Request;
    manifest: Manifest;
    manifestPath: string;
    lockFile: LockFile;
    facts: Facts;
}
/** Every input of a run, read and checked. */
export interface Project extends Setup {
    documents: Document[];
    problems: Problem[];
}
export declare const MANIFEST_NAMES: string[];
export declare function findManifest(workspace: Workspace, root: string): Promise<string | undefined>;
export declare function hasManifest(workspace: Workspace, { root, manifest }: Request): Promise<boolean>;
export declare function openSetup(workspace: Workspace, request: Request): Promise<Setup>;
export declare function missingManifest(path: string): never;
/** Throws a `ProblemError` only when there is no manifest to go by. */
export declare function openProject(workspace: Workspace, request: Request): Promise<Project>;
