export interface Argument {
    /** Absent when only running the file can tell. */
    value: string | undefined;
    /** The name of the constant that it is passed in. */
    constant?: string;
}
/** A literal, or a constant that is set once. Nothing when the call has no such keyword. */
export declare function setupArgument(text: string, keyword: string): Argument | undefined;
/** A pattern for a string that a module assigns at its top level. */
export declare function assignment(name: string): string;
