import { GitHub } from '@actions/github/lib/utils';
type Octokit = InstanceType<typeof GitHub>;
type Rest = Octokit['rest'];
/** The parameters that every request takes. */
interface Common {
    owner: string;
    repo: string;
    request: {
        signal: AbortSignal;
        log: typeof SILENT;
    };
}
interface Reply<Data> {
    status: number;
    data: Data;
    headers: {
        link?: string | undefined;
    };
}
export type Send<Data> = (rest: Rest, common: Common) => Promise<Reply<Data>>;
type Query = Record<string, string | number | undefined>;
export type Comparison = Awaited<ReturnType<Rest['repos']['compareCommitsWithBasehead']>>['data'];
export type Pull = Awaited<ReturnType<Rest['pulls']['list']>>['data'][number];
declare const SILENT: {
    debug(): void;
    info(): void;
    warn(): void;
    error(): void;
};
/** Where the API is, and the token that is sent there. */
export interface ApiAccess {
    token: string | undefined;
    /** GITHUB_API_URL */
    apiUrl: string | undefined;
    /** GITHUB_GRAPHQL_URL */
    graphqlUrl?: string | undefined;
    /** Fewer than usual, for a caller that can do without an answer. */
    retries?: number;
}
/** Every method throws a `RequestFailure`. */
export declare class GitHubClient {
    #private;
    readonly owner: string;
    readonly name: string;
    readonly hasToken: boolean;
    constructor({ token, apiUrl, graphqlUrl, retries }: ApiAccess, { owner, name }: {
        owner: string;
        name: string;
    });
    /**
     * A write whose reply was lost is sent again, so each one must do no harm twice: git objects are
     * named by their content, and GitHub refuses a second ref or pull request.
     */
    call<Data>(send: Send<Data>): Promise<Data>;
    /** GraphQL answers 200 to a call that it refuses, and lists its reasons in the reply. */
    mutate(query: string, variables: object): Promise<void>;
    /** What is at a path below the repository. A run asks each such question once. */
    get(path: string, query?: Query): Promise<unknown>;
    /** The items of a list. `key` names it, where the reply is not the list itself. */
    items(path: string, query?: Query, key?: string): AsyncGenerator<unknown>;
    /** Goes straight to the last page, so that a long list takes two requests. */
    count(path: string, query?: Query): Promise<number>;
    /** Always with `heads/`: a tag may share the name. */
    tipOf(branch: string): Promise<string | undefined>;
    /** The commit at a ref, which is named without `refs/`. */
    targetOf(ref: string): Promise<string | undefined>;
    defaultBranch(): Promise<string>;
    /** The latest first, of one branch or of any. A page holds a hundred. */
    closedPulls({ branch, pages }: {
        branch?: string;
        pages?: number;
    }): Promise<Pull[]>;
    compare(base: string, head: string): Promise<Comparison>;
}
/** Every path that a list of changed files names, a renamed file's old one too. */
export declare function changedPaths(files: readonly unknown[]): string[];
export {};
