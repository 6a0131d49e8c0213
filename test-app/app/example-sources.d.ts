declare module 'virtual:example-sources' {
  const sources: Record<string, [text: string, color: string][]>;
  export default sources;
}
