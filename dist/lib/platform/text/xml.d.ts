export interface XmlVisitor {
    /** `parents` are the names of the open elements, outermost first. */
    open(name: string, attributes: Record<string, string>, parents: readonly string[]): void;
    text?(text: string, parents: readonly string[]): void;
}
/**
 * Streams through a document whose root is one of `roots`, if any are given. saxes reads no DTD, so it resolves no
 * entity but XML's own five: any other stays as it was written.
 */
export declare function walkXml(text: string, roots: string[], visitor: XmlVisitor): void;
