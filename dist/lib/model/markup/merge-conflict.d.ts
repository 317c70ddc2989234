export declare function hasMergeConflict(text: string): boolean;
