export * from "@uwdata/flechette";
export { decompressZstd } from "hyparquet-compressors";
