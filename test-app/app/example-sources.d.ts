declare module 'virtual:example-sources' {
  export type Token = [text: string, color: string];

  const sources: Record<string, { imports: Token[]; body: Token[] }>;
  export default sources;
}
