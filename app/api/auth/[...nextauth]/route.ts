import NextAuth from "next-auth";
import type { NextRequest } from "next/server";
import { authOptions } from "@/lib/auth/auth-options";

function handle(request: NextRequest, route: { params: Promise<{ nextauth: string[] }> }): Promise<Response> {
  return NextAuth(request, route, authOptions()) as Promise<Response>;
}

export { handle as GET, handle as POST };
