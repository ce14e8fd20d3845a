"use client";

import type { ReactNode } from "react";
import { signOut } from "../sign-in/sign-out";
import { Button } from "../ui/button";

export function SignOutButton(): ReactNode {
  return (
    <Button variant="quiet" size="small" onClick={() => void signOut()}>
      Sign out
    </Button>
  );
}
