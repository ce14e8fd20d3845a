import { majorCurrency, partsOfMajor } from "./currency";
import { exact, toDecimal, type Decimal } from "./exact";

const wholeOf = (code: string): string => (code === "CNH" ? "CNY" : (majorCurrency(code) ?? code));

/** An amount in another unit of the same currency, as pounds in pence. Null if it would take an exchange rate. */
export function inUnitsOf(currency: string, amount: Decimal, from: string): Decimal | null {
  if (from === currency) return amount;
  if (wholeOf(from) !== wholeOf(currency)) return null;
  return toDecimal(
    exact(amount)
      .mul(exact(partsOfMajor(currency)))
      .div(exact(partsOfMajor(from))),
  );
}
