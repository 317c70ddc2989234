exports.svg = { normal: {}, property: {} }
