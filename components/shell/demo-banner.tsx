"use client";

import type { ReactNode } from "react";
import { signOut } from "../sign-in/sign-out";

export function DemoBanner(): ReactNode {
  const switchRole = (): void =>
    void signOut(
      `/sign-in?next=${encodeURIComponent(window.location.pathname.replace(/^\/(people|subscriptions.*|reviews\/new)$/, "/"))}`,
    );
  return (
    <aside aria-label="Demo" className="border-b bg-accent-soft px-4 py-1.5 text-center text-[13px]">
      This is the demo. Every company, price and person in it is made up.{" "}
      <button
        type="button"
        onClick={switchRole}
        className="font-medium text-accent underline underline-offset-2"
      >
        Switch role
      </button>
    </aside>
  );
}
