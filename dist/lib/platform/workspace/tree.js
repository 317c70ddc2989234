// What the disk and a commit have in common.
export {};
