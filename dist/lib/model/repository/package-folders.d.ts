import type { Workspace } from '../../platform/workspace/workspace.js';
export declare function isPackageFile(name: string): boolean;
/** The path of the file that makes this folder a package. */
export declare function packageFileIn(workspace: Workspace, folder: string): Promise<string | undefined>;
/** The nearest package at or above a folder, or else the project's root. */
export declare function packageFolderOf(workspace: Workspace, root: string, directory: string): Promise<string>;
export declare function isDependencyFolder(name: string): boolean;
/** Whether the path leads through a folder of samples, test data or documentation. */
export declare function isAmongSamples(path: string): boolean;
