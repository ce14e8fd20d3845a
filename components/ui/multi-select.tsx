"use client";

import { Check, ChevronDown } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { useId, type ReactNode } from "react";

interface MultiSelectProps {
  label: string;
  /** What choosing nothing means. */
  none: string;
  options: readonly (readonly [value: string, label: string])[];
  chosen: readonly string[];
  onChange: (chosen: string[]) => void;
}

export function MultiSelect({ label, none, options, chosen, onChange }: MultiSelectProps): ReactNode {
  const id = useId();
  const names = options.filter(([value]) => chosen.includes(value)).map(([, text]) => text.trim());
  return (
    <div className="min-w-0 space-y-1.5">
      <p id={id} className="text-[13px] font-medium">
        {label}
      </p>
      <DropdownMenu.Root modal={false}>
        <DropdownMenu.Trigger
          aria-labelledby={`${id} ${id}-value`}
          className="flex h-9 w-full items-center justify-between gap-2 rounded-md border border-line-strong bg-surface px-2.5 text-left"
        >
          <span id={`${id}-value`} className="truncate">
            {names.join(", ") || none}
          </span>
          <ChevronDown aria-hidden className="size-4 shrink-0" />
        </DropdownMenu.Trigger>
        <DropdownMenu.Portal>
          <DropdownMenu.Content
            align="start"
            sideOffset={4}
            collisionPadding={12}
            className="z-50 max-h-80 min-w-(--radix-dropdown-menu-trigger-width) overflow-y-auto rounded-lg border bg-surface p-1 shadow-lg"
          >
            {options.map(([value, text]) => (
              <DropdownMenu.CheckboxItem
                key={value}
                checked={chosen.includes(value)}
                onSelect={(event) => event.preventDefault()}
                onCheckedChange={(checked) =>
                  onChange(checked ? [...chosen, value] : chosen.filter((other) => other !== value))
                }
                className="relative cursor-pointer rounded py-1 pr-3 pl-7 outline-none data-highlighted:bg-sunken"
              >
                <DropdownMenu.ItemIndicator className="absolute top-1.5 left-1.5">
                  <Check aria-hidden className="size-4" />
                </DropdownMenu.ItemIndicator>
                {text}
              </DropdownMenu.CheckboxItem>
            ))}
          </DropdownMenu.Content>
        </DropdownMenu.Portal>
      </DropdownMenu.Root>
    </div>
  );
}
