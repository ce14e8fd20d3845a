"use client";

import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import { toast } from "sonner";
import { Button } from "./button";
import { TextField } from "./field";
import { Modal } from "./modal";

interface ShownOnceProps {
  title: string;
  description: string;
  label: string;
  /** Absent if the request was a retry: a secret is sent only once. `lost` then says what to do. */
  secret?: string;
  lost: string;
  onClose: () => void;
}

/** A secret that the server never shows again. */
export function ShownOnce({ title, description, label, secret, lost, onClose }: ShownOnceProps): ReactNode {
  const copy = async (text: string): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      toast.success("Copied");
    } catch {
      toast.error("The browser did not allow copying. Select the text and copy it.");
    }
  };
  return (
    <Modal open onClose={onClose} title={title} description={description}>
      <div className="space-y-4 px-5 py-4">
        {secret ? (
          <TextField
            label={label}
            readOnly
            value={secret}
            className="font-mono text-xs"
            onFocus={(event) => event.target.select()}
          />
        ) : (
          <p>{lost}</p>
        )}
        <div className="flex justify-end gap-2">
          {secret && (
            <Button onClick={() => void copy(secret)}>
              <Copy aria-hidden /> Copy
            </Button>
          )}
          <Button variant="primary" onClick={onClose}>
            Done
          </Button>
        </div>
      </div>
    </Modal>
  );
}
