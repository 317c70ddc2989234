import type { Element } from 'hast';
import type { AssetBaseTheme, Image } from './asset.js';
export interface Theming {
    includeThemedPicture: boolean;
    baseTheme: AssetBaseTheme;
}
/** That theme's source, else the other's, else `src`, else `''`. */
export declare function getFallbackSrc(asset: Image, baseTheme: AssetBaseTheme): string;
/** An asset's own fields beat the options. */
export declare function themingOf(asset: Image, options: Theming): Theming;
export declare function buildNode(asset: Image, options: Theming): Element;
