import type { Asset, AssetListInput } from './asset.js';
export declare const DIMENSION: RegExp;
/** The checked, trimmed list. Throws an `AssetValidationError` that holds every issue. */
export declare function normalizeAssets(assets: AssetListInput): Asset[];
