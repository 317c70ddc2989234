import type { Ecosystem } from './ecosystem.js';
export declare const ECOSYSTEMS: Record<string, Ecosystem>;
