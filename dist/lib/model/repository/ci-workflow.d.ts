import { type Workflow } from './workflow.js';
/** The workflow that builds or tests each change. Nothing when none does, or when several may. */
export declare function ciWorkflow(workflows: readonly Workflow[]): Workflow | undefined;
/** Those that may be the CI, where `ciWorkflow` cannot tell which one is. */
export declare function ciCandidates(workflows: readonly Workflow[]): Workflow[];
/** Whether its name or its steps say so. A repository's only workflow may do neither. */
export declare function buildsOrTests(workflow: Workflow): boolean;
/** The one of these files that is called ci, test, build or main. */
export declare function usualFile(files: readonly string[]): string | undefined;
/** Whether `init` gave a workflow this file name. */
export declare function isOurFile(file: string): boolean;
export declare function namesPlatform(words: string): boolean;
/** The workflow for one operating system. Only if the words name one platform, and one workflow is named after that and nothing else. */
export declare function platformWorkflow(words: string, workflows: Workflow[]): Workflow | undefined;
