import type { Image } from '../core/asset.js';
import type { Manifest } from '../manifest/manifest.js';
import type { ZoneSection } from '../manifest/parameters.js';
import type { Path } from '../manifest/yaml.js';
import { type Problem } from '../text/problem.js';
import { type Scope } from './scope.js';
import { type Want } from './wants.js';
/** An image as a document shows it, or a new row. */
export type Item = {
    image: Image;
    entry: Path;
} | 'break';
export interface Resolution {
    items: Item[];
    wants: Want[];
    problems: Problem[];
}
/** Turns a section's entries into the images that one document shows. */
export declare function resolveSection(section: ZoneSection, scope: Scope, manifest: Manifest): Resolution;
