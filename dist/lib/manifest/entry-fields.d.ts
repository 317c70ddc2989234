import type { BadgeEntry } from './badge-schema.js';
import type { AssetEntry } from './schema.js';
import type { Path } from './yaml.js';
export declare const URL_FIELDS: {
    readonly href: "link";
    readonly src: "image";
    readonly srcLight: "image";
    readonly srcDark: "image";
};
export type UrlField = keyof typeof URL_FIELDS;
export type Key = keyof AssetEntry;
export declare const SOURCES: Key[];
export declare function urlsOf(asset: {
    [Field in UrlField]?: string | undefined;
}): Array<[UrlField, string]>;
/** A bare image's alt text comes from its file's name. */
export declare function bareImage(src: string): AssetEntry;
/** What has to be looked up for a preset, named as a template would name it. */
export declare function presetNeeds({ preset, name, workflow }: AssetEntry): string[];
/** Each text of an asset that may hold `${…}`. */
export declare function templatesOf(asset: AssetEntry): Array<[Path, string | undefined]>;
/** A badge's shared look, and what each theme changes. */
export declare function variantsOf(badge: BadgeEntry | undefined): Array<[Path, NonNullable<BadgeEntry['light']>]>;
/** `value: coverage` and `value: ${coverage}` mean the same. */
export declare function asReference(value: string): string;
