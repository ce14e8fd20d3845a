// The package's main entry would load its compressor too, which is three times the size.
declare module "wawoff2/decompress.js" {
  export default function decompress(woff2: Uint8Array): Promise<Uint8Array>;
}
