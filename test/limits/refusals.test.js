// How soon each is refused is for test/benchmarks/scaling.js to say.
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { EXCESSES, SMALL_HEAP } from "./excesses.js";

test.each(EXCESSES)("$name is refused, with a place and help", ({ files, args, says }) => {
  const { status, stderr, data } = scratch(files()).json(args, SMALL_HEAP);
  expect({ status, stderr }).toEqual({ status: 2, stderr: "" });
  expect(data.errors).toContainEqual(
    expect.objectContaining({
      code: "limit",
      message: expect.stringContaining(says),
      file: expect.any(String),
      help: expect.any(String),
    }),
  );
});
