export const en = {
  twoReadings: "%{number} can be read in two ways. Which do you mean?",
  asWhole: "%{number}, with no decimals",
  asFraction: "%{whole} and decimals (%{number})",
  notANumber: "Write only the number, such as 25 or 2,450.30.",
} as const;
