import type { NextConfig } from "next";

const config: NextConfig = {
  poweredByHeader: false,
  experimental: { authInterrupts: true },
  // `npm run check` type-checks the source, and doing it again here would only slow a first start.
  typescript: { ignoreBuildErrors: true },
  headers: async () => [
    {
      source: "/:path*",
      headers: [
        { key: "X-Content-Type-Options", value: "nosniff" },
        {
          key: "Content-Security-Policy",
          value: "frame-ancestors 'none'; base-uri 'none'; form-action 'self'",
        },
        { key: "Referrer-Policy", value: "same-origin" },
      ],
    },
  ],
};

export default config;
