import { type Manifest } from './manifest.js';
import type { Source } from './source-schema.js';
/** `documents` is all there is without that option. */
export type Part = 'documents' | 'images';
export declare function valuesOf(manifest: Manifest, part: Part): Map<string, Source>;
