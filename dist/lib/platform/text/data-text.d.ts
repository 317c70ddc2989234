/** The text of a file that is read and never written back, with `\n` line endings. */
export declare function dataText(bytes: Uint8Array, file?: string): string;
export declare function isRecord(value: unknown): value is Record<string, unknown>;
/** The value at a path of keys. Only own keys count: `constructor` is not a field of a file. */
export declare function valueAt(data: unknown, keys: readonly PropertyKey[]): unknown;
/** A string, number or boolean as text; nothing for a list, an object or null. */
export declare function scalarText(value: unknown): string | undefined;
