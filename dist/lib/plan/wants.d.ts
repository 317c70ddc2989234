import type { BadgeDesign } from '../badges/design.js';
import type { AssetBaseTheme } from '../core/asset.js';
import type { BadgeEntry } from '../manifest/badge-schema.js';
import type { Manifest } from '../manifest/manifest.js';
import type { AssetEntry, Options } from '../manifest/schema.js';
import { type Lookup } from '../manifest/template.js';
import type { Path } from '../manifest/yaml.js';
import type { Lock } from './lock.js';
import type { Scope } from './scope.js';
interface Wanted {
    id: string;
    /** Its path from the project root, without an extension. */
    stem: string;
    /** Where the manifest asks for it. */
    entry: Path;
}
export type DrawnWant = Wanted & {
    design: BadgeDesign;
};
export type MirrorWant = Wanted & {
    url: string;
};
export type Want = DrawnWant | MirrorWant;
export declare function outputDirOf({ outputDir }: Options): string;
/**
 * One entry makes different files for different packages, and for a marker with a `style` of its
 * own.
 */
export declare function stemOf(asset: AssetEntry, options: Options, scope: Scope, markerStyle: string | undefined): string;
export declare function designOf(badge: BadgeEntry, theme: AssetBaseTheme, options: Options, manifest: Manifest, lookup: Lookup): BadgeDesign;
/** The path of the copy, whose extension only the download can tell. */
export declare function mirrorPath({ files }: Lock, { stem, url }: MirrorWant): string | undefined;
export declare const IMAGE_EXTENSIONS: readonly ["svg", "png", "gif", "jpg", "webp", "avif"];
export {};
