import type { Image } from '../core/asset.js';
import type { Manifest, Section } from '../manifest/manifest.js';
import type { Path } from '../manifest/yaml.js';
import { type Problem } from '../text/problem.js';
import { type Scope } from './scope.js';
/** An image as a document shows it, or a new row. */
export type Item = {
    image: Image;
    path: Path;
} | 'break';
export interface Resolution {
    items: Item[];
    problems: Problem[];
}
/** Turns a section's entries into the images that one document shows. */
export declare function resolveSection(section: Section, scope: Scope, manifest: Manifest): Resolution;
