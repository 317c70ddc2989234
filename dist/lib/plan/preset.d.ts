import type { Image } from '../core/asset.js';
import { type PresetName } from '../manifest/presets.js';
import type { AssetEntry, Options } from '../manifest/schema.js';
import { type Lookup } from '../manifest/template.js';
import { type Scope } from './scope.js';
/** A preset's link, alt text and two variants. */
export declare function presetImage(presetName: PresetName, asset: AssetEntry, options: Options, scope: Scope, lookup: Lookup): Image;
export declare function showsPrivatePackage({ preset, name }: AssetEntry, scope: Scope): boolean;
