import type { MessageCode } from './message-codes.js';
/** A spot in a file. The path is relative to the repository; lines and columns count from 1. */
export interface Place {
    file?: string;
    line?: number;
    column?: number;
    endLine?: number;
}
/** Something to tell the user: where, what, and how to fix it. */
export interface Problem extends Place {
    severity: 'error' | 'warning';
    /** Stable across releases, such as `manifest/unknown-key`. */
    code: string;
    message: string;
}
export declare function error(code: MessageCode, message: string, place?: Place): Problem;
export declare function warning(code: MessageCode, message: string, place?: Place): Problem;
export declare function isError(problem: Problem): boolean;
/** Thrown where work cannot go on. Its problems are fit to show as they are. */
export declare class ProblemError extends Error {
    readonly name = "ProblemError";
    readonly problems: Problem[];
    constructor(problems: Problem[]);
}
export declare function fail(code: MessageCode, message: string, place?: Place): never;
export declare function messageOf(thrown: unknown): string;
/** The problems behind anything thrown, so that no entry point shows a stack trace. */
export declare function problemsOf(thrown: unknown): Problem[];
/** Runs one step of many: its problems join the list, and the other steps still get their turn. */
export declare function collecting<Result>(problems: Problem[], step: () => Result | Promise<Result>, place?: Place): Promise<Result | undefined>;
/** The same, for a step that does not wait. */
export declare function collectingSync<Result>(problems: Problem[], step: () => Result, place?: () => Place): Result | undefined;
/** The step's result, or nothing where it has a problem that is not worth reporting here. */
export declare function tryOrUndefined<Result>(step: () => Result | Promise<Result>): Promise<Result | undefined>;
/** The same, for a step that does not wait. */
export declare function tryOrUndefinedSync<Result>(step: () => Result): Result | undefined;
/** Runs a step that does not know where it is, and gives its problems a place. */
export declare function locating<Result>(place: () => Place, step: () => Result): Result;
/** Each problem once, in reading order. */
export declare function sortedProblems(problems: readonly Problem[]): Problem[];
/** Orders by code unit, which no locale can change. */
export declare function compareText(a: string, b: string): number;
export declare function formatPlace({ file, line, column }: Place): string;
export declare function formatProblem(problem: Problem): string;
/** Users' text inside a message: on one line, and short enough to read. */
export declare function quote(text: string): string;
/** A URL that the reader may want to copy is given more room. */
export declare function quoteUrl(url: string): string;
export declare function count(amount: number, noun: string): string;
/** The first few names, and how many more there are. */
export declare function listUpTo(most: number, names: readonly string[]): string;
