// Types for a package that has none.

declare module 'css-color-converter' {
  interface Color {
    toHexString(): string
  }
  export function fromString(text: string): Color | null
}
