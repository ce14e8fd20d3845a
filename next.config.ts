import type { NextConfig } from "next";

const config: NextConfig = {
  poweredByHeader: false,
  // These read files beside themselves, or must share one copy of the font reader.
  serverExternalPackages: ["pdfkit", "fontkit", "wawoff2"],
  experimental: { authInterrupts: true, turbopackSourceMaps: false },
  // `npm run check` type-checks the source, and doing it again here would only slow a first start.
  typescript: { ignoreBuildErrors: true },
};

export default config;
