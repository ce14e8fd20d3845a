import type { ReactNode } from "react";
import type { Files } from "../commands/upload";
import { SelectField } from "../ui/field";
import { FileField } from "../ui/file-field";
import type { Options } from "./editing";

interface TrialDataProps {
  sources: Options;
  data: string;
  setData: (index: string) => void;
  files: Files;
  setFiles: (files: Files) => void;
}

const OPTIONAL = [
  ["fx", "Exchange rates", "Without them, the latest that are loaded."],
  ["members", "Current members", "With them, the trial applies the buffers and gives the turnover."],
] as const;

export function TrialData({ sources, data, setData, files, setFiles }: TrialDataProps): ReactNode {
  const field = (name: string, label: string, hint: string): ReactNode => (
    <FileField
      key={name}
      label={label}
      file={files[name]}
      onChange={(file) => setFiles({ ...files, [name]: file })}
      stacked
    >
      {hint}
    </FileField>
  );
  return (
    <div className="space-y-3 px-4 py-3">
      {sources.length > 0 && (
        <SelectField
          label="Try them on"
          value={data}
          onChange={({ target }) => {
            setData(target.value);
            setFiles({ members: files.members });
          }}
        >
          {[...sources, ["", "A file of your own"]].map(([id, label]) => (
            <option key={id} value={id}>
              {label}
            </option>
          ))}
        </SelectField>
      )}
      {!data && field("securities", "Securities", "It is read for this trial only, and is not kept.")}
      <details className="space-y-3">
        <summary className="text-[13px] text-muted">More files</summary>
        {OPTIONAL.map(([name, label, hint]) => field(name, label, hint))}
      </details>
    </div>
  );
}
