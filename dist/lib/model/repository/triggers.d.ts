import type { Workflow } from './workflow.js';
export declare function runsOnPushedBranches({ triggers }: Workflow): boolean;
/** Whether a push to this branch starts it. Of two patterns that match, the later one decides. */
export declare function runsOnPushTo(workflow: Workflow, branch: string): boolean;
/** The run of a release is that of its tag. */
export declare function isOnlyForTags(workflow: Workflow): boolean;
export declare function isOnlyCalled(workflow: Workflow): boolean;
/** Those that call it when a branch is pushed. */
export declare function callersOf({ path }: Workflow, all: readonly Workflow[]): Workflow[];
