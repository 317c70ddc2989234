import * as z from 'zod/mini';
type Schema = z.ZodMiniType;
type Lenient<Strict extends Schema> = z.ZodMiniPipe<z.ZodMiniTransform, Strict>;
/** What the JSON Schema says beyond the types. */
export declare const annotations: z.core.$ZodRegistry<{
    [keyword: string]: unknown;
    description?: string;
}, z.core.$ZodType<unknown, unknown, z.core.$ZodTypeInternals<unknown, unknown>>>;
export declare function annotated<Field extends Schema>(field: Field, keywords: Record<string, unknown>): Field;
export declare function expected(what: string): {
    error: (issue: {
        input?: unknown;
    }) => string;
};
export declare function optional<Field extends Schema>(field: Field, description: string): z.ZodMiniOptional<Field>;
export declare function required<Field extends Schema>(field: Field, description: string): z.ZodMiniNonOptional<Field>;
export declare function text(what?: string, pattern?: RegExp): Lenient<z.ZodMiniString>;
export declare function filledText(what?: string): Lenient<z.ZodMiniString>;
export declare const flag: Lenient<z.ZodMiniBoolean>;
export declare function choice<const Word extends string>(words: readonly Word[]): Lenient<z.ZodMiniEnum<{
    [Key in Word]: Key;
}>>;
/** One item, or a list of them. */
export declare function oneOrMore<Item extends Schema>(item: Item): z.ZodMiniUnion<readonly [Item, z.ZodMiniArray<Item>]>;
/**
 * A mapping with known keys, in any case and with `-` or `_`. Its error has a line for each unknown
 * key. A key with nothing behind it counts as absent, unless `whenBare` gives it a value. The shape
 * is built only for a manifest that has such a mapping.
 */
export declare function mapping<Shape extends z.core.$ZodShape>(shape: () => Shape, whenBare?: Record<string, unknown>): Lenient<z.ZodMiniLazy<z.ZodMiniObject<Shape, z.core.$strict>>>;
export {};
