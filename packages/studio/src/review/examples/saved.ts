export const EXAMPLES = "examples";
