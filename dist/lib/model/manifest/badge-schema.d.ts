import * as z from 'zod/mini';
export declare const styleSchema: z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniEnum<{
    flat: "flat";
    "flat-square": "flat-square";
    plastic: "plastic";
    "for-the-badge": "for-the-badge";
    social: "social";
}>>;
export declare const colorText: z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>;
declare const colorSchema: z.ZodMiniUnion<readonly [z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>, z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniLazy<z.ZodMiniObject<{
    value: z.ZodMiniNonOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
    steps: z.ZodMiniOptional<z.ZodMiniRecord<z.ZodMiniString<string>, z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>>;
}, z.core.$strict>>>]>;
export declare const badgeSchema: z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniLazy<z.ZodMiniObject<{
    message: z.ZodMiniNonOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
    style: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniEnum<{
        flat: "flat";
        "flat-square": "flat-square";
        plastic: "plastic";
        "for-the-badge": "for-the-badge";
        social: "social";
    }>>>;
    light: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniLazy<z.ZodMiniObject<{
        message: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
        label: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
        color: z.ZodMiniOptional<z.ZodMiniUnion<readonly [z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>, z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniLazy<z.ZodMiniObject<{
            value: z.ZodMiniNonOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
            steps: z.ZodMiniOptional<z.ZodMiniRecord<z.ZodMiniString<string>, z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>>;
        }, z.core.$strict>>>]>>;
        labelColor: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
        logo: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
        logoColor: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
    }, z.core.$strict>>>>;
    dark: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniLazy<z.ZodMiniObject<{
        message: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
        label: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
        color: z.ZodMiniOptional<z.ZodMiniUnion<readonly [z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>, z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniLazy<z.ZodMiniObject<{
            value: z.ZodMiniNonOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
            steps: z.ZodMiniOptional<z.ZodMiniRecord<z.ZodMiniString<string>, z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>>;
        }, z.core.$strict>>>]>>;
        labelColor: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
        logo: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
        logoColor: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
    }, z.core.$strict>>>>;
    label: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
    color: z.ZodMiniOptional<z.ZodMiniUnion<readonly [z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>, z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniLazy<z.ZodMiniObject<{
        value: z.ZodMiniNonOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
        steps: z.ZodMiniOptional<z.ZodMiniRecord<z.ZodMiniString<string>, z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>>;
    }, z.core.$strict>>>]>>;
    labelColor: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
    logo: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
    logoColor: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
}, z.core.$strict>>>;
export type Badge = z.output<typeof badgeSchema>;
export type ColorRule = z.output<typeof colorSchema>;
export {};
