"use client";

import { Check, ChevronsUpDown, LogOut, Monitor, Moon, Plug, Sun, UserRound } from "lucide-react";
import { useTheme } from "next-themes";
import { DropdownMenu } from "radix-ui";
import type { ReactNode } from "react";
import { Link } from "../ui/link";
import { signOut } from "../sign-in/sign-out";

export interface SignedIn {
  name: string;
  roles: string;
}

const ITEM =
  "flex cursor-pointer items-center gap-2 rounded px-2 py-1.5 outline-none data-highlighted:bg-sunken [&_svg]:size-4 [&_svg]:text-muted";
const THEMES = [
  ["light", "Light", Sun],
  ["dark", "Dark", Moon],
  ["system", "Match the system", Monitor],
] as const;

export function UserMenu({ user }: { user: SignedIn }): ReactNode {
  const { theme, setTheme } = useTheme();
  return (
    <div className="border-t p-2">
      <DropdownMenu.Root modal={false}>
        <DropdownMenu.Trigger className="flex w-full items-center justify-between gap-1 rounded-md px-2.5 py-1.5 text-left hover:bg-sunken">
          <span className="min-w-0">
            <span className="sr-only">Account and theme: </span>
            <span className="block text-[13px] font-medium wrap-anywhere">{user.name}</span>
            <span className="block text-xs text-muted">{user.roles}</span>
          </span>
          <ChevronsUpDown aria-hidden className="size-3.5 shrink-0 text-muted" />
        </DropdownMenu.Trigger>
        <DropdownMenu.Portal>
          <DropdownMenu.Content
            align="start"
            sideOffset={4}
            className="z-50 w-52 rounded-lg border bg-surface p-1 shadow-lg"
          >
            <DropdownMenu.RadioGroup value={theme} onValueChange={setTheme} aria-label="Theme">
              {THEMES.map(([value, label, Icon]) => (
                <DropdownMenu.RadioItem key={value} value={value} className={ITEM}>
                  <Icon aria-hidden /> {label}
                  <DropdownMenu.ItemIndicator className="ml-auto">
                    <Check aria-hidden />
                  </DropdownMenu.ItemIndicator>
                </DropdownMenu.RadioItem>
              ))}
            </DropdownMenu.RadioGroup>
            <DropdownMenu.Separator className="my-1 h-px bg-line" />
            <DropdownMenu.Item asChild className={ITEM}>
              <Link href="/account">
                <UserRound aria-hidden /> Your account
              </Link>
            </DropdownMenu.Item>
            <DropdownMenu.Item asChild className={ITEM}>
              <Link href="/tokens">
                <Plug aria-hidden /> API tokens
              </Link>
            </DropdownMenu.Item>
            <DropdownMenu.Item className={ITEM} onSelect={() => void signOut()}>
              <LogOut aria-hidden /> Sign out
            </DropdownMenu.Item>
          </DropdownMenu.Content>
        </DropdownMenu.Portal>
      </DropdownMenu.Root>
    </div>
  );
}
