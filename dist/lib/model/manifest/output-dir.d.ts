import type { Options } from './schema.js';
export declare function outputDirOf({ outputDir }: Options): string;
