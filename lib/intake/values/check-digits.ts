export function isIsin(code: string): boolean {
  if (!/^[A-Z]{2}[A-Z\d]{9}\d$/.test(code)) return false;
  const digits = [...[...code].map((character) => parseInt(character, 36)).join("")].reverse().map(Number);
  return (
    digits.reduce(
      (total, digit, position) => total + (position % 2 === 0 ? digit : 2 * digit - (digit > 4 ? 9 : 0)),
      0,
    ) %
      10 ===
    0
  );
}

export function isSedol(code: string): boolean {
  return (
    /^[A-Z\d]{6}\d$/.test(code) &&
    [1, 3, 1, 7, 3, 9, 1].reduce(
      (total, weight, position) => total + weight * parseInt(code.charAt(position), 36),
      0,
    ) %
      10 ===
      0
  );
}
