/** Sends until there is a real answer, and waits as long as the server asks, within reason. */
export declare function withRetries<Reply>(send: () => Promise<Reply>, retries?: number): Promise<Reply>;
