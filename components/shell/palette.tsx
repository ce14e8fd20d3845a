import { Command } from "cmdk";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { groupBy } from "@/lib/market/group-by";
import type { Found } from "@/lib/queries/search";
import { useServerValue } from "../commands/use-server-value";
import { useSettled } from "../commands/use-settled";
import { Modal } from "../ui/modal";
import type { PageLink } from "./pages";

const PAUSE_MS = 120;

export function Palette({ pages, onClose }: { pages: readonly PageLink[]; onClose: () => void }): ReactNode {
  const router = useRouter();
  const [text, setText] = useState("");
  const [chosen, choose] = useState("");
  const wanted = text.trim();
  const q = useSettled(wanted, PAUSE_MS);
  const answer = useServerValue<Found[]>(q ? `/api/search?${new URLSearchParams({ q })}` : null);
  const found = [
    ...pages
      .filter(({ label }) => label.toLowerCase().includes(wanted.toLowerCase()))
      .map(({ label, href }) => ({ group: "Pages", title: label, detail: "", href })),
    ...(answer?.value ?? []),
  ];
  const status =
    wanted && !answer
      ? "Searching…"
      : (answer?.failure?.message ?? (found.length === 0 && "Nothing matches."));
  return (
    <Modal
      open
      onClose={onClose}
      title="Search"
      description="A company, to see why it is in or out of each index; or a clause, an index, a review or an event."
    >
      <Command
        label="Search"
        shouldFilter={false}
        loop
        value={found.some(({ href }) => href === chosen) ? chosen : (found[0]?.href ?? "")}
        onValueChange={choose}
        className="flex min-h-0 flex-col"
      >
        <Command.Input
          value={text}
          onValueChange={setText}
          placeholder="Name, id or clause number"
          className="h-12 shrink-0 border-b bg-transparent px-5 text-base outline-none placeholder:text-muted"
        />
        <Command.List className="h-96 scroll-py-8 overflow-y-auto p-2 [&_[cmdk-group-heading]]:px-3 [&_[cmdk-group-heading]]:py-1.5 [&_[cmdk-group-heading]]:text-xs [&_[cmdk-group-heading]]:text-muted">
          {[...groupBy(found, ({ group }) => group)].map(([group, own]) => (
            <Command.Group key={group} heading={group}>
              {own.map(({ href, title, detail }) => (
                <Command.Item
                  key={href}
                  value={href}
                  onSelect={() => {
                    router.push(href);
                    onClose();
                  }}
                  className="flex cursor-pointer items-baseline gap-3 rounded-md px-3 py-2 data-[selected=true]:bg-accent-soft"
                >
                  <span className="max-w-full shrink-0 truncate font-medium">{title}</span>
                  <span className="truncate text-[13px] text-muted">{detail}</span>
                </Command.Item>
              ))}
            </Command.Group>
          ))}
        </Command.List>
        <p role="status" className="h-9 shrink-0 border-t px-5 py-2 text-[13px] text-muted">
          {status || "↑ and ↓ to choose, Enter to open"}
        </p>
      </Command>
    </Modal>
  );
}
