import type { DataFormat } from '../manifest/source-schema.js';
export declare function readField(text: string, file: string, path: string, named: DataFormat | undefined): string;
export declare function parseData<Data>(title: string, parse: () => Data): Data;
export declare function fieldAt(data: unknown, path: string): string;
export declare function readMatch(text: string, pattern: string): string;
