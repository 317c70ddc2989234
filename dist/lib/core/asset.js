// The library's types for an asset and its rendering.
export {};
