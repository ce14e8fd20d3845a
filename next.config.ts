import type { NextConfig } from "next";

const config: NextConfig = {
  poweredByHeader: false,
  experimental: { authInterrupts: true, turbopackSourceMaps: false },
  // `npm run check` type-checks the source, and doing it again here would only slow a first start.
  typescript: { ignoreBuildErrors: true },
};

export default config;
