import type { Root } from 'hast';
import { type Properties } from 'hastscript';
import { type AssetEmbed, type EmbedOptions } from './embed.js';
export interface RehypeAssetEmbedOptions extends EmbedOptions {
    wrapProperties?: Properties | undefined;
}
/** Renders each element whose `data.assets` or `data.badges` holds assets, as hast nodes. */
export declare function rehypeAssetEmbed(options?: RehypeAssetEmbedOptions): AssetEmbed<Root>;
