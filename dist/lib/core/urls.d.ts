export type UrlUse = 'link' | 'image';
export declare function isDataImage(url: string): boolean;
/** Why the URL may not be written, if it may not. */
export declare function refuseUrl(url: string, use: UrlUse): string | undefined;
/** White space ends a srcset URL, and GitHub cuts one at its first comma. */
export declare function srcsetUrl(url: string): string;
/** Whether the URL depends on the folder of the document that holds it. */
export declare function isPathRelative(url: string): boolean;
export declare function isRemote(url: string): boolean;
/** The path, and the query and fragment behind it. */
export declare function splitUrl(url: string): [path: string, suffix: string];
/** Undoes percent-encoding, and leaves a stray `%` alone. */
export declare function decodeUrlPart(part: string): string;
