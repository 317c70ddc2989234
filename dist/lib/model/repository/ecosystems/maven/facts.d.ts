import { type Files, type Package } from '../../ecosystem.js';
export declare function factsOf(file: string, files: Files): Package['facts'];
