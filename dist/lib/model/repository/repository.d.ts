export interface Repository {
    owner: string;
    name: string;
    url: string;
}
/** Reads `owner/name` or any spelling of a git URL. Credentials in it are dropped. */
export declare function parseRepository(text: string | undefined, server?: string): Repository | undefined;
/** The server of a remote, where that may be GitHub Enterprise. A mirror on another service says nothing. */
export declare function enterpriseServerOf(remote: string | undefined): string | undefined;
/** The `repository` field of a package.json, in either of its forms. */
export declare function repositoryField(packageData: unknown): string | undefined;
export declare function slugOf({ owner, name }: Pick<Repository, 'owner' | 'name'>): string;
/** GitHub ignores letter case. */
export declare function isSameRepository(a: Repository | undefined, b: Repository | undefined): boolean;
/** The address of the server that it is on. */
export declare function serverOf(repository: Repository): string;
