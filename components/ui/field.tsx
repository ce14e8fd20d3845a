import { Search } from "lucide-react";
import { useId, type ComponentProps, type ReactNode } from "react";
import { cn } from "./cn";

const CONTROL =
  "w-full rounded-md border border-line-strong bg-surface px-2.5 placeholder:text-muted focus-visible:outline-offset-0";

interface Labelled {
  label: string;
  hint?: ReactNode;
}

function Field({
  label,
  hint,
  control,
}: Labelled & { control: (ids: { id: string; "aria-describedby"?: string }) => ReactNode }): ReactNode {
  const id = useId();
  return (
    <div className="min-w-0 space-y-1.5">
      <label htmlFor={id} className="block text-[13px] font-medium">
        {label}
      </label>
      {control({ id, "aria-describedby": hint ? `${id}-hint` : undefined })}
      {hint && (
        <p id={`${id}-hint`} className="text-[13px] text-muted">
          {hint}
        </p>
      )}
    </div>
  );
}

export function TextField({
  label,
  hint,
  className,
  ...props
}: Labelled & ComponentProps<"input">): ReactNode {
  return (
    <Field
      label={label}
      hint={hint}
      control={(ids) => <input {...ids} {...props} className={cn(CONTROL, "h-9", className)} />}
    />
  );
}

export function TextArea({
  label,
  hint,
  className,
  ...props
}: Labelled & ComponentProps<"textarea">): ReactNode {
  return (
    <Field
      label={label}
      hint={hint}
      control={(ids) => (
        <textarea rows={3} {...ids} {...props} className={cn(CONTROL, "block py-2", className)} />
      )}
    />
  );
}

export function SelectField({ label, hint, ...props }: Labelled & ComponentProps<"select">): ReactNode {
  return (
    <Field
      label={label}
      hint={hint}
      control={(ids) => <select {...ids} {...props} className={cn(CONTROL, "h-9")} />}
    />
  );
}

/** For a toolbar, where the label is read out but not shown. */
export function FilterSelect({ label, ...props }: { label: string } & ComponentProps<"select">): ReactNode {
  return <select aria-label={label} {...props} className={cn(CONTROL, "h-8 w-auto max-w-68")} />;
}

export function SearchBox({ label, ...props }: { label: string } & ComponentProps<"input">): ReactNode {
  return (
    <div className="relative">
      <Search aria-hidden className="pointer-events-none absolute top-2 left-2 size-4 text-muted" />
      <input type="search" aria-label={label} {...props} className={cn(CONTROL, "h-8 w-56 pl-7.5")} />
    </div>
  );
}

export function Choice({ label, hint, ...props }: Labelled & ComponentProps<"input">): ReactNode {
  return (
    <label className="flex cursor-pointer gap-2.5">
      <input {...props} className="mt-0.5 size-4 shrink-0 accent-accent" />
      <span>
        <span className="font-medium">{label}</span>
        {hint && <span className="block text-[13px] text-muted">{hint}</span>}
      </span>
    </label>
  );
}
