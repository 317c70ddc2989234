import type { Workspace } from '../../platform/workspace/workspace.js';
export declare const WORKFLOWS = ".github/workflows";
/** Their paths, sorted. */
export declare function workflowFiles(workspace: Workspace): Promise<string[]>;
/** Each workflow's text, by its path. One that cannot be read is empty. */
export declare function readWorkflows(workspace: Workspace): Promise<Map<string, string>>;
/** The file of the one that is called ci, test, build or main, or else of the only one. */
export declare function mainWorkflow(workspace: Workspace): Promise<string | undefined>;
/** The file of the first one whose file or `name` matches. */
export declare function findWorkflow(workspace: Workspace, pattern: RegExp): Promise<string | undefined>;
/** The main one, if it runs on a push or a pull request. A lone job for releases or issues is no CI. */
export declare function ciWorkflow(workspace: Workspace): Promise<string | undefined>;
