import { cn } from "./cn";

const VARIANTS = {
  primary: "border-transparent bg-accent text-on-accent hover:opacity-90",
  secondary: "border-line-strong/70 bg-surface text-ink hover:bg-sunken",
  quiet: "border-transparent text-muted hover:bg-sunken hover:text-ink",
  danger: "border-bad/40 bg-surface text-bad hover:bg-bad-soft",
};

export interface ButtonLook {
  variant?: keyof typeof VARIANTS;
  size?: "small" | "normal";
}

export function buttonStyle(
  { variant = "secondary", size = "normal" }: ButtonLook = {},
  className?: string,
): string {
  return cn(
    "inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md border font-medium whitespace-nowrap transition-colors",
    "aria-disabled:cursor-not-allowed aria-disabled:opacity-50 [&_svg]:size-4 [&_svg]:shrink-0",
    size === "small" ? "h-7 px-2.5 text-[13px]" : "h-9 px-3.5",
    VARIANTS[variant],
    className,
  );
}
