"use client";

import { X } from "lucide-react";
import { Dialog } from "radix-ui";
import { useRef, type ReactNode } from "react";
import { buttonStyle } from "./button-style";
import { cn } from "./cn";
import { ExportTables } from "./export-tables";

const PLACES = {
  centre: "top-[6vh] left-1/2 max-h-[88vh] w-[calc(100%-2rem)] max-w-lg -translate-x-1/2 rounded-xl border",
  wide: "top-[6vh] left-1/2 max-h-[88vh] w-[calc(100%-2rem)] max-w-4xl -translate-x-1/2 rounded-xl border",
  side: "inset-y-0 right-0 w-full max-w-3xl border-l",
};

export interface ModalProps {
  open: boolean;
  onClose: () => void;
  title: ReactNode;
  description: ReactNode;
  place?: keyof typeof PLACES;
  /** A stray click beside it does not close it. */
  holds?: boolean;
  children: ReactNode;
}

export function Modal({
  open,
  onClose,
  title,
  description,
  place = "centre",
  holds,
  children,
}: ModalProps): ReactNode {
  const opener = useRef<Element | null>(null);
  return (
    <Dialog.Root open={open} onOpenChange={(next) => next || onClose()}>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-40 bg-black/40" />
        <Dialog.Content
          className={cn(
            "group/tables fixed z-40 flex flex-col bg-surface shadow-2xl outline-none",
            PLACES[place],
          )}
          onInteractOutside={(event) => holds && event.preventDefault()}
          onOpenAutoFocus={(event) => {
            opener.current = document.activeElement;
            event.preventDefault();
            const content = event.target as HTMLElement;
            (content.querySelector<HTMLElement>("textarea, input") ?? content).focus();
          }}
          onCloseAutoFocus={() => opener.current instanceof HTMLElement && opener.current.focus()}
        >
          <div className="flex items-start gap-1 border-b px-5 py-4">
            <div className="min-w-0 flex-1 wrap-anywhere">
              <Dialog.Title className="text-base font-semibold">{title}</Dialog.Title>
              <Dialog.Description className="mt-0.5 text-muted">{description}</Dialog.Description>
            </div>
            <ExportTables />
            <Dialog.Close
              aria-label="Close"
              className={buttonStyle({ variant: "quiet", size: "small" }, "-mr-1.5 px-1.5")}
            >
              <X aria-hidden />
            </Dialog.Close>
          </div>
          {children}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
