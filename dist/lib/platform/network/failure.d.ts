interface FailedReply {
    /** Absent when no reply came. */
    status?: number | undefined;
    headers?: Record<string, unknown> | undefined;
    /** The system's, such as ENOTFOUND, or our own: LIMIT for a limit, and PRIVATE for a private address. */
    code?: unknown;
}
export declare class RequestFailure extends Error {
    #private;
    readonly status: number | undefined;
    readonly code: unknown;
    constructor(message: string, { status, headers, code }?: FailedReply);
    /** The server says that there is nothing at this address. */
    get isGone(): boolean;
    /** Whether the same request may succeed later. */
    get isTransient(): boolean;
    /** Why the same request may succeed later. Nothing for a failure that will last. */
    get transientCause(): 'outage' | 'rate-limit' | undefined;
    /** How long the server asks us to stay away, in seconds. */
    waitAsked(now: number): number;
}
export {};
