import type { Node, Parent } from 'unist';
import type { AssetListInput, RenderedAssets } from '../core/asset.js';
export type InjectionMode = 'replace' | 'append' | 'wrap';
export interface EmbedOptions {
    /**
     * `replace` the placeholder (the default), `append` after it, or replace it and `wrap` the
     * assets.
     */
    injectionMode?: InjectionMode | undefined;
    /** Default: `div`. */
    wrapTagName?: string | undefined;
    /** A stand-in for `renderAssetsDetailed`. */
    renderAssets?: ((assets: AssetListInput) => RenderedAssets) | undefined;
}
/** The part of a VFile that the plugins use. */
export interface Reporter {
    message(reason: string, options?: {
        place?: Node['position'];
        ruleId?: string;
        source?: string;
    }): unknown;
}
/** A transformer for `.use(plugin, options)`, and a plugin for `.use(plugin(options))`. */
export interface AssetEmbed<Tree> {
    (tree: Node, file: Reporter): undefined;
    (): (tree: Tree, file?: Reporter) => undefined;
}
interface Host {
    accepts(node: Node): boolean;
    /** `wrapper` is a tag's name, when the assets are to be wrapped. */
    nodesFor(result: RenderedAssets, wrapper: string | undefined): Node[];
}
export declare function createEmbed<Tree extends Parent>(options: EmbedOptions, host: Host): AssetEmbed<Tree>;
export {};
