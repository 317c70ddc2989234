import type { ElementContent } from 'hast';
import type { AssetListInput, AssetRenderInput, AssetRenderOptions, RenderedAsset, RenderedAssets } from './asset.js';
type Overrides = Partial<AssetRenderOptions>;
export declare function renderAssetsDetailed(input: AssetListInput, overrides?: Overrides): RenderedAssets;
export declare function renderAssetDetailed(input: AssetRenderInput, overrides?: Overrides): RenderedAsset;
export declare function renderAssets(input: AssetListInput, overrides?: Overrides): string;
export declare function renderAsset(input: AssetRenderInput, overrides?: Overrides): string;
/** hast nodes, with text nodes as separators. */
export declare function buildAssetNodes(input: AssetListInput, overrides?: Overrides): ElementContent[];
export {};
