"use client";

import { ChevronDown, Download } from "lucide-react";
import { Popover } from "radix-ui";
import { useRef, useState, type ReactNode } from "react";
import { downloadWhenReady } from "../jobs/download-when-ready";
import { buttonStyle } from "./button-style";
import { saveTablesAround } from "./export-tables";

export interface Downloads {
  about: string;
  files: readonly { href: string; format: "CSV" | "Excel" }[];
  /** Why this person cannot have the files. They can still save what is on the screen. */
  blocked: string | null;
}

const ITEM = "block w-full rounded px-2.5 py-1.5 text-left -outline-offset-2 hover:bg-sunken";
const NOTE = "block text-[13px] text-muted";
const USES = { CSV: "Every column, for another system", Excel: "Keeps names and leading zeros as they are" };

/** A card's files and the export of its table, behind one button. */
export function DownloadMenu({ about, files, blocked }: Downloads): ReactNode {
  const trigger = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState(false);
  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Trigger ref={trigger} className={buttonStyle({ size: "small" })}>
        <Download aria-hidden /> Download <ChevronDown aria-hidden />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label={`Download: ${about}`}
          align="end"
          sideOffset={4}
          collisionPadding={12}
          className="z-50 w-76 rounded-lg border bg-surface p-1 shadow-lg outline-none"
        >
          <Popover.Close className={ITEM} onClick={() => void saveTablesAround(trigger.current)}>
            This table as shown <span className={NOTE}>In its order on the screen, as CSV</span>
          </Popover.Close>
          {blocked ? (
            <p className="px-2.5 py-1.5 text-[13px] text-muted">{blocked}</p>
          ) : (
            files.map(({ href, format }) => (
              <a
                key={href}
                download
                href={href}
                className={ITEM}
                onClick={(event) => {
                  event.preventDefault();
                  setOpen(false);
                  void downloadWhenReady(href, `${about} as ${format}`);
                }}
              >
                {about} as {format} <span className={NOTE}>{USES[format]}</span>
              </a>
            ))
          )}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
