# yaml-language-server: $schema=schema.json
assets:
  - alt: Version ${version}
    href: package.json
    badge: { label: version, message: "${version}", logo: githubactions }
  - alt: Node ${node}
    href: docs/cli.md
    badge: { label: node, message: "${node}", color: green, logo: nodedotjs }
  - alt: ${license} licence
    href: LICENSE
    badge: { label: licence, message: "${license}", color: "#8250df" }
values:
  version: { file: package.json, path: version }
  node: { file: package.json, path: engines.node }
  license: { file: package.json, path: license }
