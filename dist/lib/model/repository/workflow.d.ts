/** `read-all`, `write-all`, or the access to each scope. */
type Permissions = string | Record<string, string>;
/** What a step runs. A job that calls a reusable workflow says the same things. */
export interface Step {
    uses: string | undefined;
    run: string | undefined;
    with: Record<string, string>;
    workingDirectory: string | undefined;
}
export interface Job extends Step {
    id: string;
    name: string | undefined;
    /** Its own, or else the workflow's. */
    permissions: Permissions | undefined;
    needs: string[];
    condition: string | undefined;
    /** The labels under `runs-on`, or its group, as they are written. */
    runsOn: unknown;
    hasMatrix: boolean;
    steps: Step[];
}
export interface Workflow {
    path: string;
    /** The last part of its path, which is how a badge names it. */
    file: string;
    name: string | undefined;
    /** Each event under `on`, with its filters. */
    triggers: Map<string, unknown>;
    permissions: Permissions | undefined;
    jobs: Job[];
    /** Each `uses`, with the space and comment behind it, which name the release of a pinned SHA. */
    actions: Array<{
        uses: string;
        comment: string;
    }>;
    /** All that it says, for what the fields above leave out. */
    data: unknown;
}
/** Reads as much as the text says. One that is not YAML gives a workflow with only its path. */
export declare function parseWorkflow(path: string, text: string): Workflow;
/** Every job and every step. */
export declare function stepsOf({ jobs }: Workflow): Step[];
/** Whether it names the tool outside its comments: as an action, a command, an input or a secret. */
export declare function usesTool({ data }: Workflow, tool: RegExp): boolean;
/** Whether the job's token is given at least read access to a scope, such as `actions`. */
export declare function mayRead({ permissions }: Job, scope: string): boolean;
export {};
