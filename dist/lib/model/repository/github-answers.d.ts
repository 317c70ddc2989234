import type { GitHubClient } from '../../platform/github/client.js';
import { type RepositoryName } from './name.js';
interface Connection {
    clientFor(name: RepositoryName): Promise<GitHubClient>;
    /** The server that the clients speak to, beside github.com. */
    server: string | undefined;
    /** An outage ends the run. Otherwise it would look as if a fault had gone. */
    needsAnswers?: boolean | undefined;
}
export declare class GitHubAnswers {
    #private;
    constructor(connection: Connection);
    /** Whether it has a branch or a tag of this name. */
    hasRef(name: RepositoryName, ref: string): Promise<boolean | undefined>;
    defaultBranch(name: RepositoryName): Promise<string | undefined>;
    /** GitHub answers for a former name with the repository as it is called now. */
    presentName(name: RepositoryName): Promise<RepositoryName | undefined>;
}
export {};
