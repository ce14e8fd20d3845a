"use client";

import { signIn } from "next-auth/react";
import type { ReactNode } from "react";
import { Button } from "../ui/button";

export function SingleSignOnButton({ name, destination }: { name: string; destination: string }): ReactNode {
  return (
    <Button className="w-full" onClick={() => void signIn("oidc", { callbackUrl: destination })}>
      Continue with {name}
    </Button>
  );
}
