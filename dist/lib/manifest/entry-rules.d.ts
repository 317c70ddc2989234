import type { AssetEntry } from './schema.js';
import type { Fault } from './validate.js';
export declare const URL_FIELDS: {
    readonly href: "link";
    readonly src: "image";
    readonly srcLight: "image";
    readonly srcDark: "image";
};
export type UrlField = keyof typeof URL_FIELDS;
export declare function urlsOf(asset: {
    [Field in UrlField]?: string | undefined;
}): Array<[UrlField, string]>;
/** A bare image's alt text comes from its file's name. */
export declare function bareImage(src: string): AssetEntry;
export declare function checkBareImage(typed: string): Fault[];
/** Paths are relative to the entry. */
export declare function checkAsset(asset: AssetEntry): Fault[];
