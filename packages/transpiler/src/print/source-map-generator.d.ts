// The package's main entry also loads its WebAssembly reader, which needs Node and slows start-up.
declare module "source-map/lib/source-map-generator.js" {
  export { SourceMapGenerator, type RawSourceMap } from "source-map";
}
