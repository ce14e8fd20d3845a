import NextAuth from "next-auth";
import type { NextRequest } from "next/server";
import { authOptions } from "@/lib/auth/auth-options";

async function handle(
  request: NextRequest,
  route: { params: Promise<{ nextauth: string[] }> },
): Promise<Response> {
  const response = (await NextAuth(request, route, authOptions())) as Response;
  // The library would answer with a fresh cookie, good for the whole of a session's length again.
  if ((await route.params).nextauth[0] === "session") response.headers.delete("set-cookie");
  return response;
}

export { handle as GET, handle as POST };
