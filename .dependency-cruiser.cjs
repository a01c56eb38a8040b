module.exports = {
  forbidden: [{ name: "no-circles", severity: "error", from: {}, to: { circular: true } }],
  options: {
    includeOnly: "^(packages/[^/]+/src|scripts|test)/",
    exclude: "/node_modules/",
    // An import of types alone ties two files together as much as any other.
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
  },
};
