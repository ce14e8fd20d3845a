import { Search } from "lucide-react";
import dynamic from "next/dynamic";
import { useEffect, useState, type ReactNode } from "react";
import type { PageLink } from "./pages";

const Palette = dynamic(async () => (await import("./palette")).Palette);

/** Opens the command palette, as do Ctrl+K and ⌘K. */
export function SearchButton({ pages }: { pages: readonly PageLink[] }): ReactNode {
  const [open, setOpen] = useState(false);
  useEffect(() => {
    const listen = (event: KeyboardEvent): void => {
      if (event.key !== "k" || !(event.metaKey || event.ctrlKey)) return;
      event.preventDefault();
      setOpen(true);
    };
    document.addEventListener("keydown", listen);
    return () => document.removeEventListener("keydown", listen);
  }, []);
  return (
    <>
      <button
        type="button"
        aria-haspopup="dialog"
        aria-keyshortcuts="Control+K Meta+K"
        onClick={() => setOpen(true)}
        className="flex h-8 w-full items-center gap-2.5 rounded-md border px-2.5 text-muted hover:border-line-strong hover:text-ink"
      >
        <Search aria-hidden className="size-4" />
        Search
        <kbd aria-hidden className="ml-auto hidden font-sans text-xs lg:inline">
          Ctrl K
        </kbd>
      </button>
      {open && <Palette pages={pages} onClose={() => setOpen(false)} />}
    </>
  );
}
