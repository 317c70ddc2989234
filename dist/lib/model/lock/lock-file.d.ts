import type { Workspace } from '../../platform/workspace/workspace.js';
import { type Lock } from './lock.js';
export interface LockFile {
    path: string;
    bytes: Uint8Array | undefined;
    lock: Lock;
    /** Another manifest in the same folder, whose lock this is. */
    owner?: string;
}
/**
 * The lock is beside the manifest. That of a shared manifest is in `sharedRoot`, the project's
 * root.
 */
export declare function readLockFile(workspace: Workspace, manifestPath: string, sharedRoot?: string): Promise<LockFile>;
/** Each project has a folder of its own on a badges branch, which lets several share one. */
export declare function branchLockPath({ path }: Pick<LockFile, 'path'>): string;
