import type { Variables } from '../../platform/text/variables.js';
import { type Checkout } from '../../platform/workspace/checkout.js';
import { Workspace } from '../../platform/workspace/workspace.js';
import { type ManifestChoice, type Request } from './project.js';
/** What the user passed: paths are absolute, or relative to the project root. */
export interface Arguments {
    manifest?: string | undefined;
    files?: string[] | undefined;
}
export declare function localWorkspace(checkout: Checkout): Workspace;
export declare function localRequest(checkout: Checkout, { manifest, files }: Arguments, env: Variables): Request;
/** The path with its folder's symlinks followed, as the checkout's own path is. */
export declare function inRealFolder(file: string): string;
/** A manifest that is read from the disk, whichever tree the documents come from. */
export declare function sharedManifest({ directory }: Checkout, relative: string): ManifestChoice;
